//! What makes a file the same file to others: its number, owner, mode and hard links.

use std::fs::{File, Metadata};
use std::path::Path;

/// What tells the file at `path` from one that later takes its name, where files are numbered.
#[cfg(unix)]
pub fn of(path: &Path) -> Option<(u64, u64)> {
    use std::os::unix::fs::MetadataExt;

    path.metadata().ok().map(|file| (file.dev(), file.ino()))
}

/// What tells the file at `path` from one that later takes its name.
#[cfg(windows)]
pub fn of(path: &Path) -> Option<(u64, u64)> {
    crate::windows::facts::file_number(path).ok()
}

/// Gives `new` the owner and mode of `old`, and says whether it can now stand in for it.
#[cfg(unix)]
pub fn adopt(new: &File, old: &Metadata) -> bool {
    use std::os::unix::fs::{MetadataExt, fchown};

    let Ok(current) = new.metadata() else { return false };
    let same_owner = (current.uid(), current.gid()) == (old.uid(), old.gid());
    let owned =
        old.nlink() <= 1 && (same_owner || fchown(new, Some(old.uid()), Some(old.gid())).is_ok());
    (current.mode() == old.mode() || new.set_permissions(old.permissions()).is_ok()) && owned
}

/// Gives `new` the permissions of `old`, and says whether it can now stand in for it.
#[cfg(not(unix))]
pub fn adopt(new: &File, old: &Metadata) -> bool {
    new.set_permissions(old.permissions()).is_ok()
}
