//! An entry of a zip file that exists, and its content.

use std::io::{self, Read, Seek, SeekFrom};
use std::time::SystemTime;

use flate2::read::DeflateDecoder;
use jiff::tz::TimeZone;

use super::format::{
    Fields, LOCAL_HEADER, NTFS_FIELD, TIMESTAMP_FIELD, UNICODE_PATH_FIELD, ZIP64_FIELD,
    extra_fields,
};
use super::header::Record;
use super::{DosTime, Method};
use crate::error::damaged;
use crate::exact::Exact;
use crate::{Error, Reader, time};

const LOCAL_HEADER_LENGTH: usize = 30;
/// The tag and the length of the three times in an NTFS field.
const NTFS_TIMES: [u8; 4] = [1, 0, 24, 0];
/// NTFS counts in steps of 100 nanoseconds from 1601.
const NTFS_STEPS_PER_MILLI: i64 = 10_000;
const NTFS_MILLIS_TO_1970: i64 = 11_644_473_600_000;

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
        // Of several fields the last counts, as in Java.
        match extra_fields(&self.extra).filter_map(millis_in).last() {
            Some(millis) => time::from_millis(millis),
            None => self.time.to_system_time(zone),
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

    /// Its content, from the `archive` that lists it.
    pub fn open(&self, archive: impl Read + Seek + Send + 'static) -> io::Result<Reader> {
        let raw = self.open_raw(archive)?;
        match self.method {
            Method::Stored => Ok(Box::new(raw)),
            Method::Deflated => Ok(Box::new(DeflateDecoder::new(raw))),
            Method::Other(_) => Err(self.unsupported("method")),
        }
    }

    /// Its content, still compressed.
    pub(super) fn open_raw<R: Read + Seek>(&self, mut archive: R) -> io::Result<Exact<R>> {
        if self.encrypted {
            return Err(self.unsupported("encryption"));
        }
        let mut header = [0; LOCAL_HEADER_LENGTH];
        archive.seek(SeekFrom::Start(self.offset))?;
        archive.read_exact(&mut header)?;
        if !header.starts_with(LOCAL_HEADER) {
            return Err(damaged("an entry is not where the central directory says"));
        }
        // The header ends with the lengths of the name and the extra fields, which follow it.
        let mut lengths = Fields(&header[LOCAL_HEADER_LENGTH - 4..]);
        archive.seek_relative(i64::from(lengths.u16()?) + i64::from(lengths.u16()?))?;
        Ok(Exact::new(archive, self.compressed_size))
    }

    fn unsupported(&self, feature: &'static str) -> io::Error {
        Error::Unsupported { feature, entry: self.name.clone() }.into()
    }
}

/// The time of the last change in milliseconds since 1970, if an extra field has it.
fn millis_in((id, data): (u16, &[u8])) -> Option<i64> {
    match (id, data) {
        (TIMESTAMP_FIELD, [present, times @ ..]) if present & 1 != 0 => {
            Some(i64::from(i32::from_le_bytes(*times.first_chunk()?)) * 1000)
        }
        (NTFS_FIELD, [_, _, _, _, attribute @ ..]) => {
            let steps = i64::from_le_bytes(*attribute.strip_prefix(&NTFS_TIMES)?.first_chunk()?);
            // Java writes the lowest number for a time that it does not know.
            (steps != i64::MIN).then(|| steps / NTFS_STEPS_PER_MILLI - NTFS_MILLIS_TO_1970)
        }
        _ => None,
    }
}
