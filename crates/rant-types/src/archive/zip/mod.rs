//! Zip files: their listings, their entries as resources, and writing them from resources.

mod index;
mod member;
mod settings;
mod writer;

pub use index::ZipIndex;
pub use member::ZipMember;
pub use rant_archive::zip::{DosTime, Method, ZipEntry};
pub use settings::{Naming, UnicodeFields, Zip64Mode};
pub use writer::{Data, NewEntry, ZipWriter};
