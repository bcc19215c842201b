//! Finds and parses the central directory at the end of a zip file.

use std::io::{self, Read, Seek, SeekFrom};

use super::format::{
    CENTRAL_HEADER, DOS, ENCRYPTED_FLAG, END, END_64, END_64_LENGTH, END_64_LOCATOR, END_LENGTH,
    Fields, IN_ZIP64, LOCATOR_LENGTH, UNICODE_PATH_FIELD, UNIX, UTF8_FLAG, ZIP64_FIELD,
    extra_field,
};
use super::{DosTime, ZipEntry};
use crate::NameCodec;
use crate::error::damaged;

/// Where in each of the closing records the length and the offset of the directory stand.
const EXTENT_IN_END: usize = 12;
const EXTENT_IN_END_64: usize = 40;
/// Where the locator says where the Zip64 record is.
const OFFSET_IN_LOCATOR: usize = 8;

/// How to read the names that are not marked as UTF-8.
pub(super) struct Names<'a> {
    pub(super) encoding: &'a dyn NameCodec,
    pub(super) from_unicode_fields: bool,
}

impl Names<'_> {
    fn decode(&self, name: &[u8], flags: u16, extra: &[u8]) -> String {
        if flags & UTF8_FLAG != 0 {
            return self.encoding.utf8().decode(name);
        }
        // The checksum shows that no tool has renamed the entry and overlooked the field.
        let field = extra_field(extra, UNICODE_PATH_FIELD).filter(|_| self.from_unicode_fields);
        let unicode = field.and_then(|field| {
            field.strip_prefix(&[1])?.strip_prefix(&libdeflater::crc32(name).to_le_bytes())
        });
        unicode.map_or_else(|| self.encoding.decode(name), |it| self.encoding.utf8().decode(it))
    }
}

/// The entries of an archive, in the order of its directory.
pub(super) fn read(file: &mut (impl Read + Seek), names: &Names<'_>) -> io::Result<Vec<ZipEntry>> {
    let Extent { start, length, prefix } = locate(file)?;
    let directory = read_at(file, start, length)?;
    let mut fields = Fields(&directory);
    let mut entries = Vec::new();
    while fields.0.starts_with(CENTRAL_HEADER) {
        entries.push(entry(&mut fields, prefix, names)?);
    }
    if entries.is_empty() && length > 0 {
        return Err(damaged("central directory is empty, can't expand corrupt archive."));
    }
    Ok(entries)
}

/// Where the directory is.
struct Extent {
    start: u64,
    length: u64,
    /// The length of a launcher script or other data that the archive's offsets do not count.
    prefix: u64,
}

fn locate(file: &mut (impl Read + Seek)) -> io::Result<Extent> {
    let size = file.seek(SeekFrom::End(0))?;
    // Few archives have a comment, so look at the very end first.
    for comment in [0, usize::from(u16::MAX)] {
        let length = size.min((END_64_LENGTH + LOCATOR_LENGTH + END_LENGTH + comment) as u64);
        let tail = read_at(file, size - length, length)?;
        let end = tail.windows(END_LENGTH).rposition(|it| it.starts_with(END));
        let shows_zip64_records = |&end: &usize| end >= END_64_LENGTH + LOCATOR_LENGTH;
        if let Some(end) = end.filter(|end| shows_zip64_records(end) || length == size) {
            let (before, record) = tail.split_at(end);
            let start = size - record.len() as u64;
            return extent(find_end_64(file, before, start)?, record, start);
        }
    }
    Err(damaged("archive is not a ZIP archive"))
}

/// The place and the bytes of the Zip64 record, if the data `before` the offset `end` points to one.
fn find_end_64(
    file: &mut (impl Read + Seek),
    before: &[u8],
    end: u64,
) -> io::Result<Option<(u64, Vec<u8>)>> {
    let locator = before.last_chunk::<LOCATOR_LENGTH>();
    let Some(locator) = locator.filter(|it| it.starts_with(END_64_LOCATOR)) else {
        return Ok(None);
    };
    let Some(usual) = end.checked_sub((END_64_LENGTH + LOCATOR_LENGTH) as u64) else {
        return Ok(None);
    };
    // The locator is wrong after a launcher script, and needed if the record has extensible data.
    for start in [usual, Fields(&locator[OFFSET_IN_LOCATOR..]).u64()?.min(usual)] {
        let record = read_at(file, start, END_64_LENGTH as u64)?;
        if record.starts_with(END_64) {
            return Ok(Some((start, record)));
        }
    }
    Ok(None)
}

fn extent(end_64: Option<(u64, Vec<u8>)>, end: &[u8], end_start: u64) -> io::Result<Extent> {
    let (directory_end, length, offset) = if let Some((start, record)) = end_64 {
        let mut fields = Fields(&record[EXTENT_IN_END_64..]);
        (start, fields.u64()?, fields.u64()?)
    } else {
        let mut fields = Fields(&end[EXTENT_IN_END..]);
        (end_start, fields.u32()?.into(), fields.u32()?.into())
    };
    let misplaced = || damaged("the central directory lies outside of the file");
    let start = directory_end.checked_sub(length).ok_or_else(misplaced)?;
    Ok(Extent { start, length, prefix: start.checked_sub(offset).ok_or_else(misplaced)? })
}

fn read_at(file: &mut (impl Read + Seek), start: u64, length: u64) -> io::Result<Vec<u8>> {
    let mut bytes = vec![0; usize::try_from(length).map_err(io::Error::other)?];
    file.seek(SeekFrom::Start(start))?;
    file.read_exact(&mut bytes)?;
    Ok(bytes)
}

fn entry(fields: &mut Fields<'_>, prefix: u64, names: &Names<'_>) -> io::Result<ZipEntry> {
    let (_signature, made_by, _version) = (fields.u32()?, fields.u16()?, fields.u16()?);
    let [_, system] = made_by.to_le_bytes();
    let (flags, method, time, crc) = (fields.u16()?, fields.u16()?, fields.u32()?, fields.u32()?);
    let (compressed_size, size) = (fields.u32()?, fields.u32()?);
    let (name, extra, comment) = (fields.u16()?, fields.u16()?, fields.u16()?);
    let (_disk_and_kind, attributes, offset) = (fields.u32()?, fields.u32()?, fields.u32()?);
    let (name, extra) = (fields.bytes(name.into())?, fields.bytes(extra.into())?);
    fields.bytes(comment.into())?;

    let mut zip64 = extra_field(extra, ZIP64_FIELD).map(Fields);
    let mut widen = |value: u32| match (&mut zip64, value.into()) {
        (Some(zip64), IN_ZIP64) => zip64.u64(),
        (_, value) => Ok(value),
    };
    let mut name = names.decode(name, flags, extra);
    // Some tools for Windows write its separator.
    if system == DOS && !name.contains('/') {
        name = name.replace('\\', "/");
    }
    Ok(ZipEntry {
        name,
        time: DosTime(time),
        extra: extra.into(),
        size: widen(size)?,
        compressed_size: widen(compressed_size)?,
        offset: widen(offset)?.saturating_add(prefix),
        method: method.into(),
        crc,
        mode: if system == UNIX { attributes >> 16 } else { 0 },
        encrypted: flags & ENCRYPTED_FLAG != 0,
    })
}
