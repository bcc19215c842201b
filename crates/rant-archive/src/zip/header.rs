//! Writes the records around an entry's data, and those that end the archive.

use std::io;

use super::NewEntry;
use super::format::{
    CENTRAL_HEADER, DEFLATED, END, END_64, END_64_LENGTH, END_64_LOCATOR, IN_ZIP64, LOCAL_HEADER,
    STORED, UNICODE_PATH_FIELD, UNIX, UTF8_FLAG, ZIP64_FIELD,
};
use crate::{Error, NameCodec};

/// The versions of the format that brought plain entries, Deflate and Zip64.
const VERSION_STORED: u8 = 10;
const VERSION: u8 = 20;
const VERSION_64: u8 = 45;
const DOS_READ_ONLY: u32 = 0x01;
const DOS_DIRECTORY: u32 = 0x10;

/// When to use the records that lift the limits of 4 GiB and 65,535 entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zip64Mode {
    /// Never: an archive past the limits is an error.
    Never,
    /// For every entry.
    Always,
    /// Where a limit is passed.
    AsNeeded,
}

/// Which names to store a second time, as UTF-8.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnicodeFields {
    /// None.
    Never,
    /// All.
    Always,
    /// Those that the encoding cannot express.
    NotEncodeable,
}

/// How the names of entries are stored.
#[derive(Clone, Copy)]
pub struct Naming<'a> {
    /// The charset of the names in the archive.
    pub encoding: &'a dyn NameCodec,
    /// Whether to mark the names that are in UTF-8.
    pub marks_utf8: bool,
    /// Whether to use UTF-8 for a name that `encoding` cannot express.
    pub falls_back_to_utf8: bool,
    /// Which names to store a second time, in an extra field.
    pub unicode_fields: UnicodeFields,
}

/// What is known about an entry's data once it has been read.
#[derive(Clone, Copy, Default)]
pub(super) struct Summary {
    pub(super) crc: u32,
    pub(super) size: u64,
    pub(super) compressed_size: u64,
}

impl Summary {
    pub(super) fn needs_zip64(&self) -> bool {
        self.size.max(self.compressed_size) >= IN_ZIP64
    }
}

/// An entry with its name in bytes.
pub(super) struct Header<'a, D> {
    entry: &'a NewEntry<D>,
    name: Vec<u8>,
    extra: Vec<u8>,
    flags: u16,
}

impl<'a, D> Header<'a, D> {
    pub(super) fn new(entry: &'a NewEntry<D>, naming: Naming<'_>) -> Self {
        let fits = naming.encoding.can_encode(&entry.name);
        let falls_back = !fits && naming.falls_back_to_utf8;
        let encoding = if falls_back { naming.encoding.utf8() } else { naming.encoding };
        let name = encoding.encode(&entry.name);
        let is_marked = falls_back || encoding.is_utf8() && naming.marks_utf8;
        let flags = if is_marked && str::from_utf8(&name).is_ok() { UTF8_FLAG } else { 0 };

        let mut extra = entry.extra.clone();
        let repeats = naming.unicode_fields;
        if repeats == UnicodeFields::Always || repeats == UnicodeFields::NotEncodeable && !fits {
            let checksum = libdeflater::crc32(&name).to_le_bytes();
            let data = [&[1], &checksum[..], entry.name.as_bytes()].concat();
            Record(&mut extra).field(UNICODE_PATH_FIELD, &data);
        }
        Self { entry, name, extra, flags }
    }

    /// Appends the record that precedes the data. Its length does not depend on `summary`.
    pub(super) fn local(&self, summary: Summary, zip64: bool, out: &mut Vec<u8>) -> io::Result<()> {
        let extra = self.extra_with(zip64.then_some([summary.size, summary.compressed_size]));
        let mut record = Record(out);
        let elsewhere = Summary { size: IN_ZIP64, compressed_size: IN_ZIP64, ..summary };
        self.shared_fields(
            if zip64 { elsewhere } else { summary },
            zip64,
            &extra,
            record.bytes(LOCAL_HEADER),
        )?;
        record.bytes(&self.name).bytes(&extra);
        Ok(())
    }

    /// Appends the record of the central directory.
    pub(super) fn central(
        &self,
        summary: Summary,
        offset: u64,
        zip64: bool,
        out: &mut Vec<u8>,
    ) -> io::Result<()> {
        // `java -jar` cannot follow a value into the Zip64 field, so only large ones go there.
        let wide = [summary.size, summary.compressed_size, offset]
            .into_iter()
            .filter(|&value| value >= IN_ZIP64);
        let extra = self.extra_with(zip64.then_some(wide));
        let mode = self.entry.mode;
        let read_only = if mode & 0o200 == 0 { DOS_READ_ONLY } else { 0 };
        let directory = if self.entry.name.ends_with('/') { DOS_DIRECTORY } else { 0 };

        let mut record = Record(out);
        record.bytes(CENTRAL_HEADER).bytes(&[if zip64 { VERSION_64 } else { VERSION }, UNIX]);
        self.shared_fields(summary, zip64, &extra, &mut record)?;
        let no_comment_disk_or_kind = [0; 6];
        record.bytes(&no_comment_disk_or_kind).u32((mode << 16) | read_only | directory);
        record.narrow(offset).bytes(&self.name).bytes(&extra);
        Ok(())
    }

    fn shared_fields(
        &self,
        summary: Summary,
        zip64: bool,
        extra: &[u8],
        record: &mut Record<'_>,
    ) -> io::Result<()> {
        let (version, method) =
            if self.entry.deflate { (VERSION, DEFLATED) } else { (VERSION_STORED, STORED) };
        record.u16(if zip64 { VERSION_64 } else { version }.into()).u16(self.flags).u16(method);
        record.u32(self.entry.modified.0).u32(summary.crc);
        record.narrow(summary.compressed_size).narrow(summary.size);
        record.u16(length_of(&self.name, "name")?).u16(length_of(extra, "extra field")?);
        Ok(())
    }

    fn extra_with(&self, zip64: Option<impl IntoIterator<Item = u64>>) -> Vec<u8> {
        let mut extra = Vec::new();
        if let Some(values) = zip64 {
            let data: Vec<_> = values.into_iter().flat_map(u64::to_le_bytes).collect();
            Record(&mut extra).field(ZIP64_FIELD, &data);
        }
        extra.extend(&self.extra);
        extra
    }
}

/// Ends a central `directory` of `count` records, which will be written at `offset`.
pub(super) fn end(
    directory: &mut Vec<u8>,
    count: usize,
    offset: u64,
    zip64: bool,
    comment: &[u8],
) -> io::Result<()> {
    let length = directory.len() as u64;
    let mut record = Record(directory);
    if zip64 {
        let rest = END_64_LENGTH - END_64.len() - size_of::<u64>();
        record.bytes(END_64).u64(rest as u64).u16(VERSION_64.into()).u16(VERSION_64.into()).u64(0);
        record.u64(count as u64).u64(count as u64).u64(length).u64(offset);
        record.bytes(END_64_LOCATOR).u32(0).u64(offset + length).u32(1);
    }
    let count = u16::try_from(count).unwrap_or(u16::MAX);
    record.bytes(END).u32(0).u16(count).u16(count).narrow(length).narrow(offset);
    record.u16(length_of(comment, "comment")?).bytes(comment);
    Ok(())
}

fn length_of(bytes: &[u8], what: &'static str) -> io::Result<u16> {
    bytes.len().try_into().map_err(|_| Error::TooLong(what).into())
}

/// Appends little-endian fields.
pub(super) struct Record<'a>(pub(super) &'a mut Vec<u8>);

impl Record<'_> {
    fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        self.0.extend_from_slice(bytes);
        self
    }

    fn u16(&mut self, value: u16) -> &mut Self {
        self.bytes(&value.to_le_bytes())
    }

    fn u32(&mut self, value: u32) -> &mut Self {
        self.bytes(&value.to_le_bytes())
    }

    fn u64(&mut self, value: u64) -> &mut Self {
        self.bytes(&value.to_le_bytes())
    }

    /// Four bytes, which point to a Zip64 record if the value does not fit.
    fn narrow(&mut self, value: u64) -> &mut Self {
        self.u32(value.try_into().unwrap_or(u32::MAX))
    }

    /// An extra field. One that is too long makes its block too long, which is refused later.
    pub(super) fn field(&mut self, id: u16, data: &[u8]) {
        self.u16(id).u16(data.len().try_into().unwrap_or(u16::MAX)).bytes(data);
    }
}
