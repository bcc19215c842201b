//! A tar stream in a file, so that its entries can be read in any order without starting over.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::PathBuf;
use std::sync::Arc;

use parking_lot::Mutex;
use rant_engine::Context;

use crate::resource::Resource;

pub(super) enum Storage {
    /// The archive itself. It is opened at each use, so that there may be any number of them.
    File(PathBuf),
    /// A copy that has no name, and so cannot outlast the process.
    Copy(Arc<Mutex<File>>),
}

impl Storage {
    pub(super) fn of(archive: &Resource, build: &Context) -> io::Result<Self> {
        if let Some(path) = archive.file() {
            return Ok(Self::File(path.to_owned()));
        }
        let mut copy = tempfile::tempfile()?;
        io::copy(&mut archive.open(build)?, &mut copy)?;
        Ok(Self::Copy(Arc::new(Mutex::new(copy))))
    }

    pub(super) fn open(&self, build: &Context) -> io::Result<Cursor> {
        let file = match self {
            Self::File(path) => Arc::new(Mutex::new(build.files().open(path)?)),
            Self::Copy(file) => Arc::clone(file),
        };
        Ok(Cursor { file, position: 0 })
    }
}

/// One reader's place in a file that others may be reading too.
pub(super) struct Cursor {
    file: Arc<Mutex<File>>,
    position: u64,
}

impl Read for Cursor {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut file = self.file.lock();
        file.seek(SeekFrom::Start(self.position))?;
        file.read(buffer).inspect(|&length| self.position += length as u64)
    }
}

impl Seek for Cursor {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let mut file = self.file.lock();
        file.seek(SeekFrom::Start(self.position))?;
        file.seek(to).inspect(|&position| self.position = position)
    }
}
