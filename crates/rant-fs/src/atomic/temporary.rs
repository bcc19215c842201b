//! The name that a file has until it is whole.

use std::fs::{self, File, Metadata};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::Duration;

use rant_platform::{files, unnamed};

use super::{TEMPORARY_PREFIX, directory_of};

/// The name of an unfinished file, which is removed on drop.
///
/// It derives from the target's name, so the next attempt meets what a killed one left behind.
/// A lock on the file shows that its writer is alive.
#[derive(Debug)]
pub(super) struct Temporary {
    path: PathBuf,
    is_renamed: bool,
}

impl Temporary {
    pub(super) fn create(target: &Path) -> io::Result<(File, Self)> {
        Self::claim(target, |name| {
            let file = File::options().read(true).write(true).create_new(true).open(name)?;
            _ = file.try_lock();
            Ok(file)
        })
    }

    /// Gives a name to a `file` that has none.
    pub(super) fn link(file: &File, target: &Path) -> io::Result<Self> {
        _ = file.try_lock();
        Self::claim(target, |name| unnamed::link(file, name)).map(|((), name)| name)
    }

    fn claim<T>(target: &Path, make: impl Fn(&Path) -> io::Result<T>) -> io::Result<(T, Self)> {
        let mut hasher = DefaultHasher::new();
        target.file_name().hash(&mut hasher);
        let mut number = hasher.finish();
        loop {
            let name = directory_of(target).join(format!("{TEMPORARY_PREFIX}{number:x}"));
            match make(&name) {
                Ok(made) => return Ok((made, Self { path: name, is_renamed: false })),
                Err(error) if error.kind() != ErrorKind::AlreadyExists => return Err(error),
                Err(_) if is_abandoned(&name) && fs::remove_file(&name).is_ok() => {}
                Err(_) => number = number.wrapping_add(1),
            }
        }
    }

    pub(super) fn rename(&mut self, target: &Path) -> io::Result<()> {
        files::rename(&self.path, target)?;
        self.is_renamed = true;
        Ok(())
    }

    /// Trades names with `target`.
    pub(super) fn exchange(&self, target: &Path) -> io::Result<()> {
        files::exchange(&self.path, target)
    }
}

impl Drop for Temporary {
    fn drop(&mut self) {
        if !self.is_renamed {
            _ = files::remove_file(&self.path);
        }
    }
}

fn is_abandoned(name: &Path) -> bool {
    // A new, empty file may belong to a writer that is about to lock it.
    let had_time = |file: &Metadata| {
        let age = file.modified().ok().and_then(|time| time.elapsed().ok());
        file.len() > 0 || age > Some(Duration::from_secs(1))
    };
    fs::symlink_metadata(name).is_ok_and(|file| file.is_file() && had_time(&file))
        && File::open(name).is_ok_and(|file| file.try_lock().is_ok())
}
