//! Removing files and directories, now or when the build ends.

use std::path::{Path, PathBuf};
use std::{fs, io};

use parking_lot::Mutex;
use rant_engine::{Closing, Context, Effect, Result, Stage};

/// Removes a file, a symbolic link or an empty directory. One that is gone already is no error.
pub(super) fn remove(path: &Path, build: &Context) -> io::Result<()> {
    match build.files().remove_file(path) {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => Ok(()),
        Err(_) if path.is_dir() => build.files().remove_dir(path),
        outcome => outcome,
    }
}

pub(super) fn is_empty_dir(path: &Path, build: &Context) -> bool {
    build.files().read_dir(path).is_ok_and(|mut entries| entries.next().is_none())
}

/// What a directory holds, in the order of the file system, as Ant lists it.
pub(super) fn entries(dir: &Path, build: &Context) -> Vec<PathBuf> {
    build.files().read_dir(dir).into_iter().flatten().flatten().map(|entry| entry.path()).collect()
}

/// Whether `path` is a directory, and not just a link to one.
pub(super) fn is_real_dir(path: &Path) -> bool {
    fs::symlink_metadata(path).is_ok_and(|it| it.is_dir())
}

pub(super) fn remove_when_build_ends(path: &Path, build: &Context) -> Result<()> {
    build.permit(|| Effect::Removes(path.to_owned()))?;
    PendingRemovals::of(build).0.lock().push(path.to_owned());
    Ok(())
}

#[derive(Default)]
struct PendingRemovals(Mutex<Vec<PathBuf>>);

impl Closing for PendingRemovals {
    const STAGE: Stage = Stage::Files;
}

impl Drop for PendingRemovals {
    #[expect(clippy::disallowed_methods, reason = "each task had the permit when it asked")]
    fn drop(&mut self) {
        let paths = self.0.get_mut();
        // This puts a directory's content before it.
        paths.sort_by(|a, b| b.cmp(a));
        paths.iter().for_each(|path| _ = fs::remove_file(path).or_else(|_| fs::remove_dir(path)));
    }
}
