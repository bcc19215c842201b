//! What every tool that skips work needs from the file system: writes that are whole or not made,
//! and ways to tell whether a file has changed.

mod atomic;
pub mod digest;
mod fingerprint;
mod stamp;

pub use atomic::{AtomicFile, TEMPORARY_PREFIX, is_temporary_name, write};
pub use fingerprint::{Fingerprint, Ingredient, Sha256};
pub use stamp::Stamp;
