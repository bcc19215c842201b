//! The user's cache folder. All that is in it can be made again.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use rant_platform::conventions::rant_cache_dir;
use rant_platform::files::set_modified;
use tempfile::TempDir;

use crate::environment::absolute;

const KEPT_UNUSED: Duration = Duration::from_secs(30 * 24 * 60 * 60);
const STAGING_PREFIX: &str = "rant-staging-";
const KEY_MARK: &str = "-rant-";

/// Where rant keeps things between builds. It may be neither there nor writable.
pub(crate) fn root() -> Option<PathBuf> {
    rant_cache_dir().map(absolute)
}

/// Whether there is a cache, or can be.
pub(crate) fn is_available() -> bool {
    root().is_some_and(|root| fs::create_dir_all(root).is_ok())
}

/// A short name for everything that a cached file depends on.
pub(crate) fn key(inputs: impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    (env!("CARGO_PKG_VERSION"), inputs).hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}

/// The name of a cached file of some kind, which changes with what it depends on.
pub(crate) fn name(kind: &str, inputs: impl Hash, extension: &str) -> String {
    format!("{kind}{KEY_MARK}{}.{extension}", key(inputs))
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
/// Any later write changes that time, which shows that the file is damaged. And a file that is made again gets the same time, which keeps
/// the class-data archive that refers to it valid.
pub(crate) fn install(draft: &Path, file: &Path) -> io::Result<()> {
    set_modified(draft, Some(time_for_length(fs::metadata(draft)?.len())))?;
    fs::rename(draft, file)
}

/// Whether a file is as [`install`] left it.
pub(crate) fn is_intact(file: &Path) -> bool {
    fs::metadata(file).is_ok_and(|it| it.modified().ok() == Some(time_for_length(it.len())))
}

/// Even seconds in the year 2020, which any file system can store.
fn time_for_length(length: u64) -> SystemTime {
    SystemTime::UNIX_EPOCH + Duration::from_secs(1_580_000_000 + length % 10_000_000 * 2)
}

/// A folder to make a file in, on the same file system as the cache, if that can be written to.
///
/// The cache is about to grow, so this is also when it is pruned.
pub(crate) fn staging_dir() -> Option<TempDir> {
    let root = root()?;
    fs::create_dir_all(&root).ok()?;
    prune(&root, SystemTime::now());
    TempDir::with_prefix_in(STAGING_PREFIX, &root).ok()
}

/// Removes what earlier JDKs and versions, and interrupted builds, have left.
pub(crate) fn prune(root: &Path, now: SystemTime) {
    for entry in fs::read_dir(root).into_iter().flatten().flatten() {
        let last_use = entry.metadata().and_then(|it| Ok(it.accessed()?.max(it.modified()?)));
        if last_use.is_ok_and(|time| time + KEPT_UNUSED < now) {
            let _ = match entry.file_name().to_str() {
                Some(name) if name.starts_with(STAGING_PREFIX) => fs::remove_dir_all(entry.path()),
                Some(name) if has_key(name) => fs::remove_file(entry.path()),
                // `RANT_CACHE_DIR` may name a folder that holds other things too.
                _ => Ok(()),
            };
        }
    }
}

fn has_key(name: &str) -> bool {
    let key = name.split_once('.').and_then(|(stem, _)| stem.rsplit_once(KEY_MARK));
    key.is_some_and(|(_, key)| key.len() == 16 && u64::from_str_radix(key, 16).is_ok())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pruning_takes_only_what_is_ours_and_long_unused() {
        let root = tempfile::tempdir().unwrap();
        let ours =
            [name("host", 1, "jar"), name("host", 1, "x.jsa"), format!("{STAGING_PREFIX}a/draft")];
        let others = ["notes.txt", "lib-0123456789abcdef.jar"].map(String::from);
        let files = || ours.iter().chain(&others).map(|name| root.path().join(name));
        files().for_each(|file| store(&file, b"").unwrap());

        prune(root.path(), SystemTime::now() + KEPT_UNUSED / 2);
        assert!(files().all(|file| file.exists()));
        prune(root.path(), SystemTime::now() + KEPT_UNUSED * 2);
        assert!(files().map(|file| file.exists()).eq([false, false, false, true, true]));
    }
}
