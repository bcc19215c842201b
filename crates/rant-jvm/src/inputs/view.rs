//! How much of a class path a reader can see.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use parking_lot::Mutex;
use rant_classfile::PrivateMethods;
use rant_engine::Result;
use rant_fs::{Sha256, Stamp};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum View {
    /// The ABI of the classes, and no other file.
    Abi(PrivateMethods),
    /// Every byte of every file.
    Content,
}

impl View {
    pub(super) fn includes(self, name: &str) -> bool {
        self == Self::Content || name.ends_with(".class")
    }

    /// The digest of a file that the view includes, unless nothing of it can be seen.
    pub(super) fn digest(self, content: &[u8]) -> Option<Sha256> {
        let Self::Abi(private_methods) = self else { return Some(Sha256::of(content)) };
        match rant_classfile::abi(content, private_methods) {
            Ok(abi) => abi.map(Sha256::of),
            Err(_) => Some(Sha256::of(content)),
        }
    }
}

/// One digest for named files, whatever their order. Files that share a name keep theirs.
pub(super) fn digest_of_files(mut files: Vec<(&str, Sha256)>) -> Sha256 {
    files.sort_by_key(|(name, _)| *name);
    Sha256::of_parts(files.iter().flat_map(|(name, digest)| [name.as_bytes(), digest.as_ref()]))
}

/// What a build has worked out from files, for as long as their stamps stay.
pub(super) struct Known<T>(Mutex<HashMap<(PathBuf, View), (Stamp, T)>>);

impl<T> Default for Known<T> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<T: Clone> Known<T> {
    pub(super) fn get_or_read(
        &self,
        file: &Path,
        stamp: Stamp,
        view: View,
        read: impl FnOnce() -> Result<T>,
    ) -> Result<T> {
        let key = (file.to_owned(), view);
        if let Some((_, value)) = self.0.lock().get(&key).filter(|(known, _)| *known == stamp) {
            return Ok(value.clone());
        }
        let is_settled = !stamp.is_recent(SystemTime::now());
        let value = read()?;
        if is_settled {
            self.0.lock().insert(key, (stamp, value.clone()));
        }
        Ok(value)
    }
}
