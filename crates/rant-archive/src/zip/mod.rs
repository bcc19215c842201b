//! The zip format.
//!
//! Builds need what general zip libraries leave out: entries that share a name, names in any
//! charset, foreign extra fields kept as they are, and data that was compressed elsewhere.

mod directory;
mod entry;
mod format;
mod header;
mod listing;
mod packer;
#[cfg(test)]
mod tests;
mod time;
mod writer;

pub use entry::ZipEntry;
pub use format::Method;
pub use header::{Naming, UnicodeFields, Zip64Mode};
pub use listing::Listing;
pub use time::DosTime;
pub use writer::{NewEntry, Source, ZipWriter};
