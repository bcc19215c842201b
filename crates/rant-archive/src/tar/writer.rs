//! Writes a tar stream.

use std::io::{self, Read, Write};
use std::time::{SystemTime, UNIX_EPOCH};

use tar::{EntryType, Header};

use super::{BLOCK, TarEntry};
use crate::{Error, NameCodec};

/// The room for a name in a header, which includes a closing zero.
pub const NAME_FIELD: usize = 100;
/// Archives end on a whole tape record.
const RECORD: u64 = 20 * BLOCK;

/// How to store a name that does not fit into a header.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LongNames {
    /// Cut it short.
    Truncate,
    /// In an entry of its own, as GNU tar does.
    Gnu,
    /// In a PAX header.
    Posix,
}

/// A tar stream that is being written.
pub struct TarWriter<W> {
    out: W,
    written: u64,
    names: Box<dyn NameCodec>,
    long_names: LongNames,
}

impl<W: Write> TarWriter<W> {
    /// Starts an archive in `out`.
    pub fn new(out: W, names: impl NameCodec + 'static, long_names: LongNames) -> Self {
        Self { out, written: 0, names: Box::new(names), long_names }
    }

    /// Adds an entry. It is an error if the content is not of the entry's size.
    pub fn add(&mut self, entry: &TarEntry, content: impl Read) -> io::Result<()> {
        let name = self.names.encode(&entry.name);
        match self.long_names {
            _ if name.len() < NAME_FIELD => {}
            LongNames::Truncate => {}
            LongNames::Gnu => {
                self.extension(
                    EntryType::GNULongName,
                    b"././@LongLink",
                    &[&name[..], &[0]].concat(),
                )?;
            }
            LongNames::Posix => {
                let path = pax_record("path", &self.names.utf8().encode(&entry.name));
                self.extension(EntryType::XHeader, b"./PaxHeaders.X/name", &path)?;
            }
        }
        let kind = if entry.is_dir() { EntryType::Directory } else { EntryType::Regular };
        let mut header = header(kind, &name, entry.size);
        header.set_mode(entry.mode);
        header.set_uid(entry.owner.uid);
        header.set_gid(entry.owner.gid);
        set_time(&mut header, entry.modified);
        if let Some(fields) = header.as_ustar_mut() {
            fill(&mut fields.uname, &self.names.encode(&entry.owner.user));
            fill(&mut fields.gname, &self.names.encode(&entry.owner.group));
        }
        if self.append(header, content.take(entry.size + 1))? != entry.size {
            return Err(Error::Changed(entry.name.clone()).into());
        }
        Ok(())
    }

    /// Ends the archive, and returns what it was written to.
    pub fn finish(mut self) -> io::Result<W> {
        self.pad_to((self.written + 2 * BLOCK).next_multiple_of(RECORD))?;
        Ok(self.out)
    }

    fn extension(&mut self, kind: EntryType, name: &[u8], data: &[u8]) -> io::Result<()> {
        self.append(header(kind, name, data.len() as u64), data).map(drop)
    }

    fn append(&mut self, mut header: Header, mut content: impl Read) -> io::Result<u64> {
        header.set_cksum();
        self.out.write_all(header.as_bytes())?;
        let size = io::copy(&mut content, &mut self.out)?;
        self.written += BLOCK + size;
        self.pad_to(self.written.next_multiple_of(BLOCK))?;
        Ok(size)
    }

    fn pad_to(&mut self, length: u64) -> io::Result<()> {
        self.out.write_all(&vec![0; (length - self.written) as usize])?;
        self.written = length;
        Ok(())
    }
}

/// The name is set by hand, because the tar crate refuses `..` and a leading `/`.
fn header(kind: EntryType, name: &[u8], size: u64) -> Header {
    let mut header = Header::new_ustar();
    fill(&mut header.as_old_mut().name, name);
    header.set_entry_type(kind);
    header.set_size(size);
    header.set_mode(0o644);
    header.set_uid(0);
    header.set_gid(0);
    header
}

/// A time before 1970 is written as GNU tar does, in two's complement.
fn set_time(header: &mut Header, time: SystemTime) {
    match time.duration_since(UNIX_EPOCH) {
        Ok(after) => header.set_mtime(after.as_secs()),
        Err(before) => {
            let seconds = before.duration().as_nanos().div_ceil(1_000_000_000).cast_signed();
            let [_, _, _, _, field @ ..] = (-seconds).to_be_bytes();
            header.as_old_mut().mtime = field;
        }
    }
}

fn fill(field: &mut [u8], bytes: &[u8]) {
    let length = bytes.len().min(field.len());
    field[..length].copy_from_slice(&bytes[..length]);
}

/// `length key=value`, where the length counts its own digits.
fn pax_record(key: &str, value: &[u8]) -> Vec<u8> {
    let rest = [b" ", key.as_bytes(), b"=", value, b"\n"].concat();
    let with_digits_of = |length: usize| rest.len() + length.to_string().len();
    [with_digits_of(with_digits_of(rest.len())).to_string().into_bytes(), rest].concat()
}
