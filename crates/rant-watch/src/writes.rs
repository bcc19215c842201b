//! Tells who made a change during a build: the build, perhaps one of its programs, or the user.

use std::collections::{HashMap, HashSet};
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use crate::state::{Change, State};

/// By how much the clock that stamps files may lag.
const CLOCK_LAG: Duration = Duration::from_millis(10);

/// One turn of a task that may change files.
pub(crate) struct Run {
    /// Where the task stands, which tells it again in the next build.
    pub(crate) task: String,
    pub(crate) time: RangeInclusive<SystemTime>,
    /// The files and trees that hold its outputs, and no sources as far as is known.
    pub(crate) outputs: Vec<PathBuf>,
    /// The trees in which its program may write among sources.
    pub(crate) shared: Vec<PathBuf>,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Author<'a> {
    Build,
    /// This task's program, or the user while it ran.
    Perhaps(&'a str),
    User,
}

/// All that a build is known to have changed, or may have.
#[derive(Default)]
pub(crate) struct Writes {
    /// The files and trees that rant itself changed, and until when. A log has no such end.
    done: HashMap<PathBuf, Option<SystemTime>>,
    /// The directories that lead to an output.
    folders: HashSet<PathBuf>,
    runs: Vec<Run>,
    /// When the last task in Java ended.
    pub(crate) last_by_java: Option<Instant>,
}

impl Writes {
    pub(crate) fn add_done(&mut self, path: PathBuf, until: Option<SystemTime>) {
        self.add_folder(&path);
        let known = self.done.entry(path).or_insert(until);
        *known = known.and(until);
    }

    pub(crate) fn add_folder(&mut self, path: &Path) {
        for folder in path.ancestors() {
            if !self.folders.insert(folder.to_owned()) {
                break;
            }
        }
    }

    pub(crate) fn add_run(&mut self, run: Run) {
        run.outputs.iter().for_each(|it| self.add_folder(it));
        self.runs.push(run);
    }

    /// The tasks whose programs may have written among sources.
    pub(crate) fn programs(&self) -> HashSet<&str> {
        self.runs.iter().filter(|it| !it.shared.is_empty()).map(|it| it.task.as_str()).collect()
    }

    pub(crate) fn author(&self, path: &Path, change: &Change) -> Author<'_> {
        // A removal leaves no time behind.
        let time = change.now.touched();
        let is_done =
            |tree| self.done.get(tree).is_some_and(|&until| until.is_none() || time <= until);
        if path.ancestors().any(is_done)
            || change.now == State::Present && self.folders.contains(path)
        {
            return Author::Build;
        }
        let mut meanwhile = self.runs.iter().filter(|run| match time {
            Some(time) => time + CLOCK_LAG >= *run.time.start() && time <= *run.time.end(),
            None => change.read_at <= *run.time.end(),
        });
        let holds_it = |trees: &[PathBuf]| trees.iter().any(|tree| path.starts_with(tree));
        if meanwhile.clone().any(|run| holds_it(&run.outputs)) {
            return Author::Build;
        }
        meanwhile
            .find(|run| holds_it(&run.shared))
            .map_or(Author::User, |run| Author::Perhaps(&run.task))
    }
}
