//! What the standard library cannot do to a file in the same way everywhere.

pub use system::*;

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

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

/// When anything about a file last changed, which no program can set back. The metadata of Windows
/// does not tell.
#[cfg_attr(not(unix), expect(unused_variables))]
pub fn change_time(file: &std::fs::Metadata) -> Option<std::time::SystemTime> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::MetadataExt;
        let (seconds, nanos) = (file.ctime().try_into().ok()?, file.ctime_nsec().try_into().ok()?);
        std::time::UNIX_EPOCH.checked_add(std::time::Duration::new(seconds, nanos))
    }
    #[cfg(not(unix))]
    None
}

/// Where `path` leads once all links are followed, spelled as a person and Java would.
pub fn real_path(path: impl AsRef<Path>) -> io::Result<PathBuf> {
    let real = std::fs::canonicalize(path)?;
    let verbatim = real.to_str().filter(|_| cfg!(windows)).and_then(|it| it.strip_prefix(r"\\?\"));
    Ok(match verbatim.map(|name| (name, name.strip_prefix(r"UNC\"))) {
        Some((_, Some(share))) => format!(r"\\{share}").into(),
        Some((name, None)) if name.get(1..2) == Some(":") => name.into(),
        _ => real,
    })
}

/// Whether `path` is `NUL`, which on Windows is the null device in any directory.
pub fn is_null_device(path: &Path) -> bool {
    cfg!(windows) && path.file_name().is_some_and(|name| name.eq_ignore_ascii_case("nul"))
}

/// Whether a file's name could not be taken from it, though its content may still be changed.
pub fn is_name_held(cause: &io::Error) -> bool {
    // On Unix the file is mounted there, as a container's often are. On Windows it is open.
    cause.kind() == io::ErrorKind::ResourceBusy
        || cfg!(windows) && matches!(cause.raw_os_error(), Some(5 | 32))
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

    /// Removes a file or a link, even one that is read-only.
    pub fn remove_file(path: &Path) -> io::Result<()> {
        fs::remove_file(path)
    }

    /// Removes an empty directory, even one that is read-only.
    pub fn remove_dir(path: &Path) -> io::Result<()> {
        fs::remove_dir(path)
    }

    /// Moves a file or directory, even over a file that is read-only.
    pub fn rename(from: &Path, to: &Path) -> io::Result<()> {
        fs::rename(from, to)
    }

    /// Makes a symbolic link.
    pub fn symlink(target: &Path, link: &Path) -> io::Result<()> {
        std::os::unix::fs::symlink(target, link)
    }
}

#[cfg(windows)]
mod system {
    use std::os::windows::fs::{FileTypeExt, OpenOptionsExt, symlink_dir, symlink_file};
    use std::path::Path;
    use std::time::SystemTime;
    use std::{fs, io};

    use windows_sys::Win32::Storage::FileSystem::{
        FILE_FLAG_BACKUP_SEMANTICS, FILE_WRITE_ATTRIBUTES,
    };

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
        let file = options
            .access_mode(FILE_WRITE_ATTRIBUTES)
            .custom_flags(FILE_FLAG_BACKUP_SEMANTICS)
            .open(path)?;
        file.set_modified(time.unwrap_or_else(SystemTime::now))
    }

    /// Removes a file or a link, even one that is read-only.
    pub fn remove_file(path: &Path) -> io::Result<()> {
        despite_read_only(path, || fs::remove_file(path)).or_else(|cause| {
            let is_folder_link = path.symlink_metadata()?.file_type().is_symlink_dir();
            if is_folder_link { fs::remove_dir(path) } else { Err(cause) }
        })
    }

    /// Removes an empty directory, even one that is read-only.
    pub fn remove_dir(path: &Path) -> io::Result<()> {
        despite_read_only(path, || fs::remove_dir(path))
    }

    /// Moves a file or directory, even over a file that is read-only.
    pub fn rename(from: &Path, to: &Path) -> io::Result<()> {
        despite_read_only(to, || fs::rename(from, to))
    }

    fn despite_read_only(path: &Path, change: impl Fn() -> io::Result<()>) -> io::Result<()> {
        change().or_else(|cause| {
            if cause.kind() != io::ErrorKind::PermissionDenied || !is_read_only(path) {
                return Err(cause);
            }
            set_mode(path, 0o666)?;
            change().inspect_err(|_| _ = set_mode(path, 0o444))
        })
    }

    /// Makes a symbolic link.
    pub fn symlink(target: &Path, link: &Path) -> io::Result<()> {
        let is_dir = link.with_file_name(target).is_dir();
        if is_dir { symlink_dir(target, link) } else { symlink_file(target, link) }
    }
}
