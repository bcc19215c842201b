//! Files whose names a task learns only while it writes them.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use rant_engine::{Context, Result};
use rant_fs::Stamp;

use crate::Record;

/// One run of a task that unpacks archives.
pub struct Extraction {
    record: Record<()>,
    /// Each file that the archives hold, with the stamp that it had before.
    files: HashMap<PathBuf, Option<Stamp>>,
}

impl Extraction {
    /// Starts a run, if the build is incremental.
    pub fn begin(destination: &Path, archives: &[&Path], build: &Context) -> Option<Self> {
        // Outside the project a folder may collect what several archives hold.
        let is_in_project = destination.starts_with(build.base_dir());
        let record = Record::open(destination, if is_in_project { &[] } else { archives }, build)?;
        Some(Self { record, files: HashMap::new() })
    }

    /// Notes that an entry belongs at `path`, before it is written or skipped.
    pub fn expect(&mut self, path: &Path, is_dir: bool) {
        if is_dir {
            self.record.wanted_folders.insert(path.to_owned());
        } else {
            self.files.entry(path.to_owned()).or_insert_with(|| Stamp::of(path));
        }
    }

    /// Removes the files whose entries are gone. Call this once all archives are read.
    pub fn finish(mut self) -> Result<()> {
        let earlier = self.record.files().into_iter();
        let mut gone = earlier.filter(|file| !self.files.contains_key(file));
        gone.try_for_each(|file| self.record.remove_for_good(&file))
    }
}

impl Drop for Extraction {
    fn drop(&mut self) {
        for (file, before) in &self.files {
            if self.record.is_made_earlier(file) {
                self.record.forget(file);
            } else if Stamp::of(file) != *before {
                self.record.add(file);
            }
        }
    }
}
