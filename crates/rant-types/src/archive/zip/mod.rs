//! Zip files: their listings, their entries as resources, and writing them from resources.

mod member;
mod settings;
mod writer;

pub use member::ZipMember;
pub use rant_archive::zip::{DosTime, Method, ZipEntry};
pub use settings::{Naming, UnicodeFields, Zip64Mode};
pub use writer::{Data, NewEntry, ZipWriter};

pub use crate::zip_index::ZipIndex;
