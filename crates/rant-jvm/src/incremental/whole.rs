//! Compiles all the sources of a task.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rant_engine::{Context, Error, Job, JobOutput, Level, Result};
use rant_fs::{Fingerprint, Stamp};
use rant_incremental::Digest;
use walkdir::WalkDir;

use super::analysis::Analysis;
use super::report::{Recorder, Report};
use super::rounds::{Rounds, Unless};
use super::{CompileTask, Outcome, Run, State, text};
use crate::inputs::{Setup, settings_of};
use crate::{Tool, ToolRun};

impl Run<'_> {
    /// Removes all the task's classes and compiles anew. With a `setup`, that gives an analysis too.
    pub(super) fn compile_all(&mut self, setup: Unless<Setup>, reason: Error) -> Result<Outcome> {
        let mut kept = Vec::new();
        for file in self.record.files() {
            if !self.record.remove(&file)? {
                kept.push(file);
            }
        }
        let outcome = match self.sources.is_empty() {
            true => Outcome::UpToDate,
            false => self.compile_sources(setup, &reason)?,
        };
        for file in kept.iter().filter(|it| outcome != Outcome::Failed && !self.record.has_made(it))
        {
            self.record.remark_on_kept(file);
        }
        Ok(outcome)
    }

    fn compile_sources(&mut self, setup: Unless<Setup>, reason: &Error) -> Result<Outcome> {
        let (task, build, started) = (self.task, self.build, SystemTime::now());
        let (sources, destination) = (self.sources.clone(), self.destination);
        let recorder = self.recorder();
        let mut rounds = Rounds::new(self, Analysis::default());
        let prepared = setup.as_ref().map_err(Error::clone).and_then(|setup| {
            rounds.analysis.settings.clone_from(&setup.settings);
            rounds.look_around(setup)
        });
        say_why(prepared.as_ref().err().unwrap_or(reason), build);
        task.announce(&sources, build)?;

        let (before, report) = Default::default();
        let recorder = prepared.is_ok().then_some(recorder);
        let job = WholeJob { task, sources: &sources, destination, recorder, before, report };
        let has_succeeded = build.run_job(&job);
        match (job.report.get(), job.before.get()) {
            (Some(report), _) => rounds.run().add_classes(report, started),
            (None, Some(before)) => rounds.run().add_written_since(before),
            (None, None) => {}
        }
        if !has_succeeded? {
            return Ok(Outcome::Failed);
        }

        let given: Vec<_> = sources.iter().map(text).collect();
        let report = job.report.get();
        if let Some(Ok(compiled)) = report.map(|it| rounds.take_units(it, given.iter(), started)) {
            if let Err(reason) = rounds.check_classes_of_later_tasks(&compiled) {
                return self.compile_all(setup, reason);
            }
            rounds.keep();
            return Ok(Outcome::Compiled);
        }
        task.complete(&sources, build)?.iter().for_each(|file| self.record.add(file));
        let key = self.key(|stamp| !stamp.has_changed_since(started));
        self.record.notes.state = key.map_or(State::Unknown, State::Whole);
        Ok(Outcome::Compiled)
    }

    /// Whether all inputs and outputs are as they were after the run that gave `key`.
    pub(super) fn is_whole_as(&mut self, key: Digest) -> bool {
        self.record.files().iter().all(|file| self.record.is_intact(file))
            && self.key(|_| true) == Some(key)
    }

    /// The digest of all that the compiler reads, if that can be told and the stamp of every input
    /// file `is_trusted`.
    fn key(&self, is_trusted: impl Fn(Stamp) -> bool) -> Option<Digest> {
        let mut inputs = Fingerprint::default();
        describe(self.task, &self.sources, &mut inputs, &self.build.without_statement()).ok()?;
        let files = inputs.watched().filter(|it| it.is_file() && !self.record.has_made(it));
        let settings = settings_of(&inputs);
        let parts = settings.iter().flat_map(|(name, digest)| [name.as_bytes(), digest.as_ref()]);
        files.filter_map(Stamp::of).all(is_trusted).then(|| Digest::of_parts(parts))
    }

    /// Notes the classes and headers that a run has written since it `started`.
    pub(super) fn add_classes(&mut self, report: &Report, started: SystemTime) {
        for source in &report.sources {
            for class in source.classes.split_whitespace() {
                let mut files = self.files_of(class);
                files.next().inspect(|class| self.record.add(class));
                let is_new = |file: &PathBuf| {
                    Stamp::of(file).is_some_and(|it| it.has_changed_since(started))
                };
                files.filter(is_new).for_each(|header| self.record.add(&header));
            }
        }
    }

    fn add_written_since(&mut self, before: &Folders) {
        let now = Folders::new(before.outputs.clone());
        let written =
            now.files.iter().filter(|&(file, stamp)| before.files.get(file) != Some(stamp));
        written.for_each(|(file, _)| self.record.add(file));
    }
}

fn say_why(reason: &Error, build: &Context) {
    if let Some(at) = build.location().filter(|_| build.logs(Level::Verbose)) {
        let (file, line, reason) = (at.file(), at.line(), reason.message());
        build.remark(format_args!("the task at {file}:{line} compiles all its sources: {reason}"));
    }
}

fn describe(
    task: &dyn CompileTask,
    sources: &[PathBuf],
    inputs: &mut Fingerprint,
    build: &Context,
) -> Result<Vec<JobOutput>> {
    let arguments: Vec<_> =
        task.options().iter().cloned().chain(sources.iter().map(text)).collect();
    ToolRun::new(Tool::Javac, task.process(), &arguments).describe(inputs, build)
}

/// The job of a plain build, so a cache can restore it. It has no report then.
struct WholeJob<'a> {
    task: &'a dyn CompileTask,
    sources: &'a [PathBuf],
    destination: Option<&'a Path>,
    recorder: Option<Recorder<'a>>,
    /// Without a report, what has changed here tells what was written.
    before: OnceCell<Folders>,
    report: OnceCell<Report>,
}

impl Job for WholeJob<'_> {
    fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<Vec<JobOutput>> {
        let outputs = describe(self.task, self.sources, inputs, build)?;
        self.before.get_or_init(|| Folders::new(outputs.clone()));
        Ok(outputs)
    }

    fn run(&self, build: &Context) -> Result<bool> {
        if let Some(recorder) = &self.recorder
            && let Some((report, printed)) = recorder.compile(self.sources, build)?
        {
            printed.log(build);
            return Ok(self.report.get_or_init(|| report).has_succeeded);
        }
        if self.before.get().is_none()
            && self.describe(&mut Fingerprint::default(), &build.without_statement()).is_err()
        {
            let beside_sources = || self.sources.iter().filter_map(|it| it.parent()).collect();
            let mut folders: Vec<_> = self.destination.map_or_else(beside_sources, |it| vec![it]);
            folders.dedup();
            let outputs = folders.into_iter().map(|it| JobOutput::new(it.to_owned(), ".class"));
            self.before.get_or_init(|| Folders::new(outputs.collect()));
        }
        self.task.compile(self.sources, build)
    }
}

/// The files that are where a compiler writes.
struct Folders {
    outputs: Vec<JobOutput>,
    files: HashMap<PathBuf, Stamp>,
}

impl Folders {
    fn new(outputs: Vec<JobOutput>) -> Self {
        let files = outputs.iter().flat_map(|output| {
            let entries = WalkDir::new(&output.path).into_iter().flatten();
            let files = entries
                .filter(|it| it.file_type().is_file() && text(it.path()).ends_with(output.suffix));
            files.filter_map(|it| Some((it.path().to_owned(), Stamp::of(it.path())?)))
        });
        Self { files: files.collect(), outputs }
    }
}
