//! The content of a file as it was last seen.

use std::fs::{self, File, Metadata};
use std::io;
use std::path::Path;
use std::time::SystemTime;

use rant_fs::{Sha256, Stamp};
use serde::{Deserialize, Serialize};

/// Half of a SHA-256 digest, which is enough to tell one user's files apart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Digest([u8; 16]);

impl Digest {
    /// The digest of a list. Moving a byte from one part to the next changes it.
    pub fn of_parts(parts: impl IntoIterator<Item: AsRef<[u8]>>) -> Self {
        Sha256::of_parts(parts).into()
    }
}

impl From<Sha256> for Digest {
    fn from(whole: Sha256) -> Self {
        Self(std::array::from_fn(|at| whole.0[at]))
    }
}

impl AsRef<[u8]> for Digest {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

/// The digest of a file, with the stamp that saves reading it again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Version {
    stamp: Option<u64>,
    digest: Digest,
}

impl Version {
    /// The version that `file` has now. It is read unless it still has the stamp of `known`.
    pub fn read(file: &Path, known: Option<&Self>) -> io::Result<Self> {
        let now = SystemTime::now();
        Self::stamped(file, &fs::metadata(file)?, now, known)
    }

    /// Like [`Self::read`], with `metadata` that was taken at `taken` or later.
    pub(crate) fn stamped(
        file: &Path,
        metadata: &Metadata,
        taken: SystemTime,
        known: Option<&Self>,
    ) -> io::Result<Self> {
        if !metadata.is_file() {
            return Err(io::Error::other("it is not a plain file"));
        }
        let stamp = Stamp::from(metadata).number(taken);
        match known {
            Some(known) if stamp.is_some() && known.stamp == stamp => Ok(*known),
            _ => Ok(Self { stamp, digest: Sha256::of_stream(File::open(file)?)?.into() }),
        }
    }

    /// The digest of the content.
    pub fn digest(&self) -> Digest {
        self.digest
    }
}
