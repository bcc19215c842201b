//! What makes a file the same file to others: its owner, mode and hard links.

use std::fs::{File, Metadata};

/// Gives `new` the owner and mode of `old`, and says whether it can now stand in for it.
#[cfg(unix)]
pub(crate) fn adopt(new: &File, old: &Metadata) -> bool {
    use std::os::unix::fs::{MetadataExt, fchown};

    let Ok(current) = new.metadata() else { return false };
    let same_owner = (current.uid(), current.gid()) == (old.uid(), old.gid());
    let owned =
        old.nlink() <= 1 && (same_owner || fchown(new, Some(old.uid()), Some(old.gid())).is_ok());
    (current.mode() == old.mode() || new.set_permissions(old.permissions()).is_ok()) && owned
}

#[cfg(not(unix))]
pub(crate) fn adopt(new: &File, old: &Metadata) -> bool {
    new.set_permissions(old.permissions()).is_ok()
}
