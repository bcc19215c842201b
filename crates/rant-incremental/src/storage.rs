//! The files that hold a project's history. One that is damaged, or from another release, counts
//! as missing.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rant_fs::Sha256;
use rant_fs::digest::crc32;

/// Changes whenever a file would be read differently.
const FORMAT: &str = concat!("rant ", env!("CARGO_PKG_VERSION"), " history 2\n");

const KEPT_UNUSED: Duration = Duration::from_secs(90 * 24 * 60 * 60);

/// The folder of one project.
pub(crate) struct Storage(PathBuf);

impl Storage {
    /// The folder, in `root`, of the project whose base directory is `project`.
    pub(crate) fn new(root: &Path, project: &Path) -> Self {
        let name = Sha256::of_parts([FORMAT.as_bytes(), project.as_os_str().as_encoded_bytes()]);
        Self(root.join("rant-history").join(&name.to_string()[..32]))
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.join(name)
    }

    pub(crate) fn read(&self, name: &str) -> Option<Vec<u8>> {
        let mut bytes = fs::read(self.path(name)).ok()?;
        let sum = bytes.split_off(bytes.len().checked_sub(4)?);
        (sum == crc32(&bytes[..]).ok()?.to_le_bytes()).then_some(bytes)
    }

    pub(crate) fn write(&self, name: &str, content: &[u8]) -> io::Result<()> {
        self.create()?;
        rant_fs::write(self.path(name), [content, &crc32(content)?.to_le_bytes()].concat())
    }

    pub(crate) fn remove(&self, name: &str) {
        // A file that stays is only looked at again.
        let _ = fs::remove_file(self.path(name));
    }

    /// Makes the folder. The history is about to grow then, so that of old projects goes.
    pub(crate) fn create(&self) -> io::Result<()> {
        if self.0.is_dir() {
            return Ok(());
        }
        let projects = self.0.parent().and_then(|all| fs::read_dir(all).ok());
        for project in projects.into_iter().flatten().flatten() {
            let written = project.metadata().and_then(|it| it.modified());
            if written.is_ok_and(|time| time.elapsed().is_ok_and(|age| age > KEPT_UNUSED)) {
                let _ = fs::remove_dir_all(project.path());
            }
        }
        fs::create_dir_all(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_damaged_file_counts_as_missing() {
        let root = tempfile::tempdir().unwrap();
        let storage = Storage::new(root.path(), Path::new("/project"));
        storage.write("a", b"content").unwrap();
        assert_eq!(storage.read("a").unwrap(), b"content");
        let whole = fs::read(storage.path("a")).unwrap();
        for at in 0..whole.len() {
            let mut flipped = whole.clone();
            flipped[at] ^= 1;
            for damaged in [&whole[..at], &flipped] {
                fs::write(storage.path("a"), damaged).unwrap();
                assert_eq!(storage.read("a"), None);
            }
        }
    }
}
