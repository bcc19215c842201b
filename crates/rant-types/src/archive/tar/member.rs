//! An entry of a tar file, as a resource.

use std::fmt;
use std::io;
use std::sync::Arc;

use rant_engine::{At, Context, Result, bail};
use tar::Archive;

use super::TarEntry;
use super::reader::described;
use super::storage::Storage;
use crate::archive::NameEncoding;
use crate::archive::exact::Exact;
use crate::resource::{Content, Reader, Resource, Stat};

/// The content of a resource that lies in a tar file.
pub(crate) struct TarMember {
    archive: Arc<Source>,
    entry: TarEntry,
    /// Where the content starts; `None` if it has holes.
    offset: Option<u64>,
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
        let mut file = Archive::new(storage.open_at(0)?);
        let archive = Arc::new(Source { shown: archive.to_string(), storage });
        let members = described(file.entries_with_seek()?, encoding).map(|found| {
            let (entry, content) = found?;
            let is_whole = !content.header().entry_type().is_gnu_sparse();
            let offset = is_whole.then(|| content.raw_file_position());
            let name = entry.name.clone();
            Ok(Resource::new(name, Arc::new(Self { archive: Arc::clone(&archive), entry, offset })))
        });
        members.collect()
    }

    /// What the archive says about it.
    pub(crate) fn entry(&self) -> &TarEntry {
        &self.entry
    }
}

impl Content for TarMember {
    fn stat(&self) -> Option<Stat> {
        let TarEntry { size, modified, .. } = self.entry;
        Some(Stat { is_dir: self.entry.is_dir(), size: Some(size), modified: Some(modified) })
    }

    fn open(&self, _: &Context) -> Result<Reader> {
        let Some(offset) = self.offset else {
            bail!("{self} is a sparse file, which only <untar> can read")
        };
        let file = self.archive.storage.open_at(offset).at(&self.archive.shown)?;
        Ok(Box::new(Exact::new(file, self.entry.size)))
    }
}

impl fmt::Display for TarMember {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.archive.shown, self.entry.name)
    }
}
