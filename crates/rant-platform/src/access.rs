//! Who owns a file, and what may be done with it.

pub use system::*;

/// A thing to do with a file.
#[derive(Clone, Copy)]
pub enum Access {
    /// Reading it.
    Read,
    /// Changing it.
    Write,
    /// Running or entering it.
    Execute,
}

#[cfg(unix)]
mod system {
    use std::fs::Metadata;
    use std::os::unix::fs::MetadataExt;
    use std::path::Path;

    use super::Access;

    /// Whether this process may do that with the file.
    pub fn is_allowed(path: &Path, access: Access) -> bool {
        let access = match access {
            Access::Read => rustix::fs::Access::READ_OK,
            Access::Write => rustix::fs::Access::WRITE_OK,
            Access::Execute => rustix::fs::Access::EXEC_OK,
        };
        rustix::fs::access(path, access).is_ok()
    }

    /// The owner's name, or number if it has no name.
    pub fn owner(file: &Metadata) -> Option<String> {
        let name = uzers::get_user_by_uid(file.uid()).map(|it| it.name().display().to_string());
        Some(name.unwrap_or_else(|| file.uid().to_string()))
    }

    /// The group's name, or number if it has no name.
    pub fn group(file: &Metadata) -> Option<String> {
        let name = uzers::get_group_by_gid(file.gid()).map(|it| it.name().display().to_string());
        Some(name.unwrap_or_else(|| file.gid().to_string()))
    }

    /// The nine `rwx` bits.
    pub fn permissions(file: &Metadata) -> Option<u32> {
        Some(file.mode() & 0o777)
    }
}

#[cfg(not(unix))]
#[expect(missing_docs, reason = "as on Unix")]
mod system {
    use std::fs::Metadata;
    use std::path::Path;

    use super::Access;

    pub fn is_allowed(path: &Path, access: Access) -> bool {
        let is_write = matches!(access, Access::Write);
        path.metadata().is_ok_and(|file| !(is_write && file.permissions().readonly()))
    }

    pub fn owner(_: &Metadata) -> Option<String> {
        None
    }

    pub fn group(_: &Metadata) -> Option<String> {
        None
    }

    pub fn permissions(_: &Metadata) -> Option<u32> {
        None
    }
}
