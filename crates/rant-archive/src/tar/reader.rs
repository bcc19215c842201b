//! Reads a tar stream from front to back, or lists it to read its entries in any order.

use std::io::{self, Read, Seek, SeekFrom};

use super::header::{self, Found};
use super::sparse::Filled;
use super::{BLOCK, TarEntry};
use crate::NameCodec;
use crate::exact::Exact;

/// Calls `visit` with each entry and its content.
///
/// A volume label and a global pax header count as files, as they do to a tar that knows neither.
pub fn read_each(
    mut input: impl Read,
    names: impl NameCodec,
    mut visit: impl FnMut(&TarEntry, &mut dyn Read) -> io::Result<()>,
) -> io::Result<()> {
    while let Some(found) = header::next(&mut input, &names)? {
        let mut data = input.by_ref().take(found.stored);
        visit(&found.entry, &mut Filled::new(&mut data, &found))?;
        let rest = data.limit() + found.stored.next_multiple_of(BLOCK) - found.stored;
        io::copy(&mut Exact::new(&mut input, rest), &mut io::sink())?;
    }
    Ok(())
}

/// The entries, in their order. Their content is not read.
pub fn list(mut input: impl Read + Seek, names: impl NameCodec) -> io::Result<Vec<Listed>> {
    let mut all = Vec::new();
    while let Some(found) = header::next(&mut input, &names)? {
        let offset = input.stream_position()?;
        input.seek(SeekFrom::Start(offset.saturating_add(found.stored.next_multiple_of(BLOCK))))?;
        all.push(Listed { found, offset });
    }
    Ok(all)
}

/// An entry, and its place in the archive.
pub struct Listed {
    found: Found,
    offset: u64,
}

impl Listed {
    /// What the archive says about it.
    pub fn entry(&self) -> &TarEntry {
        &self.found.entry
    }

    /// Its content, from the `archive` that was listed.
    pub fn open<R: Read + Seek>(&self, mut archive: R) -> io::Result<impl Read + use<R>> {
        archive.seek(SeekFrom::Start(self.offset))?;
        Ok(Filled::new(archive, &self.found))
    }
}
