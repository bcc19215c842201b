//! Where entries are kept.

use std::fs;
use std::path::PathBuf;

use rant_engine::Context;
use rant_fs::Sha256;

/// Keeps entries by their keys. No failure of a store fails the build.
pub struct Store {
    folder: PathBuf,
}

/// An entry whose bytes are as they were stored.
pub(crate) struct Found {
    pub(crate) bytes: Vec<u8>,
    /// `local` or `shared`.
    pub(crate) place: &'static str,
}

impl Store {
    /// The store in `folder`.
    pub fn new(folder: PathBuf) -> Self {
        Self { folder }
    }

    pub(crate) fn get(&self, key: Sha256, _: &Context) -> Option<Found> {
        let bytes = fs::read(self.folder.join(key.to_string())).ok()?;
        let (digest, entry) = bytes.split_at_checked(32)?;
        (digest == Sha256::of(entry).0).then(|| Found { bytes: entry.to_vec(), place: "local" })
    }

    pub(crate) fn put(&self, key: Sha256, entry: Vec<u8>, _: &Context) {
        self.set_note(key, &[&Sha256::of(&entry).0, &entry[..]].concat());
    }

    /// What this machine last noted under `name`. Notes are never shared.
    pub(crate) fn note(&self, name: Sha256) -> Option<Vec<u8>> {
        fs::read(self.folder.join(name.to_string())).ok()
    }

    pub(crate) fn set_note(&self, name: Sha256, note: &[u8]) {
        let file = self.folder.join(name.to_string());
        _ = fs::create_dir_all(&self.folder).and_then(|()| rant_fs::write(file, note));
    }

    /// Completes what is still being stored.
    pub(crate) fn finish(&self, _: &Context) {}
}
