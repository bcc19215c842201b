//! The listing of a zip file, read once and kept until the file changes.

mod names;

use std::collections::HashMap;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use parking_lot::Mutex;
use rant_archive::NameCodec;
use rant_archive::zip::{Listing, ZipEntry};
use rant_engine::{Context, Effect};
use rant_fs::Stamp;

pub use self::names::NameEncoding;
use crate::resource::Reader;

/// The entries of a zip file. It holds no file open, so a class path may be of any length.
pub struct ZipIndex {
    path: PathBuf,
    listing: Listing,
}

#[derive(Default)]
struct Cache(Mutex<HashMap<PathBuf, (Stamp, Arc<ZipIndex>)>>);

impl ZipIndex {
    /// The listing of the archive at `path`. The build keeps it until the file changes.
    pub fn of(path: &Path, build: &Context) -> io::Result<Arc<Self>> {
        build.permit(|| Effect::Reads(path.to_owned()))?;
        let stamp = Stamp::from(&fs::metadata(path)?);
        let cache = build.service::<Cache>();
        if let Some((_, index)) = cache.0.lock().get(path).filter(|(known, _)| *known == stamp) {
            return Ok(Arc::clone(index));
        }
        let index = Arc::new(Self::read(path)?);
        cache.0.lock().insert(path.to_owned(), (stamp, Arc::clone(&index)));
        Ok(index)
    }

    /// Reads the listing afresh.
    pub fn read(path: &Path) -> io::Result<Self> {
        Self::read_with(path, NameEncoding::UTF_8, true)
    }

    /// The listing of an archive whose names are in `encoding`, unless they say otherwise.
    pub fn encoded(path: &Path, encoding: NameEncoding, build: &Context) -> io::Result<Arc<Self>> {
        if encoding.is_utf8() {
            Self::of(path, build)
        } else {
            build.permit(|| Effect::Reads(path.to_owned()))?;
            Self::read_with(path, encoding, true).map(Arc::new)
        }
    }

    /// Reads the listing afresh, with or without regard for the extra fields that repeat a name.
    pub fn read_with(
        path: &Path,
        encoding: NameEncoding,
        from_unicode_fields: bool,
    ) -> io::Result<Self> {
        let listing = Listing::read(open(path)?, &encoding, from_unicode_fields)?;
        Ok(Self { path: path.to_owned(), listing })
    }

    /// The archive.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Every entry, in the archive's order. Several may share a name.
    pub fn entries(&self) -> &[ZipEntry] {
        self.listing.entries()
    }

    /// The first entry of this name.
    pub fn entry(&self, name: &str) -> Option<&ZipEntry> {
        self.position(name).map(|at| &self.entries()[at])
    }

    /// The last entry of this name.
    pub fn last_entry(&self, name: &str) -> Option<&ZipEntry> {
        self.listing.positions(name).last().map(|&at| &self.entries()[at])
    }

    pub(crate) fn position(&self, name: &str) -> Option<usize> {
        self.listing.positions(name).first().copied()
    }

    /// Whether it is a jar with a signature, by `alias` if that is given. Nothing is verified.
    pub(crate) fn is_signed(&self, alias: Option<&str>) -> bool {
        let mut signers = self
            .entries()
            .iter()
            .filter_map(|it| it.name.strip_prefix("META-INF/")?.strip_suffix(".SF"));
        let Some(alias) = alias else { return signers.next().is_some() };
        let allowed = |c: char| {
            if c.is_ascii_alphanumeric() || c == '-' { c.to_ascii_uppercase() } else { '_' }
        };
        let alias: String = alias.chars().map(allowed).collect();
        signers.any(|signer| signer == alias || Some(signer) == alias.get(..8))
    }

    /// The content of one of the entries.
    pub fn open(&self, entry: &ZipEntry) -> io::Result<Reader> {
        entry.open(open(&self.path)?)
    }
}

#[expect(clippy::disallowed_methods, reason = "`of` and `encoded` ask for the permit")]
fn open(archive: &Path) -> io::Result<File> {
    File::open(archive)
}
