//! A build as an editor sees it: with unsaved text, malformed files, and little time.

use std::collections::HashMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use rant_xml::Source;

use crate::{Context, Error, ErrorKind};

/// A larger file would take too long to read, and too much memory.
const MOST_BYTES: u64 = 256 << 20;

/// What an editor adds to a build. Give it to [`Engine::editing`](crate::Engine::editing).
pub struct Editing {
    unsaved: HashMap<PathBuf, Arc<Source>>,
    time_limit: Duration,
    started: Mutex<Instant>,
}

impl Editing {
    /// The texts in `unsaved` stand for the files of those absolute, normalized paths. Tasks and
    /// scans are called off after `time_limit`.
    pub fn new(unsaved: HashMap<PathBuf, Arc<Source>>, time_limit: Duration) -> Self {
        Self { unsaved, time_limit, started: Mutex::new(Instant::now()) }
    }
}

impl Context {
    fn editing(&self) -> Option<&Editing> {
        self.project.engine.editing.as_ref()
    }

    /// Whether the build only serves an editor. Then rant starts no program for its own needs either.
    pub fn is_editing(&self) -> bool {
        self.editing().is_some()
    }

    /// The editor's text of a file, which counts in place of what is saved.
    pub fn unsaved(&self, file: &Path) -> Option<&Arc<Source>> {
        self.editing()?.unsaved.get(file)
    }

    /// Whether an editor's time limit has passed.
    pub fn is_out_of_time(&self) -> bool {
        self.editing().is_some_and(|it| it.started.lock().elapsed() > it.time_limit)
    }

    /// Gives the next piece of work the whole of an editor's time limit.
    pub fn restart_clock(&self) {
        self.editing().into_iter().for_each(|it| *it.started.lock() = Instant::now());
    }

    /// Refuses, for an editor, a file whose reading might not end.
    pub(crate) fn unless_endless(&self, file: &Path) -> io::Result<()> {
        let is_endless =
            |it: std::fs::Metadata| !it.is_dir() && (!it.is_file() || it.len() > MOST_BYTES);
        if self.is_editing() && file.metadata().is_ok_and(is_endless) {
            let message = format_args!("{} is a pipe, a device or too large", file.display());
            return Err(Error::new(message).with_kind(ErrorKind::Unavailable).into());
        }
        Ok(())
    }
}
