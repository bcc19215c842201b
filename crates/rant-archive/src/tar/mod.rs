//! The tar format, in the dialects of POSIX and GNU.

mod header;
mod reader;
mod sparse;
#[cfg(test)]
mod tests;
mod writer;

use std::time::SystemTime;

pub use reader::{Listed, list, read_each};
pub use writer::{LongNames, NAME_FIELD, TarWriter};

const BLOCK: u64 = 512;

/// A file or directory in a tar file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TarEntry {
    /// The path inside the archive. A directory's ends with `/`.
    pub name: String,
    /// The length of the content.
    pub size: u64,
    /// When it last changed.
    pub modified: SystemTime,
    /// The Unix permissions, perhaps with the type.
    pub mode: u32,
    /// Whose it is.
    pub owner: Owner,
    /// Whether it stands for another file, and has no content of its own.
    pub is_link: bool,
}

impl TarEntry {
    /// Whether it is a directory.
    pub fn is_dir(&self) -> bool {
        self.name.ends_with('/')
    }
}

/// The user and group of an entry.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Owner {
    /// The user's name.
    pub user: String,
    /// The group's name.
    pub group: String,
    /// The user's number.
    pub uid: u64,
    /// The group's number.
    pub gid: u64,
}
