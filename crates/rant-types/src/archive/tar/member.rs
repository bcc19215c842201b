//! An entry of a tar file, as a resource.

use std::fmt;
use std::fs::File;
use std::io::{self, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{At, Context, Result, bail};
use tar::Archive;
use tempfile::{NamedTempFile, TempPath};

use super::TarEntry;
use super::reader::described;
use crate::archive::NameEncoding;
use crate::archive::exact::Exact;
use crate::resource::{Content, Reader, Resource, Stat};

/// The content of a resource that lies in a tar file.
pub struct TarMember {
    archive: Arc<Seekable>,
    entry: TarEntry,
    /// Where the content starts; `None` if it has holes.
    offset: Option<u64>,
}

/// A tar stream in a file, so that its entries can be read in any order without starting over.
struct Seekable {
    shown: String,
    path: PathBuf,
    _copy: Option<TempPath>,
}

impl Seekable {
    fn of(archive: &Resource, build: &Context) -> io::Result<Self> {
        let shown = archive.to_string();
        if let Some(path) = archive.file() {
            return Ok(Self { shown, path: path.to_owned(), _copy: None });
        }
        let mut copy = NamedTempFile::new()?;
        io::copy(&mut archive.open(build)?, &mut copy)?;
        Ok(Self { shown, path: copy.path().to_owned(), _copy: Some(copy.into_temp_path()) })
    }
}

impl TarMember {
    /// Every entry of the archive, in its order.
    pub fn all(
        archive: &Resource,
        encoding: NameEncoding,
        build: &Context,
    ) -> io::Result<Vec<Resource>> {
        let archive = Arc::new(Seekable::of(archive, build)?);
        let mut file = Archive::new(File::open(&archive.path)?);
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
    pub fn entry(&self) -> &TarEntry {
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
        let path: &Path = &self.archive.path;
        let mut file = File::open(path).at(path)?;
        file.seek(SeekFrom::Start(offset)).at(path)?;
        Ok(Box::new(Exact::new(file, self.entry.size)))
    }
}

impl fmt::Display for TarMember {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.archive.shown, self.entry.name)
    }
}
