//! What the standard library cannot do to a file in the same way everywhere.

pub use system::*;

use std::fs::File;
use std::io;
use std::path::Path;

/// Copies `from`, which had `length` bytes when it was last looked at, inside the kernel.
pub fn copy_content(mut from: &File, mut to: &File, length: u64) -> io::Result<()> {
    // `io::copy` is as fast for large files, but costs a small one three more system calls.
    #[cfg(target_os = "linux")]
    if let Ok(length @ 1..=0xff_ffff) = usize::try_from(length)
        && rustix::fs::copy_file_range(from, None, to, None, length + 1) == Ok(length)
    {
        return Ok(());
    }
    #[cfg(not(target_os = "linux"))]
    let _ = length;
    io::copy(&mut from, &mut to).map(drop)
}

/// Makes `link` stand for the file `original`. On Windows, where few may make links, it is a copy.
pub fn link_or_copy(original: &Path, link: &Path) -> io::Result<()> {
    if cfg!(windows) { std::fs::copy(original, link).map(drop) } else { symlink(original, link) }
}

/// Whether `path` is a junction, a kind of link to a directory that only Windows has.
pub fn is_junction(path: &Path) -> bool {
    #[cfg(windows)]
    return junction::exists(path).unwrap_or(false);
    #[cfg(not(windows))]
    {
        let _ = path;
        false
    }
}

/// When anything about a file last changed, which no program can set back. Where the system does not
/// tell, it is when the content did.
pub fn change_time(file: &std::fs::Metadata) -> Option<std::time::SystemTime> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::MetadataExt;
        let (seconds, nanos) = (file.ctime().try_into().ok()?, file.ctime_nsec().try_into().ok()?);
        std::time::UNIX_EPOCH.checked_add(std::time::Duration::new(seconds, nanos))
    }
    #[cfg(not(unix))]
    file.modified().ok()
}

/// Makes two files trade names in one step, where the system and the file system can.
pub fn exchange(a: &Path, b: &Path) -> io::Result<()> {
    #[cfg(any(target_os = "linux", target_os = "macos"))]
    {
        use rustix::fs::{CWD, RenameFlags, renameat_with};
        Ok(renameat_with(CWD, a, CWD, b, RenameFlags::EXCHANGE)?)
    }
    #[cfg(not(any(target_os = "linux", target_os = "macos")))]
    {
        let _ = (a, b);
        Err(io::ErrorKind::Unsupported.into())
    }
}

#[cfg(unix)]
mod system {
    use std::os::unix::fs::PermissionsExt;
    use std::path::Path;
    use std::time::{SystemTime, UNIX_EPOCH};
    use std::{fs, io};

    use rustix::fs::{Access, AtFlags, CWD, Timespec, Timestamps, UTIME_NOW, UTIME_OMIT};
    use rustix::io::Errno;

    /// Whether a file exists that this user may not write to.
    pub fn is_read_only(path: &Path) -> bool {
        matches!(rustix::fs::access(path, Access::WRITE_OK), Err(Errno::ACCESS | Errno::ROFS))
    }

    /// Sets the Unix permissions of a file, as far as the system has them.
    pub fn set_mode(path: &Path, mode: u32) -> io::Result<()> {
        fs::set_permissions(path, fs::Permissions::from_mode(mode))
    }

    /// Sets when a file or directory last changed. `None` is the present by the clock that stamps
    /// files, which lags the system's: a file written next is then never older.
    pub fn set_modified(path: &Path, time: Option<SystemTime>) -> io::Result<()> {
        let special = |tv_nsec| Timespec { tv_sec: 0, tv_nsec };
        let last_modification = match time {
            None => special(UTIME_NOW),
            Some(time) => {
                let since = time.duration_since(UNIX_EPOCH).unwrap_or_default();
                since.try_into().map_err(io::Error::other)?
            }
        };
        let times = Timestamps { last_access: special(UTIME_OMIT), last_modification };
        Ok(rustix::fs::utimensat(CWD, path, &times, AtFlags::empty())?)
    }

    /// Makes a symbolic link.
    pub fn symlink(target: &Path, link: &Path) -> io::Result<()> {
        std::os::unix::fs::symlink(target, link)
    }
}

#[cfg(windows)]
mod system {
    use std::os::windows::fs::{OpenOptionsExt, symlink_dir, symlink_file};
    use std::path::Path;
    use std::time::SystemTime;
    use std::{fs, io};

    const WRITE_ATTRIBUTES: u32 = 0x100;
    const BACKUP_SEMANTICS: u32 = 0x200_0000;

    /// Whether a file exists that may not be written to.
    pub fn is_read_only(path: &Path) -> bool {
        fs::metadata(path).is_ok_and(|file| file.permissions().readonly())
    }

    /// Makes a file read-only unless `mode` lets its owner write.
    pub fn set_mode(path: &Path, mode: u32) -> io::Result<()> {
        let mut permissions = fs::metadata(path)?.permissions();
        permissions.set_readonly(mode & 0o200 == 0);
        fs::set_permissions(path, permissions)
    }

    /// Sets when a file or directory last changed. `None` is the present.
    pub fn set_modified(path: &Path, time: Option<SystemTime>) -> io::Result<()> {
        let mut options = fs::File::options();
        let file =
            options.access_mode(WRITE_ATTRIBUTES).custom_flags(BACKUP_SEMANTICS).open(path)?;
        file.set_modified(time.unwrap_or_else(SystemTime::now))
    }

    /// Makes a symbolic link.
    pub fn symlink(target: &Path, link: &Path) -> io::Result<()> {
        let is_dir = link.with_file_name(target).is_dir();
        if is_dir { symlink_dir(target, link) } else { symlink_file(target, link) }
    }
}
