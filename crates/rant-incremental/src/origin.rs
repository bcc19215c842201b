//! Whether a copy may go with its source.
//!
//! A copy in a build folder is stale once the user deletes its source. But a copy in a folder of
//! releases, whose source a `clean` deletes, may be the last one.

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use parking_lot::Mutex;
use rant_engine::paths;
use rant_fs::Stamp;
use serde::{Deserialize, Serialize};

/// The file that an output was copied or unpacked from.
#[derive(Serialize, Deserialize)]
pub(crate) struct Origin {
    file: String,
    /// Whether a build has made or deleted it. Otherwise it is the user's.
    is_of_build: bool,
}

/// What builds have done to files.
#[derive(Default)]
pub(crate) struct Changes {
    /// The files and folders that the tasks of this build have written or deleted.
    pub(crate) by_tasks: Mutex<HashSet<PathBuf>>,
    /// The outputs that this or an earlier build has removed as stale.
    pub(crate) stale: Mutex<BTreeSet<String>>,
}

/// What an origin is judged by.
pub(crate) struct BuildFacts<'a> {
    pub(crate) changes: &'a Changes,
    pub(crate) project: &'a Path,
    pub(crate) started: SystemTime,
    /// Whether an earlier task has a file among its outputs.
    pub(crate) is_claimed: &'a dyn Fn(&Path) -> bool,
}

impl Changes {
    /// Ends the build, and gives what its tasks have deleted.
    pub(crate) fn finish(&self) -> HashSet<PathBuf> {
        let mut stale = self.stale.lock();
        stale.retain(|file| !paths::from_text(file).exists());
        let mut changed = std::mem::take(&mut *self.by_tasks.lock());
        changed.retain(|it| !it.exists() && !stale.contains(&*paths::to_text(it)));
        changed
    }
}

impl Origin {
    pub(crate) fn new(file: &Path, facts: &BuildFacts<'_>) -> Self {
        Self { file: paths::to_text(file).into_owned(), is_of_build: is_made_now(file, facts) }
    }

    pub(crate) fn exists(&self) -> bool {
        paths::from_text(&self.file).exists()
    }

    /// Whether `copy`, which its task no longer makes, can be removed without loss.
    pub(crate) fn is_copy_stale(&self, copy: &Path, facts: &BuildFacts<'_>) -> bool {
        let file = paths::from_text(&self.file);
        if file.exists() {
            // What the build no longer makes, such as the jar of an earlier version, goes with the next `clean`.
            return !self.is_of_build || is_made_now(&file, facts);
        }
        let is_users = !self.is_of_build && !is_among(&file, &facts.changes.by_tasks.lock());
        facts.changes.stale.lock().contains(&self.file)
            || is_users && copy.starts_with(facts.project)
    }

    pub(crate) fn note_deleted(&mut self, deleted: &HashSet<PathBuf>) {
        self.is_of_build |= is_among(&paths::from_text(&self.file), deleted);
    }
}

/// Whether this build has written `file`, or found it up to date. Programs show only in its times.
fn is_made_now(file: &Path, facts: &BuildFacts<'_>) -> bool {
    (facts.is_claimed)(file)
        || is_among(file, &facts.changes.by_tasks.lock())
        || Stamp::of(file).is_some_and(|it| it.has_changed_since(facts.started))
}

fn is_among(file: &Path, paths: &HashSet<PathBuf>) -> bool {
    file.ancestors().any(|it| paths.contains(it))
}
