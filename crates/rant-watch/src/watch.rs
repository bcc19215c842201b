//! Decides when the next build is due.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, Instant};

use rant_engine::Result;
use rant_fs::is_temporary_name;
use rant_types::freshness::GRANULARITY;
use same_file::Handle;

use crate::folders::{Activity, Folders};
use crate::inputs::Inputs;
use crate::recorder::Recorder;
use crate::state::{Change, Changes, State};
use crate::suspects::{Suspects, Verdict};
use crate::writes::Author;

/// A save is over when the inputs have been left alone this long.
const QUIET: Duration = Duration::from_millis(15);
/// The same for one that looks unfinished. An editor may wait for the disk between two steps.
const QUIET_IF_UNFINISHED: Duration = Duration::from_millis(100);
/// Activity that never pauses delays a build no longer than this.
const MAX_DELAY: Duration = Duration::from_secs(2);

/// Watches what the latest build has read.
pub struct Watch {
    folders: Folders,
    inputs: Inputs,
    suspects: Suspects,
    /// When the last task in Java ended.
    last_by_java: Option<Instant>,
    /// Standard output and standard error, which may go to a file among the inputs.
    streams: Vec<Handle>,
}

/// What has changed while a build ran.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Aftermath {
    /// The inputs that were saved after the build had read them. They call for another build.
    pub saved: Vec<PathBuf>,
    /// The inputs that change whenever some program runs, and from now on count as its outputs.
    pub new_outputs: Vec<PathBuf>,
}

impl Watch {
    /// A watch of nothing yet. It fails if the system cannot watch files.
    pub fn new() -> Result<Self> {
        Ok(Self {
            folders: Folders::new()?,
            inputs: Inputs::default(),
            suspects: Suspects::default(),
            last_by_java: None,
            streams: [Handle::stdout(), Handle::stderr()].into_iter().flatten().collect(),
        })
    }

    /// Starts to watch what a build has read. After a failure it also keeps to what earlier builds
    /// read, since this one may not have got as far.
    pub fn after_build(&mut self, recorder: &Recorder, has_succeeded: bool) -> Result<Aftermath> {
        let (inputs, writes) = recorder.take();
        self.last_by_java = writes.last_by_java;
        let earlier = std::mem::replace(&mut self.inputs, inputs);
        if !has_succeeded {
            self.inputs.keep(earlier);
        }
        let activity = self.folders.next(Some(Duration::ZERO)).unwrap_or_default();
        let mut changes = Changes::default();
        self.inputs.refresh(None, &mut changes);
        self.inputs.prune();
        self.follow_folders(&mut changes)?;

        let mut aftermath = Aftermath::default();
        let mut doubtful: HashMap<_, _> =
            writes.programs().into_iter().map(|it| (it, Vec::new())).collect();
        for (path, change) in changes.0 {
            match writes.author(&path, &change) {
                Author::Build => {}
                _ if !self.counts(&path, &change, &activity) => {}
                Author::Perhaps(task) => doubtful.entry(task).or_default().push(path),
                Author::User => aftermath.saved.push(path),
            }
        }
        for (task, paths) in doubtful {
            for (verdict, path) in self.suspects.judge(task, &paths).into_iter().zip(paths) {
                match verdict {
                    Verdict::Save => aftermath.saved.push(path),
                    Verdict::NewOutput => aftermath.new_outputs.push(path),
                    Verdict::Output => {}
                }
            }
        }
        if !aftermath.saved.is_empty() {
            self.outwait_java();
            self.await_quiet(QUIET, &mut Activity::default());
        }
        aftermath.saved.sort();
        aftermath.new_outputs.sort();
        Ok(aftermath)
    }

    /// Waits until inputs have changed, and says which.
    pub fn next_change(&mut self) -> Result<Vec<PathBuf>> {
        loop {
            let Some(mut activity) = self.folders.next(None) else {
                rant_engine::bail!("Cannot watch files: the system has stopped reporting changes")
            };
            if !self.is_of_concern(&activity) {
                continue;
            }
            let mut changes = Changes::default();
            self.await_quiet(QUIET, &mut activity);
            self.find_changes(&activity, &mut changes)?;
            if changes.0.values().any(Change::may_be_unfinished)
                && self.await_quiet(QUIET_IF_UNFINISHED, &mut activity)
            {
                self.find_changes(&activity, &mut changes)?;
            }
            if !changes.0.is_empty() {
                self.outwait_java();
                return Ok(changes.0.into_keys().collect());
            }
        }
    }

    /// A task in Java keeps to Ant's granularity. It would take its old outputs for up to date if
    /// the next build made their sources within that time.
    fn outwait_java(&self) {
        let granularity = Duration::from_millis(GRANULARITY.unsigned_abs()) + QUIET;
        if let Some(ended) = self.last_by_java {
            thread::sleep(granularity.saturating_sub(ended.elapsed()));
        }
    }

    /// Adds to `activity` until the inputs are left alone for `quiet`. Says whether there was more.
    fn await_quiet(&mut self, quiet: Duration, activity: &mut Activity) -> bool {
        let started = Instant::now();
        let mut latest = None;
        while let Some(left) = quiet.checked_sub(latest.unwrap_or(started).elapsed())
            && started.elapsed() < MAX_DELAY
            && let Some(more) = self.folders.next(Some(left))
        {
            if self.is_of_concern(&more) {
                activity.add(more);
                latest = Some(Instant::now());
            }
        }
        latest.is_some()
    }

    fn is_of_concern(&self, activity: &Activity) -> bool {
        activity.is_incomplete
            || activity.paths.iter().any(|it| !is_scratch(it) && self.inputs.are_concerned(it))
    }

    fn find_changes(&mut self, activity: &Activity, changes: &mut Changes) -> Result<()> {
        self.inputs.refresh((!activity.is_incomplete).then_some(&activity.paths), changes);
        changes.0.retain(|path, change| self.counts(path, change, activity));
        // A build is about to read it all anew, unless nothing counts yet.
        if changes.0.is_empty() || changes.0.values().any(Change::may_be_unfinished) {
            self.follow_folders(changes)?;
            changes.0.retain(|path, change| self.counts(path, change, activity));
        }
        Ok(())
    }

    /// Watches the directories of the inputs, and adds what has changed in one before its watch began.
    fn follow_folders(&mut self, changes: &mut Changes) -> Result<()> {
        while self.folders.update(self.inputs.folders())? {
            self.inputs.refresh(None, changes);
        }
        Ok(())
    }

    fn counts(&self, path: &Path, change: &Change, activity: &Activity) -> bool {
        let is_stream = || {
            matches!(change.now, State::File { .. })
                && Handle::from_path(path).is_ok_and(|it| self.streams.contains(&it))
        };
        !change.is_undone()
            && (!change.keeps_size_and_time() || activity.rewritten.contains(path))
            && !is_scratch(path)
            && !is_stream()
    }
}

/// Whether it is a temporary file of rant's, or Vim's swap file, which changes as one types. Ant's
/// default excludes cover the other editors.
fn is_scratch(path: &Path) -> bool {
    let is_swap = |name: &str| {
        name.starts_with('.') && name.rsplit_once(".sw").is_some_and(|(_, end)| end.len() == 1)
    };
    path.iter().any(is_temporary_name)
        || path.file_name().and_then(|it| it.to_str()).is_some_and(is_swap)
}
