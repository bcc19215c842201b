//! An entry of a tar file, as a resource.

use std::fmt;
use std::io;
use std::sync::Arc;
use std::time::UNIX_EPOCH;

use rant_archive::tar::{self, Listed};
use rant_engine::{At, Context, Result};

use super::TarEntry;
use super::storage::Storage;
use crate::archive::NameEncoding;
use crate::resource::{Content, Reader, Resource, Stat};

/// The content of a resource that lies in a tar file.
pub(crate) struct TarMember {
    archive: Arc<Source>,
    listed: Listed,
}

/// The archive that members share.
struct Source {
    shown: String,
    storage: Storage,
}

impl TarMember {
    /// Every entry of the archive, in its order.
    pub(crate) fn all(
        archive: &Resource,
        encoding: NameEncoding,
        build: &Context,
    ) -> io::Result<Vec<Resource>> {
        let storage = Storage::of(archive, build)?;
        let all = tar::list(storage.open(build)?, encoding)?;
        let archive = Arc::new(Source { shown: archive.to_string(), storage });
        let resource = |listed: Listed| {
            let name = listed.entry().name.clone();
            Resource::new(name, Arc::new(Self { archive: Arc::clone(&archive), listed }))
        };
        Ok(all.into_iter().map(resource).collect())
    }

    /// What the archive says about it.
    pub(crate) fn entry(&self) -> &TarEntry {
        self.listed.entry()
    }
}

impl Content for TarMember {
    fn stat(&self) -> Option<Stat> {
        let entry = self.entry();
        // No resource of Ant's is older than 1970.
        let modified = Some(entry.modified.max(UNIX_EPOCH));
        Some(Stat { is_dir: entry.is_dir(), size: Some(entry.size), modified })
    }

    fn open(&self, build: &Context) -> Result<Reader> {
        let content = self.archive.storage.open(build).and_then(|file| self.listed.open(file));
        Ok(Box::new(content.at(&self.archive.shown)?))
    }

    fn element(&self) -> &'static str {
        "tarentry"
    }
}

impl fmt::Display for TarMember {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.archive.shown, self.entry().name)
    }
}
