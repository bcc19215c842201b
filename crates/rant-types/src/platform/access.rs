//! Who owns a file, and what may be done with it.

pub(crate) use imp::*;

/// A thing to do with a file.
#[derive(Clone, Copy)]
pub(crate) enum Access {
    Read,
    Write,
    Execute,
}

#[cfg(unix)]
mod imp {
    use std::fs::Metadata;
    use std::os::unix::fs::MetadataExt;
    use std::path::Path;

    use super::Access;

    /// Whether this process may do that with the file.
    pub(crate) fn is_allowed(path: &Path, access: Access) -> bool {
        let access = match access {
            Access::Read => rustix::fs::Access::READ_OK,
            Access::Write => rustix::fs::Access::WRITE_OK,
            Access::Execute => rustix::fs::Access::EXEC_OK,
        };
        rustix::fs::access(path, access).is_ok()
    }

    /// The owner's name, or number if it has no name.
    pub(crate) fn owner(file: &Metadata) -> Option<String> {
        let name = uzers::get_user_by_uid(file.uid()).map(|it| it.name().display().to_string());
        Some(name.unwrap_or_else(|| file.uid().to_string()))
    }

    /// The group's name, or number if it has no name.
    pub(crate) fn group(file: &Metadata) -> Option<String> {
        let name = uzers::get_group_by_gid(file.gid()).map(|it| it.name().display().to_string());
        Some(name.unwrap_or_else(|| file.gid().to_string()))
    }

    /// The nine `rwx` bits.
    pub(crate) fn permissions(file: &Metadata) -> Option<u32> {
        Some(file.mode() & 0o777)
    }
}

#[cfg(not(unix))]
mod imp {
    use std::fs::Metadata;
    use std::path::Path;

    use super::Access;

    pub(crate) fn is_allowed(path: &Path, access: Access) -> bool {
        let is_write = matches!(access, Access::Write);
        path.metadata().is_ok_and(|file| !(is_write && file.permissions().readonly()))
    }

    pub(crate) fn owner(_: &Metadata) -> Option<String> {
        None
    }

    pub(crate) fn group(_: &Metadata) -> Option<String> {
        None
    }

    pub(crate) fn permissions(_: &Metadata) -> Option<u32> {
        None
    }
}
