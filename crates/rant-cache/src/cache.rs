//! Decides for each job whether to restore it or to run it, and stores what runs.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use parking_lot::Mutex;
use rant_engine::{
    BoundTask, Context, Effect, Effects, Error, Event, Job, Level, Node, Result, Supervisor, bail,
};
use rant_fs::{Fingerprint, Sha256};

use crate::Store;
use crate::entry::{Entry, Said};
use crate::key::{Key, add_changed_state};
use crate::outputs::{Outputs, Snapshot, is_own};
use crate::places::Places;
use crate::recorder::{Recorder, check_lookups, replay};
use crate::stated::{self, StatedJob};
use crate::writers::Writers;

/// The cache of one build. Give it to [`Engine::supervisor`](rant_engine::Engine::supervisor).
pub struct Cache {
    store: Store,
    verifies: bool,
    places: OnceLock<Arc<Places>>,
    writers: Writers,
    tally: Mutex<Tally>,
}

/// What a cache has done in one build.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Tally {
    /// How many jobs there were.
    pub jobs: usize,
    /// How many were restored or, when verifying, would have been.
    pub hits: usize,
    /// How many hits differed from the real run, when verifying.
    pub wrong_hits: usize,
}

/// A job that could be keyed.
struct Keyed<'a> {
    job: &'a dyn Job,
    inputs: Fingerprint,
    outputs: Outputs<'a>,
    key: Key,
    /// What its task has stated. A stored result may set no other property.
    effects: &'a Effects,
}

impl Cache {
    /// A cache that keeps its entries in `store`.
    pub fn new(store: Store) -> Self {
        let (places, writers, tally) = Default::default();
        Self { store, verifies: false, places, writers, tally }
    }

    /// Runs every job anyway, and remarks on each hit that would have left something else.
    #[must_use]
    pub fn verifying(self, verifies: bool) -> Self {
        Self { verifies, ..self }
    }

    /// Completes what is still being stored. Call this when the build has ended.
    pub fn finish(&self, build: &Context) -> Tally {
        self.store.finish(build);
        self.tally()
    }

    /// What it has done so far.
    pub fn tally(&self) -> Tally {
        *self.tally.lock()
    }

    fn places(&self, build: &Context) -> &Arc<Places> {
        self.places.get_or_init(|| Arc::new(Places::around(build.base_dir())))
    }

    fn perform(&self, job: &dyn Job, effects: &Effects, build: &Context) -> Result<bool> {
        self.tally.lock().jobs += 1;
        let (places, mut inputs) = (self.places(build), Fingerprint::default());
        let all = match job.describe(&mut inputs, &build.without_statement()) {
            Ok(outputs) => outputs,
            Err(why) => {
                let run = || run_uncached(job, &why, build);
                return self.writers.writing(changed_paths(effects), run);
            }
        };
        add_changed_state(&mut inputs, build);
        let key = Key::new(&inputs, &all, places);
        let keyed = Keyed { job, inputs, outputs: Outputs { all: &all, places }, key, effects };
        let paths = all.iter().map(|output| output.path.clone()).collect();
        self.writers.writing(paths, || self.restore_or_run(&keyed, build))
    }

    fn restore_or_run(&self, keyed: &Keyed<'_>, build: &Context) -> Result<bool> {
        let changes = self.note_inputs(keyed, build);
        let (hit, why) = match self.find(keyed, build) {
            Ok(Some((entry, _))) if self.verifies => (Some(entry), "it is verified".to_owned()),
            Ok(Some((entry, place))) => match keyed.outputs.restore(&entry) {
                Ok(()) => {
                    self.tally.lock().hits += 1;
                    build.emit(Event::JobRestored(place));
                    return replay(&entry.log, keyed.outputs.places, build).map(|()| true);
                }
                Err(why) => return run_uncached(keyed.job, &why, build),
            },
            Ok(None) => (None, changes.unwrap_or_else(|| "no result is stored".to_owned())),
            Err(why) => (None, why.message().to_owned()),
        };
        let before = match keyed.outputs.before_writing() {
            Ok(before) => before,
            Err(why) => return run_uncached(keyed.job, &why, build),
        };
        // Later, a change to an input among the outputs would pass for the job's own.
        let is_among_outputs =
            |path: &Path| keyed.outputs.all.iter().any(|it| path.starts_with(&it.path));
        if let Some(changed) = keyed.inputs.changed_among(is_among_outputs).next() {
            let why = Error::new(format_args!("{} changed while it was read", changed.display()));
            return run_uncached(keyed.job, &why, build);
        }
        build.emit(Event::JobRan(&why));
        if build.logs(Level::Verbose) {
            remark(format_args!("runs: {why}"), build);
        }
        let recorder = Arc::new(Recorder::new(Arc::clone(self.places(build)), build));
        let outcome = keyed.job.run(&build.heard_by(recorder.clone()));
        let result = matches!(outcome, Ok(true)).then(|| self.result(keyed, &before, &recorder));
        hit.inspect(|hit| self.verify(hit, result.as_ref(), &keyed.outputs, build));
        match result.map(|entry| entry?.to_bytes()) {
            Some(Ok(bytes)) => self.store.put(keyed.key.digest, bytes, build),
            Some(Err(why)) => remark(format_args!("is not stored: {}", why.message()), build),
            None => {}
        }
        outcome
    }

    /// The stored result and where it was found, or an error that says why it does not fit.
    fn find(&self, keyed: &Keyed<'_>, build: &Context) -> Result<Option<(Entry, &'static str)>> {
        let Some(found) = self.store.get(keyed.key.digest, build) else { return Ok(None) };
        let entry = Entry::from_bytes(&found.bytes, keyed.key.digest);
        let entry = entry.ok_or_else(|| Error::new("the stored result is damaged"))?;
        keyed.outputs.check(&entry)?;
        let newer_inputs = keyed.outputs.newer_inputs(&entry, &keyed.inputs);
        if newer_inputs.iter().zip(&entry.newer_inputs).any(|(now, then)| now > then) {
            bail!("an input is newer than an output that the stored result leaves as it is");
        }
        check_lookups(&entry.log, keyed.outputs.places, build)?;
        for said in &entry.log {
            if let Said::Property { name, .. } = said
                && !keyed.effects.allow(&Effect::SetsProperty(name.clone()))
            {
                bail!("the stored result sets {name}, which the task does not");
            }
        }
        Ok(Some((entry, found.place)))
    }

    /// What a job that has just succeeded leaves, or an error that says why that is not to be stored.
    fn result(&self, keyed: &Keyed<'_>, before: &Snapshot, recorder: &Recorder) -> Result<Entry> {
        let log = recorder.finish()?;
        if self.writers.is_disturbed() {
            bail!("another task may have written to its outputs meanwhile");
        }
        let Keyed { inputs, outputs, .. } = keyed;
        let is_output = |path: &Path| {
            let is_file = path.is_file();
            outputs.all.iter().any(|it| match path.starts_with(&it.path) {
                true => !is_file || is_own(it, path),
                false => !is_file && it.path.starts_with(path),
            })
        };
        if let Some(changed) = inputs.changed().find(|path| !is_output(path)) {
            bail!("{} changed while it ran", changed.display());
        }
        let watched: HashSet<_> = inputs.watched().collect();
        let entry = outputs.collect(before, |file| watched.contains(file))?;
        let newer_inputs = outputs.newer_inputs(&entry, inputs);
        Ok(Entry { key: keyed.key.digest.to_string(), log, newer_inputs, ..entry })
    }

    fn verify(
        &self,
        hit: &Entry,
        real: Option<&Result<Entry>>,
        outputs: &Outputs<'_>,
        build: &Context,
    ) {
        let difference = match real {
            Some(Ok(real)) => hit.difference_from(real, |file| outputs.without_time(file)),
            Some(Err(why)) => Some(format!("its outcome ({})", why.message())),
            None => Some("its outcome (the real run fails)".to_owned()),
        };
        let mut tally = self.tally.lock();
        tally.hits += 1;
        tally.wrong_hits += usize::from(difference.is_some());
        drop(tally);
        difference.inspect(|it| {
            remark(format_args!("would have been restored wrongly: {it} differs"), build)
        });
    }

    /// Remembers the job's inputs, and says how they differ from those of its last run here.
    fn note_inputs(&self, keyed: &Keyed<'_>, build: &Context) -> Option<String> {
        let Outputs { all, places } = keyed.outputs;
        let task = build.location().map(|at| at.to_string());
        let names = task.into_iter().chain(all.iter().map(|it| it.path.display().to_string()));
        let name = Sha256::of_parts(names.map(|name| places.remove_from(&name).into_owned()));
        let (old, new) = (self.store.note(name), keyed.key.to_note());
        if old.as_ref() == Some(&new) {
            return None;
        }
        self.store.set_note(name, &new);
        keyed.key.changes_since(&old?, places)
    }
}

fn changed_paths(effects: &Effects) -> Vec<PathBuf> {
    let changed = effects.iter().filter_map(|effect| match effect {
        Effect::Unknown => Some(Effects::anywhere()),
        other => other.changed_path(),
    });
    changed.map(Path::to_owned).collect()
}

fn run_uncached(job: &dyn Job, why: &Error, build: &Context) -> Result<bool> {
    build.emit(Event::JobRan(why.message()));
    remark(format_args!("is not cached: {}", why.message()), build);
    job.run(build)
}

/// Says something about the running task.
fn remark(what: impl std::fmt::Display, build: &Context) {
    let Some(task) = build.task() else { return };
    let file = Path::new(task.location.file());
    let file = file.strip_prefix(build.base_dir()).unwrap_or(file).display();
    build.remark(format_args!("<{}> at {file}:{} {what}", task.name, task.location.line()));
}

impl Supervisor for Cache {
    fn supervise(
        &self,
        _: &Arc<Node>,
        build: &Context,
        run: &dyn Fn() -> Result<()>,
    ) -> Result<()> {
        // The first task is the main project's, whose place is that of the checkout.
        self.places(build);
        run()
    }

    fn supervise_bound(&self, task: &BoundTask, build: &Context) -> Result<()> {
        let effects = task.effects(build);
        let checkout = Path::new(self.places(build).checkout());
        let job = StatedJob { task, checkout };
        if stated::is_job(task, build) {
            return self.perform(&job, &effects, build).map(drop);
        }
        self.writers.writing(changed_paths(&effects), || task.run(build))
    }

    fn supervise_job(&self, job: &dyn Job, build: &Context) -> Result<bool> {
        self.perform(job, &Effects::none(), build)
    }
}
