//! Writes a zip file from a list of entries, in their order.

use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};

use flate2::CrcReader;
use rant_engine::Context;

use super::format::IN_ZIP64;
use super::header::{self, Header, Summary};
use super::packer::{self, Piece};
use super::{DosTime, Method, Naming, Zip64Mode, ZipMember};
use crate::archive::deflate::Deflater;
use crate::resource::{Reader, Resource};

const BUFFER_SIZE: usize = 256 << 10;

/// An entry to be written.
pub struct NewEntry {
    /// The path inside the archive. A directory's ends with `/`.
    pub name: String,
    /// What it holds.
    pub data: Data,
    /// When it last changed.
    pub modified: DosTime,
    /// The Unix type and permissions.
    pub mode: u32,
    /// Whether to compress it.
    pub deflate: bool,
    /// Its block of extra fields.
    pub extra: Vec<u8>,
}

/// What an entry holds.
pub enum Data {
    /// Nothing.
    Directory,
    /// These bytes.
    Bytes(Vec<u8>),
    /// The content of a resource.
    Resource(Resource),
}

impl NewEntry {
    /// The length of the content, if that is known without reading it.
    pub(super) fn size(&self) -> Option<u64> {
        match &self.data {
            Data::Directory => Some(0),
            Data::Bytes(bytes) => Some(bytes.len() as u64),
            Data::Resource(resource) => resource.stat()?.size,
        }
    }
}

/// The settings that apply to a whole archive.
pub struct ZipWriter<'a> {
    /// How names are stored.
    pub naming: &'a Naming,
    /// The effort of compression, from 0 to 9. Without it, data that is compressed stays as it is.
    pub level: Option<u32>,
    /// When to use Zip64.
    pub zip64: Zip64Mode,
    /// The archive's comment.
    pub comment: &'a str,
    /// The build in which resources are opened.
    pub build: &'a Context,
}

impl ZipWriter<'_> {
    /// Writes the archive. The bytes depend on the entries alone, and not on the machine.
    pub fn write(&self, entries: &[NewEntry], out: impl Write + Seek) -> io::Result<()> {
        let is_crowded = entries.len() >= usize::from(u16::MAX);
        self.uses_zip64(is_crowded, || "archive contains more than 65535 entries.".into())?;
        let out = BufWriter::with_capacity(BUFFER_SIZE, out);
        let mut archive = Archive { writer: self, out, offset: 0, directory: Vec::new() };
        packer::for_each(self, entries, |entry, piece| archive.add(entry, piece))?;

        let Archive { mut out, offset, mut directory, .. } = archive;
        let is_large = offset.max(directory.len() as u64) >= IN_ZIP64;
        let zip64 = self.uses_zip64(is_crowded || is_large, || too_large("archive"))?;
        let comment = self.naming.encoding.encode(self.comment);
        header::end(&mut directory, entries.len(), offset, zip64, &comment)?;
        out.write_all(&directory)?;
        out.flush()
    }

    fn uses_zip64(&self, is_needed: bool, why: impl Fn() -> String) -> io::Result<bool> {
        match self.zip64 {
            Zip64Mode::Never if is_needed => {
                Err(io::Error::new(io::ErrorKind::FileTooLarge, why()))
            }
            mode => Ok(is_needed || mode == Zip64Mode::Always),
        }
    }

    pub(super) fn open(&self, entry: &NewEntry) -> io::Result<Reader> {
        Ok(match &entry.data {
            Data::Directory => Box::new(io::empty()),
            Data::Bytes(bytes) => Box::new(io::Cursor::new(bytes.clone())),
            Data::Resource(resource) => resource.open(self.build)?,
        })
    }

    /// The entry's data as another archive has it, if that is the form that is wanted.
    pub(super) fn open_compressed(
        &self,
        entry: &NewEntry,
    ) -> io::Result<Option<(Summary, impl Read + use<>)>> {
        let Data::Resource(resource) = &entry.data else { return Ok(None) };
        let Some(member) = resource.content::<ZipMember>() else { return Ok(None) };
        let old = member.entry();
        if !entry.deflate || old.method != Method::Deflated || self.level.is_some() {
            return Ok(None);
        }
        let summary =
            Summary { crc: old.crc, size: old.size, compressed_size: old.compressed_size };
        Ok(Some((summary, member.index().open_raw(old)?)))
    }
}

/// An archive that is being written.
struct Archive<'a, W: Write> {
    writer: &'a ZipWriter<'a>,
    out: BufWriter<W>,
    offset: u64,
    directory: Vec<u8>,
}

impl<W: Write + Seek> Archive<'_, W> {
    fn add(&mut self, entry: &NewEntry, piece: Piece) -> io::Result<()> {
        let header = Header::new(entry, self.writer.naming);
        let mut local = Vec::with_capacity(64 + entry.name.len());
        let summary = match piece {
            Piece::Packed(summary, data) => {
                header.local(summary, self.writer.zip64 == Zip64Mode::Always, &mut local)?;
                self.out.write_all(&local)?;
                self.out.write_all(&data)?;
                summary
            }
            Piece::Large => self.stream(entry, &header, &mut local)?,
        };
        let whose = if summary.needs_zip64() { &entry.name } else { "archive" };
        let is_large = summary.needs_zip64() || self.offset >= IN_ZIP64;
        let zip64 = self.writer.uses_zip64(is_large, || too_large(whose))?;
        header.central(summary, self.offset, zip64, &mut self.directory)?;
        self.offset += local.len() as u64 + summary.compressed_size;
        Ok(())
    }

    /// Writes the data behind a blank header, which is filled in afterwards.
    fn stream(
        &mut self,
        entry: &NewEntry,
        header: &Header<'_>,
        local: &mut Vec<u8>,
    ) -> io::Result<Summary> {
        let may_overflow = entry.size().is_none_or(|size| size >= IN_ZIP64 / 2);
        let zip64 = match self.writer.zip64 {
            Zip64Mode::AsNeeded => may_overflow,
            mode => mode == Zip64Mode::Always,
        };
        header.local(Summary::default(), zip64, local)?;
        self.out.write_all(local)?;
        let summary = self.copy(entry)?;
        if summary.needs_zip64() && !zip64 {
            return Err(io::Error::new(io::ErrorKind::FileTooLarge, too_large(&entry.name)));
        }
        local.clear();
        header.local(summary, zip64, local)?;
        self.out.seek(SeekFrom::Start(self.offset))?;
        self.out.write_all(local)?;
        self.out.seek(SeekFrom::End(0))?;
        Ok(summary)
    }

    fn copy(&mut self, entry: &NewEntry) -> io::Result<Summary> {
        if let Some((summary, mut data)) = self.writer.open_compressed(entry)? {
            io::copy(&mut data, &mut self.out)?;
            return Ok(summary);
        }
        let mut content = CrcReader::new(self.writer.open(entry)?);
        let start = self.out.stream_position()?;
        let size = if entry.deflate {
            let mut deflater = Deflater::new(&mut self.out, self.writer.level);
            let size = deflater.copy_from(&mut content)?;
            deflater.finish()?;
            size
        } else {
            io::copy(&mut content, &mut self.out)?
        };
        let compressed_size = self.out.stream_position()? - start;
        Ok(Summary { crc: content.crc().sum(), size, compressed_size })
    }
}

fn too_large(whose: &str) -> String {
    format!("{whose}'s size exceeds the limit of 4GByte.")
}
