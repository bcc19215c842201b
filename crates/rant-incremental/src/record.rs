//! What one task remembers from its last run.

use std::collections::{BTreeSet, HashSet};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use rant_engine::{Context, Result, paths};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::Version;
use crate::history::History;
use crate::index::Entry;
use crate::origin::Origin;
use crate::outputs::{Output, Outputs, log_removal, remove_empty};

/// The files that the running task has made, and its own `notes` on them.
///
/// It is saved when it is dropped, whether the task has succeeded or not.
pub struct Record<Notes: Serialize> {
    /// What the task wants to know in the next build.
    pub notes: Notes,
    pub(crate) outputs: Outputs,
    pub(crate) history: Arc<History>,
    name: String,
    entry: Entry,
    stored: Vec<u8>,
    destination: PathBuf,
    /// The folders that may have become empty.
    pub(crate) emptied: BTreeSet<PathBuf>,
    /// The folders that stay even so.
    pub(crate) wanted_folders: HashSet<PathBuf>,
    build: Context,
}

/// Whether the build has said that its history cannot be written.
#[derive(Default)]
struct Complaint(OnceLock<()>);

impl<Notes: Serialize + DeserializeOwned + Default> Record<Notes> {
    /// The record of the running task, if the build is incremental. The file or folder that it
    /// writes, and the folders that it reads, tell it from the other tasks of its target.
    pub fn open(destination: &Path, inputs: &[&Path], build: &Context) -> Option<Self> {
        let (history, task) = (History::of(build)?, build.task()?);
        let entry = Entry::new(task, paths::to_text(destination).into_owned(), build);
        let name = history.name_for(task, &entry, inputs);
        let stored = history.storage.read(&name).unwrap_or_default();
        let (outputs, notes) = postcard::from_bytes(&stored).unwrap_or_default();
        Some(Self {
            notes,
            outputs,
            history,
            name,
            entry,
            stored,
            destination: destination.to_owned(),
            emptied: BTreeSet::new(),
            wanted_folders: HashSet::new(),
            build: build.clone(),
        })
    }
}

impl<Notes: Serialize> Record<Notes> {
    /// The files that the task has made.
    pub fn files(&self) -> Vec<PathBuf> {
        self.outputs.paths()
    }

    /// Whether the task has made `file`, whatever has become of it.
    pub fn has_made(&self, file: &Path) -> bool {
        self.outputs.files.contains_key(&*paths::to_text(file))
    }

    /// Whether `file` is as the task left it.
    pub fn is_intact(&mut self, file: &Path) -> bool {
        self.outputs.unchanged(file).is_some_and(|it| !it.is_reworked)
    }

    /// Whether an earlier task of this build has made `file`, or found it up to date.
    pub fn is_made_earlier(&self, file: &Path) -> bool {
        self.history.is_claimed(file)
    }

    /// Whether a later task writes the whole of `path`. A clean build would not find it there yet.
    pub fn is_made_later(&self, path: &Path) -> bool {
        let (index, path) = (self.history.index.lock(), paths::to_text(path));
        index.followers(&self.name).iter().any(|(_, it)| it.destination == path)
    }

    /// Removes the `chosen` files that later tasks have made in this task's destination, and will
    /// make again. Says whether there were any.
    pub fn remove_made_later(&self, chosen: impl Fn(&Path) -> bool) -> Result<bool> {
        let index = self.history.index.lock();
        let is_inside =
            |it: &Entry| paths::from_text(&it.destination).starts_with(&self.destination);
        let mut has_removed = false;
        for (name, _) in index.followers(&self.name).into_iter().filter(|(_, it)| is_inside(it)) {
            let remove = |outputs: &mut Outputs| -> Result<()> {
                for file in
                    outputs.paths().iter().filter(|it| chosen(it) && !self.is_made_earlier(it))
                {
                    has_removed |= outputs.remove(file, &self.history.changes, &self.build)?;
                }
                Ok(())
            };
            self.history.edit(name, remove).transpose()?;
        }
        Ok(has_removed)
    }

    /// Notes that the task has just written `file`.
    pub fn add(&mut self, file: &Path) {
        self.add_copy(file, None);
    }

    /// Notes that the task has just copied or unpacked `file` from `source`.
    pub(crate) fn add_copy(&mut self, file: &Path, source: Option<&Path>) {
        if let Ok(version) = Version::read(file, None) {
            let origin = source.map(|it| self.history.judge(|facts| Origin::new(it, facts)));
            let output = Output { version, is_reworked: false, origin };
            self.outputs.files.insert(paths::to_text(file).into_owned(), output);
        }
    }

    /// Forgets `file`, and leaves it where it is.
    pub fn forget(&mut self, file: &Path) {
        self.outputs.files.remove(&*paths::to_text(file));
    }

    /// Forgets `file`. It is removed if the task made it, nobody has changed it since, and no earlier
    /// task wants it. Says whether it is gone or wanted.
    pub fn remove(&mut self, file: &Path) -> Result<bool> {
        if self.is_made_earlier(file) {
            self.forget(file);
            return Ok(true);
        }
        self.emptied.extend(file.parent().map(Path::to_owned));
        self.outputs.remove(file, &self.history.changes, &self.build)
    }

    /// Like [`Self::remove`], for a file that will not be made again. It tells the user of one that stays.
    pub fn remove_for_good(&mut self, file: &Path) -> Result<()> {
        let was_there = file.exists() && !self.is_made_earlier(file);
        if self.has_made(file) {
            match self.remove(file)? {
                true if was_there => log_removal(file, &self.build),
                true => {}
                false => self.remark_on_kept(file),
            }
        }
        Ok(())
    }

    /// Removes the copies that are not `wanted` any more, but for those that may be the last.
    pub(crate) fn remove_copies(&mut self, wanted: impl Fn(&Path) -> bool) -> Result<()> {
        let mut kept = Vec::new();
        for file in self.files().into_iter().filter(|it| !wanted(it)) {
            let origin = self.outputs.origin(&file).filter(|_| file.exists());
            if origin.is_none_or(|it| self.history.judge(|facts| it.is_copy_stale(&file, facts)))
                || self.is_made_earlier(&file)
            {
                self.remove_for_good(&file)?;
            } else {
                self.forget(&file);
                kept.push(file);
            }
        }
        if let [first, rest @ ..] = &kept[..] {
            let more = if rest.is_empty() {
                String::new()
            } else {
                format!(", as do {} more", rest.len())
            };
            self.build.remark(format_args!(
                "{} has lost its source, but may be the last copy and stays{more}",
                first.display()
            ));
        }
        Ok(())
    }

    /// Tells the user of a file that a clean build would not make, and that could not be removed.
    pub fn remark_on_kept(&self, file: &Path) {
        self.build.remark(format_args!(
            "{} has lost its source, but stays because it was changed since rant made it",
            file.display()
        ));
    }

    /// The name of a file beside the record, for a program to note what it has written so far.
    pub fn journal(&self) -> PathBuf {
        // A folder that cannot be made is remarked on when the record is saved.
        let _ = self.history.storage.create();
        self.history.storage.path(&format!("{}.journal", self.name))
    }

    /// Stores the record as it is now.
    pub fn save(&mut self) -> io::Result<()> {
        let bytes = postcard::to_stdvec(&(&self.outputs, &self.notes)).map_err(io::Error::other)?;
        self.history.index.lock().tasks.insert(self.name.clone(), self.entry.clone());
        if bytes != self.stored {
            self.history.storage.write(&self.name, &bytes)?;
            self.stored = bytes;
        }
        Ok(())
    }

    /// Removes the folders that have become empty, and that a clean build would not make.
    pub(crate) fn remove_empty_folders(&mut self) {
        for folder in std::mem::take(&mut self.emptied).iter().rev() {
            let is_wanted = |it: &Path| self.wanted_folders.contains(it);
            remove_empty(folder, &self.destination, is_wanted, &self.build);
        }
    }
}

impl<Notes: Serialize> Drop for Record<Notes> {
    fn drop(&mut self) {
        self.remove_empty_folders();
        if let Err(cause) = self.save() {
            self.build.service::<Complaint>().0.get_or_init(|| {
                let folder = self.history.storage.path("");
                self.build.remark(format_args!(
                    "the next build cannot build on this one, as {} cannot be written: {cause}",
                    folder.display()
                ));
            });
        }
        self.history.claim(&self.name, &self.outputs);
    }
}
