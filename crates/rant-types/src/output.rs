//! Writing a file so that it is either whole or untouched.
//!
//! A task gets such a file from [`Context::files`](rant_engine::Context::files).

pub(crate) use rant_fs::TEMPORARY_PREFIX;
pub use rant_fs::{AtomicFile, write};
