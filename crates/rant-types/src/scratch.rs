//! Temporary directories that do not outlast an interrupted build.

use std::fs;
use std::path::{Path, PathBuf};

use parking_lot::Mutex;
use rant_engine::{At, Closing, Context, Result, Stage};
use tempfile::TempDir;

use crate::output::TEMPORARY_PREFIX;

/// A new directory inside `parent`. It is removed when it is dropped, or else when the build ends.
pub fn directory_in(parent: &Path, build: &Context) -> Result<TempDir> {
    let directory = TempDir::with_prefix_in(TEMPORARY_PREFIX, parent).at(parent)?;
    Leftovers::of(build).0.lock().push(directory.path().to_owned());
    Ok(directory)
}

#[derive(Default)]
struct Leftovers(Mutex<Vec<PathBuf>>);

impl Closing for Leftovers {
    const STAGE: Stage = Stage::Files;
}

impl Drop for Leftovers {
    #[expect(clippy::disallowed_methods, reason = "no task runs any more")]
    fn drop(&mut self) {
        self.0.get_mut().iter().for_each(|directory| _ = fs::remove_dir_all(directory));
    }
}
