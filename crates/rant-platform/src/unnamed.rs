//! Files that get their name only when they are whole. Only Linux has them.

pub use system::{create, link, reserve};

#[cfg(target_os = "linux")]
mod system {
    use std::fs::File;
    use std::io;
    use std::os::fd::AsRawFd;
    use std::path::Path;
    use std::sync::LazyLock;

    use rustix::fs::{AtFlags, CWD, FallocateFlags, Mode, OFlags, fallocate, linkat, open};
    use rustix::io::Errno;

    static HAS_PROC: LazyLock<bool> = LazyLock::new(|| Path::new("/proc/self/fd").is_dir());

    /// A file without a name, if the file system of `directory` has them.
    pub fn create(directory: &Path) -> Option<File> {
        let flags = OFlags::TMPFILE | OFlags::RDWR | OFlags::CLOEXEC;
        HAS_PROC.then(|| open(directory, flags, Mode::from(0o666)).ok())?.map(File::from)
    }

    /// Gives such a file a name that is not taken.
    pub fn link(file: &File, name: &Path) -> io::Result<()> {
        match linkat(file, c"", CWD, name, AtFlags::EMPTY_PATH) {
            // Before Linux 6.10, only root may take that short way.
            Err(Errno::NOENT) => {
                let handle = format!("/proc/self/fd/{}", file.as_raw_fd());
                Ok(linkat(CWD, handle, CWD, name, AtFlags::SYMLINK_FOLLOW)?)
            }
            outcome => Ok(outcome?),
        }
    }

    /// Fails if the disk is known to have no room for `file` to grow to `length`.
    pub fn reserve(file: &File, length: u64) -> io::Result<()> {
        let modified = file.metadata()?.modified()?;
        match fallocate(file, FallocateFlags::KEEP_SIZE, 0, length) {
            Err(full @ (Errno::NOSPC | Errno::DQUOT)) => {
                _ = file.set_modified(modified);
                Err(full.into())
            }
            _ => Ok(()),
        }
    }
}

#[cfg(not(target_os = "linux"))]
#[expect(missing_docs, reason = "as on Linux")]
mod system {
    use std::fs::File;
    use std::io;
    use std::path::Path;

    pub fn create(_directory: &Path) -> Option<File> {
        None
    }

    pub fn link(_file: &File, _name: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }

    pub fn reserve(_file: &File, _length: u64) -> io::Result<()> {
        Ok(())
    }
}
