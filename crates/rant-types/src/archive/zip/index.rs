//! The listing of a zip file, read once and kept until the file changes.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use flate2::read::DeflateDecoder;
use jiff::tz::TimeZone;
use parking_lot::Mutex;
use rant_engine::Context;

use super::directory::{self, Names};
use super::format::{
    Fields, LOCAL_HEADER, TIMESTAMP_FIELD, UNICODE_PATH_FIELD, ZIP64_FIELD, damaged, extra_field,
    extra_fields,
};
use super::header::Record;
use super::{DosTime, Method};
use crate::archive::NameEncoding;
use crate::archive::exact::Exact;
use crate::resource::Reader;

const LOCAL_HEADER_LENGTH: usize = 30;

/// A file or directory in a zip file.
#[derive(Clone, Debug)]
pub struct ZipEntry {
    /// The path inside the archive. A directory's ends with `/`.
    pub name: String,
    /// The length of the content.
    pub size: u64,
    /// The length of the content as it is stored.
    pub compressed_size: u64,
    /// How the content is stored.
    pub method: Method,
    /// The checksum of the content.
    pub crc: u32,
    /// The Unix type and permissions, or 0 if the archive has none.
    pub mode: u32,
    pub(super) time: DosTime,
    pub(super) extra: Box<[u8]>,
    pub(super) offset: u64,
    pub(super) encrypted: bool,
}

impl ZipEntry {
    /// Whether it is a directory.
    pub fn is_dir(&self) -> bool {
        self.name.ends_with('/')
    }

    /// When it last changed. Most archives do not say in which `zone` they were made.
    pub fn modified(&self, zone: &TimeZone) -> Option<SystemTime> {
        match extra_field(&self.extra, TIMESTAMP_FIELD) {
            Some(&[present, a, b, c, d, ..]) if present & 1 != 0 => {
                Some(UNIX_EPOCH + Duration::from_secs(u32::from_le_bytes([a, b, c, d]).into()))
            }
            _ => self.time.to_system_time(zone),
        }
    }

    /// The block of the extra fields that stay true in another archive, under another name.
    pub fn lasting_extra_fields(&self) -> Vec<u8> {
        let mut block = Vec::new();
        for (id, data) in extra_fields(&self.extra) {
            if ![ZIP64_FIELD, UNICODE_PATH_FIELD].contains(&id) {
                Record(&mut block).field(id, data);
            }
        }
        block
    }
}

/// The entries of a zip file. It holds no file open, so a class path may be of any length.
pub struct ZipIndex {
    path: PathBuf,
    entries: Vec<ZipEntry>,
    by_name: OnceLock<Vec<usize>>,
}

/// What tells one version of a file from the next.
type Stamp = (u64, Option<SystemTime>, Option<SystemTime>);

#[derive(Default)]
struct Cache(Mutex<HashMap<PathBuf, (Stamp, Arc<ZipIndex>)>>);

impl ZipIndex {
    /// The listing of the archive at `path`. The build keeps it until the file changes.
    pub fn of(path: &Path, build: &Context) -> io::Result<Arc<Self>> {
        let file = fs::metadata(path)?;
        let stamp = (file.len(), file.modified().ok(), file.created().ok());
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
            Self::read_with(path, encoding, true).map(Arc::new)
        }
    }

    /// Reads the listing afresh, with or without regard for the extra fields that repeat a name.
    pub fn read_with(
        path: &Path,
        encoding: NameEncoding,
        from_unicode_fields: bool,
    ) -> io::Result<Self> {
        let names = Names { encoding, from_unicode_fields };
        let entries = directory::read(&mut File::open(path)?, &names)?;
        Ok(Self { path: path.to_owned(), entries, by_name: OnceLock::new() })
    }

    /// The archive.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Every entry, in the archive's order. Several may share a name.
    pub fn entries(&self) -> &[ZipEntry] {
        &self.entries
    }

    /// The first entry of this name.
    pub fn entry(&self, name: &str) -> Option<&ZipEntry> {
        self.position(name).map(|at| &self.entries[at])
    }

    /// The last entry of this name.
    pub fn last_entry(&self, name: &str) -> Option<&ZipEntry> {
        self.positions(name).last().map(|&at| &self.entries[at])
    }

    pub(super) fn position(&self, name: &str) -> Option<usize> {
        self.positions(name).first().copied()
    }

    /// Where the entries of this name are, in the archive's order.
    fn positions(&self, name: &str) -> &[usize] {
        let name_at = |at: usize| self.entries[at].name.as_str();
        let by_name = self.by_name.get_or_init(|| {
            let mut order: Vec<_> = (0..self.entries.len()).collect();
            order.sort_by_key(|&at| name_at(at));
            order
        });
        let rest = &by_name[by_name.partition_point(|&at| name_at(at) < name)..];
        &rest[..rest.partition_point(|&at| name_at(at) == name)]
    }

    /// The content of one of the entries.
    pub fn open(&self, entry: &ZipEntry) -> io::Result<Reader> {
        let raw = self.open_raw(entry)?;
        match entry.method {
            Method::Stored => Ok(Box::new(raw)),
            Method::Deflated => Ok(Box::new(DeflateDecoder::new(raw))),
            Method::Other(_) => Err(unsupported("method", entry)),
        }
    }

    /// The content of one of the entries, still compressed.
    pub(super) fn open_raw(&self, entry: &ZipEntry) -> io::Result<impl Read + Send + use<>> {
        if entry.encrypted {
            return Err(unsupported("encryption", entry));
        }
        let mut file = File::open(&self.path)?;
        let mut header = [0; LOCAL_HEADER_LENGTH];
        file.seek(SeekFrom::Start(entry.offset))?;
        file.read_exact(&mut header)?;
        if !header.starts_with(LOCAL_HEADER) {
            return Err(damaged("an entry is not where the central directory says"));
        }
        // The header ends with the lengths of the name and the extra fields, which follow it.
        let mut lengths = Fields(&header[LOCAL_HEADER_LENGTH - 4..]);
        file.seek_relative(i64::from(lengths.u16()?) + i64::from(lengths.u16()?))?;
        Ok(Exact::new(file, entry.compressed_size))
    }
}

fn unsupported(feature: &str, entry: &ZipEntry) -> io::Error {
    let message = format!("unsupported feature {feature} used in entry {}", entry.name);
    io::Error::new(io::ErrorKind::Unsupported, message)
}
