//! Files whose names a task learns only while it writes them.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{Context, Result};
use rant_fs::Stamp;

use crate::Record;

/// One run of a task that unpacks archives.
pub struct Extraction {
    record: Record<()>,
    /// Each file that the archives hold, with the stamp that it had before, and its archive.
    files: HashMap<PathBuf, (Option<Stamp>, Option<Arc<Path>>)>,
    archive: Option<Arc<Path>>,
}

impl Extraction {
    /// Starts a run, if the build is incremental.
    pub fn begin(destination: &Path, archives: &[&Path], build: &Context) -> Option<Self> {
        // Outside the project a folder may collect what several archives hold.
        let is_in_project = destination.starts_with(build.base_dir());
        let record = Record::open(destination, if is_in_project { &[] } else { archives }, build)?;
        Some(Self { record, files: HashMap::new(), archive: None })
    }

    /// Notes which file the entries that follow come from, if it is one.
    pub fn start_archive(&mut self, archive: Option<&Path>) {
        self.archive = archive.map(Arc::from);
    }

    /// Notes that an entry belongs at `path`, before it is written or skipped.
    pub fn expect(&mut self, path: &Path, is_dir: bool) {
        if is_dir {
            self.record.wanted_folders.insert(path.to_owned());
        } else {
            self.files
                .entry(path.to_owned())
                .or_insert_with(|| (Stamp::of(path), self.archive.clone()));
        }
    }

    /// Removes the files whose entries are gone. Call this once all archives are read.
    pub fn finish(mut self) -> Result<()> {
        self.record.remove_copies(|file| self.files.contains_key(file))
    }
}

impl Drop for Extraction {
    fn drop(&mut self) {
        for (file, (before, archive)) in &self.files {
            if self.record.is_made_earlier(file) {
                self.record.forget(file);
            } else if Stamp::of(file) != *before {
                self.record.add_copy(file, archive.as_deref());
            }
        }
    }
}
