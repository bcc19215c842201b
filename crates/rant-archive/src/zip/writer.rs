//! Writes a zip file from a list of entries, in their order.

use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};

use flate2::CrcReader;

use super::format::IN_ZIP64;
use super::header::{self, Header, Summary};
use super::packer::{self, Piece};
use super::{DosTime, Method, Naming, Zip64Mode, ZipEntry};
use crate::deflate::Deflater;
use crate::exact::Exact;
use crate::{Error, Reader};

const BUFFER_SIZE: usize = 256 << 10;

/// An entry to be written.
pub struct NewEntry<D> {
    /// The path inside the archive. A directory's ends with `/`.
    pub name: String,
    /// What the [`Source`] makes its content from.
    pub data: D,
    /// When it last changed.
    pub modified: DosTime,
    /// The Unix type and permissions.
    pub mode: u32,
    /// Whether to compress it.
    pub deflate: bool,
    /// Its block of extra fields.
    pub extra: Vec<u8>,
}

/// Gives the content of new entries. Several threads ask at once.
pub trait Source: Sync {
    /// What an entry has in place of its content.
    type Data: Sync;
    /// Another zip file, whose entries are copied.
    type Archive: Read + Seek;

    /// The length of the content, if that is known without reading it.
    fn size(&self, data: &Self::Data) -> Option<u64>;

    /// The content.
    fn open(&self, data: &Self::Data) -> io::Result<Reader>;

    /// The entry of another zip file that `data` stands for, with a way to open that file.
    /// Its content need not be compressed again.
    fn origin<'a>(
        &self,
        data: &'a Self::Data,
    ) -> Option<(&'a ZipEntry, impl FnOnce() -> io::Result<Self::Archive>)>;
}

/// The settings that apply to a whole archive.
pub struct ZipWriter<'a, S> {
    /// How names are stored.
    pub naming: Naming<'a>,
    /// The effort of compression, from 0 to 9. Without it, data that is compressed stays as it is.
    pub level: Option<u32>,
    /// When to use Zip64.
    pub zip64: Zip64Mode,
    /// The archive's comment.
    pub comment: &'a str,
    /// What gives the content of the entries.
    pub source: S,
}

impl<S: Source> ZipWriter<'_, S> {
    /// Writes the archive. The bytes depend on the entries alone, and not on the machine.
    pub fn write(&self, entries: &[NewEntry<S::Data>], out: impl Write + Seek) -> io::Result<()> {
        let is_crowded = entries.len() >= usize::from(u16::MAX);
        self.uses_zip64(is_crowded, || Error::TooManyEntries)?;
        let out = BufWriter::with_capacity(BUFFER_SIZE, out);
        let mut archive = Archive { writer: self, out, offset: 0, directory: Vec::new() };
        packer::for_each(self, entries, |entry, piece| archive.add(entry, piece))?;

        let Archive { mut out, offset, mut directory, .. } = archive;
        let is_large = offset.max(directory.len() as u64) >= IN_ZIP64;
        let zip64 =
            self.uses_zip64(is_crowded || is_large, || Error::TooLarge("archive".to_owned()))?;
        let comment = self.naming.encoding.encode(self.comment);
        header::end(&mut directory, entries.len(), offset, zip64, &comment)?;
        out.write_all(&directory)?;
        out.flush()
    }

    fn uses_zip64(&self, is_needed: bool, why: impl Fn() -> Error) -> io::Result<bool> {
        match self.zip64 {
            Zip64Mode::Never if is_needed => Err(why().into()),
            mode => Ok(is_needed || mode == Zip64Mode::Always),
        }
    }

    /// The entry's data as another archive has it, if that is the form that is wanted.
    pub(super) fn open_compressed(
        &self,
        entry: &NewEntry<S::Data>,
    ) -> io::Result<Option<(Summary, Exact<S::Archive>)>> {
        let wants_it = entry.deflate && self.level.is_none();
        let origin = self.source.origin(&entry.data).filter(|_| wants_it);
        let Some((old, open)) = origin.filter(|(old, _)| old.method == Method::Deflated) else {
            return Ok(None);
        };
        let summary =
            Summary { crc: old.crc, size: old.size, compressed_size: old.compressed_size };
        Ok(Some((summary, old.open_raw(open()?)?)))
    }
}

/// An archive that is being written.
struct Archive<'a, S, W: Write> {
    writer: &'a ZipWriter<'a, S>,
    out: BufWriter<W>,
    offset: u64,
    directory: Vec<u8>,
}

impl<S: Source, W: Write + Seek> Archive<'_, S, W> {
    fn add(&mut self, entry: &NewEntry<S::Data>, piece: Piece) -> io::Result<()> {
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
        let zip64 = self.writer.uses_zip64(is_large, || Error::TooLarge(whose.to_owned()))?;
        header.central(summary, self.offset, zip64, &mut self.directory)?;
        self.offset += local.len() as u64 + summary.compressed_size;
        Ok(())
    }

    /// Writes the data behind a blank header, which is filled in afterwards.
    fn stream(
        &mut self,
        entry: &NewEntry<S::Data>,
        header: &Header<'_, S::Data>,
        local: &mut Vec<u8>,
    ) -> io::Result<Summary> {
        let may_overflow =
            self.writer.source.size(&entry.data).is_none_or(|size| size >= IN_ZIP64 / 2);
        let zip64 = match self.writer.zip64 {
            Zip64Mode::AsNeeded => may_overflow,
            mode => mode == Zip64Mode::Always,
        };
        header.local(Summary::default(), zip64, local)?;
        self.out.write_all(local)?;
        let summary = self.copy(entry)?;
        if summary.needs_zip64() && !zip64 {
            return Err(Error::TooLarge(entry.name.clone()).into());
        }
        local.clear();
        header.local(summary, zip64, local)?;
        self.out.seek(SeekFrom::Start(self.offset))?;
        self.out.write_all(local)?;
        self.out.seek(SeekFrom::End(0))?;
        Ok(summary)
    }

    fn copy(&mut self, entry: &NewEntry<S::Data>) -> io::Result<Summary> {
        if let Some((summary, mut data)) = self.writer.open_compressed(entry)? {
            io::copy(&mut data, &mut self.out)?;
            return Ok(summary);
        }
        let mut content = CrcReader::new(self.writer.source.open(&entry.data)?);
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
