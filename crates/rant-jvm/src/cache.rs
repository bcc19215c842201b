//! The user's cache folder. All that is in it can be made again.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use rant_platform::conventions::cache_dir;
use rant_platform::files::set_modified;

use crate::environment::variable;

/// Where rant keeps things between builds. It may be neither there nor writable.
pub(crate) fn root() -> Option<PathBuf> {
    let standard = || Some(cache_dir()?.join("rant"));
    variable("RANT_CACHE_DIR").map(crate::environment::absolute).or_else(standard)
}

/// A short name for everything that a cached file depends on.
pub(crate) fn key(inputs: impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    (env!("CARGO_PKG_VERSION"), inputs).hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}

/// Writes a file so that another build sees all of it or none.
pub(crate) fn store(file: &Path, content: &[u8]) -> io::Result<()> {
    let folder = file.parent().unwrap_or(file);
    fs::create_dir_all(folder)?;
    let mut draft = tempfile::NamedTempFile::new_in(folder)?;
    draft.write_all(content)?;
    draft.persist(file)?;
    Ok(())
}

/// Moves a finished file into place, with a time of change that is worked out from its length.
///
/// Any later write breaks that seal. And a file that is made again gets the same time, which keeps
/// the class-data archive that refers to it valid.
pub(crate) fn seal(draft: &Path, file: &Path) -> io::Result<()> {
    set_modified(draft, Some(seal_for(fs::metadata(draft)?.len())))?;
    fs::rename(draft, file)
}

/// Whether a file is as [`seal`] left it.
pub(crate) fn is_sealed(file: &Path) -> bool {
    fs::metadata(file).is_ok_and(|it| it.modified().ok() == Some(seal_for(it.len())))
}

/// Even seconds in the year 2020, which any file system can store.
fn seal_for(length: u64) -> SystemTime {
    SystemTime::UNIX_EPOCH + Duration::from_secs(1_580_000_000 + length % 10_000_000 * 2)
}

/// A folder to make a file in, on the same file system as the cache, if that can be written to.
pub(crate) fn workshop() -> Option<tempfile::TempDir> {
    let root = root()?;
    fs::create_dir_all(&root).and_then(|()| tempfile::tempdir_in(&root)).ok()
}
