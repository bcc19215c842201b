//! Notes what one build reads and writes.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Instant, SystemTime};

use parking_lot::Mutex;
use rant_engine::{BoundTask, Context, Engine, Observation, Result, Supervisor};
use rant_types::collections::{FileSelection, ScanObserver, Scope};
use rant_types::resource::Resource;
use rayon::prelude::*;

use crate::inputs::{BATCH, Input, Inputs, Look};
use crate::mentions::Mentions;
use crate::state::State;
use crate::statement::Statement;
use crate::writes::{Run, Writes};

/// The record of one build, for [`Watch::after_build`](crate::Watch::after_build).
#[derive(Clone, Default)]
pub struct Recorder(Arc<Mutex<Record>>);

#[derive(Default)]
struct Record {
    inputs: Inputs,
    writes: Writes,
    /// The running tasks, by the address of their node.
    running: HashMap<usize, Running>,
}

/// What a task has done so far.
#[derive(Default)]
struct Running {
    /// It reads nothing but what it removes, and that is no input.
    only_removes: bool,
    scanned: HashSet<PathBuf>,
    changed: Vec<PathBuf>,
}

impl Recorder {
    /// Lets it hear of the build of `engine`. Add other supervisors later, since they may skip tasks.
    #[must_use]
    pub fn install(&self, engine: Engine) -> Engine {
        let recorder = self.clone();
        let observer =
            ScanObserver::new(move |scope, found, build| recorder.add_scan(scope, found, build));
        engine.inner_supervisor(Arc::new(self.clone())).service(observer)
    }

    /// Notes that the file at this absolute path is about to be read. It may be missing.
    pub fn add_input(&self, path: &Path) {
        let look =
            || Look::new(SystemTime::now(), Some([(path.to_owned(), State::of(path))].into()));
        self.0.lock().inputs.add(Input::Path(path.to_owned()), look);
    }

    /// Notes that the file at this absolute path is written outside any task, as a log is.
    pub fn add_output(&self, path: &Path) {
        self.0.lock().writes.add_done(path.to_owned(), None);
    }

    pub(crate) fn take(&self) -> (Inputs, Writes) {
        let Record { inputs, writes, .. } = std::mem::take(&mut *self.0.lock());
        (inputs, writes)
    }

    fn add_scan(&self, scope: &Scope, found: &[&Resource], build: &Context) {
        let (input, at) = (Input::Scan(scope.clone()), SystemTime::now());
        let mut record = self.0.lock();
        let only_removes = record.running.get_mut(&task_of(build)).is_some_and(|task| {
            task.scanned.insert(scope.dir().to_owned());
            task.only_removes
        });
        if only_removes || record.inputs.contains(&input) {
            return;
        }
        drop(record);
        // Each resource keeps its metadata, so the task need not ask for it again.
        let state = |it: &&Resource| Some((it.file()?.to_owned(), State::from(it.metadata())));
        let found = found.par_iter().with_min_len(BATCH).filter_map(state).collect();
        self.0.lock().inputs.add(input, || Look::new(at, Some(found)));
    }

    /// Adds what the programs of a task may have read since `started`, besides single files.
    fn add_mentions(
        &self,
        mentions: Mentions,
        trees: Vec<PathBuf>,
        started: SystemTime,
        build: &Context,
    ) {
        let Mentions { mut sets, source_dirs, starting_points, .. } = mentions;
        for tree in trees.iter().chain(&source_dirs) {
            if !starting_points.contains(tree)
                && !build.base_dir().starts_with(tree)
                && tree.is_dir()
            {
                sets.extend(FileSelection::default().scope(tree, build));
            }
        }
        let inputs = &mut self.0.lock().inputs;
        for scope in sets {
            inputs.add(Input::Mention(scope), || Look::new(started, None));
        }
    }
}

impl Supervisor for Recorder {
    fn supervise_bound(&self, task: &BoundTask, build: &Context) -> Result<()> {
        let (started, statement) = (SystemTime::now(), Statement::from(task.effects(build)));
        let mentions = statement.runs_code.then(|| Mentions::of(task.element(), build));
        // A program is often told the name of its output as it is told that of an input.
        let may_create = |it: &&PathBuf| statement.may_change_anything() && !it.exists();
        let to_be_created: Vec<_> = statement.reads.iter().filter(may_create).cloned().collect();
        let only_removes = statement.only_removes;
        if !only_removes {
            let mentioned = mentions.iter().flat_map(|it| &it.files);
            let mentioned = mentioned.filter(|it| !statement.changes.contains(it));
            statement.reads.iter().chain(mentioned).for_each(|it| self.add_input(it));
        }
        let running = Running { only_removes, ..Running::default() };
        let same_node = self.0.lock().running.insert(task_of(build), running);

        let outcome = task.run(build);

        let ended = SystemTime::now();
        let mut record = self.0.lock();
        let Running { scanned, changed, .. } = match same_node {
            Some(outer) => record.running.insert(task_of(build), outer),
            None => record.running.remove(&task_of(build)),
        }
        .unwrap_or_default();
        changed.into_iter().for_each(|it| record.writes.add_done(it, Some(ended)));
        statement.new_dirs.iter().for_each(|it| record.writes.add_folder(it));
        if !statement.changes.is_empty() {
            let holds_sources = |tree: &PathBuf| {
                build.base_dir().starts_with(tree) || scanned.iter().any(|it| it.starts_with(tree))
            };
            let (mut shared, mut outputs): (Vec<_>, Vec<_>) =
                statement.changes.iter().cloned().partition(holds_sources);
            // What a task without a program has changed is known file by file.
            shared.retain(|_| statement.runs_code);
            outputs.extend(to_be_created);
            record.writes.add_run(Run {
                task: place(build),
                time: started..=ended,
                outputs,
                shared,
            });
        }
        if statement.is_unknown {
            record.writes.last_by_java = Some(Instant::now());
        }
        drop(record);
        if let Some(mentions) = mentions {
            let trees =
                statement.reads.iter().filter(|it| !scanned.contains(*it)).cloned().collect();
            self.add_mentions(mentions, trees, started, build);
        }
        outcome
    }

    fn observe(&self, observation: Observation<'_>, build: &Context) {
        match observation {
            Observation::Reading(path) => {
                let running =
                    |record: &Record| record.running.get(&task_of(build)).map(|it| it.only_removes);
                if running(&self.0.lock()) != Some(true) {
                    self.add_input(path);
                }
            }
            Observation::Changing(path) => {
                let mut record = self.0.lock();
                match record.running.get_mut(&task_of(build)) {
                    Some(task) => task.changed.push(path.to_owned()),
                    None => record.writes.add_done(path.to_owned(), None),
                }
            }
            Observation::Logging(path) => self.add_output(path),
            _ => {}
        }
    }
}

fn task_of(build: &Context) -> usize {
    build.task().map_or(0, |node| Arc::as_ptr(node).addr())
}

fn place(build: &Context) -> String {
    let location = build.location().map(|it| (it.file(), it.line()));
    format!("{location:?} in {}", build.base_dir().display())
}
