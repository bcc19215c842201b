//! The entries of a zip file, in their order and by name.

use std::io::{self, Read, Seek};
use std::sync::OnceLock;

use super::ZipEntry;
use super::directory::{self, Names};
use crate::NameCodec;

/// What the central directory of a zip file lists.
pub struct Listing {
    entries: Vec<ZipEntry>,
    by_name: OnceLock<Vec<usize>>,
}

impl Listing {
    /// Reads it, with or without regard for the extra fields that repeat a name in UTF-8.
    pub fn read(
        mut archive: impl Read + Seek,
        encoding: &dyn NameCodec,
        from_unicode_fields: bool,
    ) -> io::Result<Self> {
        let entries = directory::read(&mut archive, &Names { encoding, from_unicode_fields })?;
        Ok(Self { entries, by_name: OnceLock::new() })
    }

    /// Every entry, in the archive's order. Several may share a name.
    pub fn entries(&self) -> &[ZipEntry] {
        &self.entries
    }

    /// Where the entries of this name are, in the archive's order.
    pub fn positions(&self, name: &str) -> &[usize] {
        let name_at = |at: usize| self.entries[at].name.as_str();
        let by_name = self.by_name.get_or_init(|| {
            let mut order: Vec<_> = (0..self.entries.len()).collect();
            order.sort_by_key(|&at| name_at(at));
            order
        });
        let rest = &by_name[by_name.partition_point(|&at| name_at(at) < name)..];
        &rest[..rest.partition_point(|&at| name_at(at) == name)]
    }
}
