//! The zip format.
//!
//! Builds need what general zip libraries leave out: entries that share a name, names in any
//! charset, foreign extra fields kept as they are, and data that was compressed elsewhere.

mod directory;
mod format;
mod index;

pub use format::Method;
pub use index::{ZipEntry, ZipIndex};
