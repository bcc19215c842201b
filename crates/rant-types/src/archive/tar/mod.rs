//! Tar files, and their entries as resources.

mod member;
mod storage;

pub(crate) use member::TarMember;
pub use rant_archive::tar::{LongNames, NAME_FIELD, Owner, TarEntry, TarWriter, read_each};
