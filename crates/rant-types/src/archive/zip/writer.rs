//! Writes a zip file whose entries are resources.

use std::fs::File;
use std::io::{self, Seek, Write};

use rant_archive::zip::{self, Source};
use rant_engine::Context;

use super::{Naming, Zip64Mode, ZipEntry, ZipMember};
use crate::resource::{Reader, Resource};

/// An entry to be written.
pub type NewEntry = zip::NewEntry<Data>;

/// What an entry holds.
pub enum Data {
    /// Nothing.
    Directory,
    /// These bytes.
    Bytes(Vec<u8>),
    /// The content of a resource.
    Resource(Resource),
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
        let Self { naming, level, zip64, comment, build } = *self;
        let (naming, zip64, source) = (naming.into(), zip64.into(), Resources(build));
        zip::ZipWriter { naming, level, zip64, comment, source }.write(entries, out)
    }
}

struct Resources<'a>(&'a Context);

impl Source for Resources<'_> {
    type Data = Data;
    type Archive = File;

    fn size(&self, data: &Data) -> Option<u64> {
        match data {
            Data::Directory => Some(0),
            Data::Bytes(bytes) => Some(bytes.len() as u64),
            Data::Resource(resource) => resource.stat()?.size,
        }
    }

    fn open(&self, data: &Data) -> io::Result<Reader> {
        Ok(match data {
            Data::Directory => Box::new(io::empty()),
            Data::Bytes(bytes) => Box::new(io::Cursor::new(bytes.clone())),
            Data::Resource(resource) => resource.open(self.0)?,
        })
    }

    fn origin<'a>(
        &self,
        data: &'a Data,
    ) -> Option<(&'a ZipEntry, impl FnOnce() -> io::Result<File>)> {
        let Data::Resource(resource) = data else { return None };
        let member = resource.content::<ZipMember>()?;
        Some((member.entry(), || self.0.files().open(member.index().path())))
    }
}
