//! Compiles only what has changed, and leaves the classes that a clean build would.
//!
//! The compiler reports what each source sees. A changed source is compiled, and then, round by
//! round, those that see a class whose ABI has changed. Where that cannot be followed, all sources
//! are compiled whenever any input changes.

mod analysis;
mod places;
mod report;
mod rounds;
mod surroundings;
mod unit;
mod whole;

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rant_engine::{Context, Error, Result, paths};
use rant_fs::Stamp;
use rant_incremental::{Digest, Record};
use rant_types::freshness::{Derivation, GRANULARITY, is_out_of_date};
use rant_types::resource::Resource;
use serde::{Deserialize, Serialize};

use self::analysis::Analysis;
use crate::inputs::Setup;
use crate::{Process, Tool, ToolRun};

/// How long after its name is in the journal a class may still be written.
const TIME_TO_WRITE: Duration = Duration::from_secs(1);

/// The task that a [`Recompilation`] works for.
pub trait CompileTask {
    /// Where its compiler runs.
    fn process(&self) -> Process<'_>;

    /// The arguments of the compiler, without the sources.
    fn options(&self) -> &[String];

    /// Whether the build goes on after an error, with the classes that were written up to then.
    fn tolerates_errors(&self) -> bool;

    /// Logs that these sources are about to be compiled.
    fn announce(&self, sources: &[PathBuf], build: &Context) -> Result<()>;

    /// Compiles these sources as a plain build does, and says whether they had no errors.
    fn compile(&self, sources: &[PathBuf], build: &Context) -> Result<bool>;

    /// Does what follows a successful compilation, and gives the classes that this has added.
    fn complete(&self, sources: &[PathBuf], build: &Context) -> Result<Vec<PathBuf>>;
}

/// How a [`Recompilation`] has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// No source had to be compiled.
    UpToDate,
    /// Sources were compiled, without errors.
    Compiled,
    /// The compiler has found errors.
    Failed,
}

/// One run of a compiling task in an incremental build.
pub struct Recompilation {
    record: Record<Notes>,
    destination: Option<PathBuf>,
}

#[derive(Default, Serialize, Deserialize)]
struct Notes {
    state: State,
    /// The class path of the last run.
    class_path: Vec<String>,
}

#[derive(Default, Serialize, Deserialize)]
enum State {
    #[default]
    Unknown,
    /// All that is known is the digest of all the inputs together.
    Whole(Digest),
    Analysed(Analysis),
}

/// What the steps of one run share.
struct Run<'a> {
    record: &'a mut Record<Notes>,
    destination: Option<&'a Path>,
    header_dir: Option<PathBuf>,
    /// The selected sources, in the task's order.
    sources: Vec<PathBuf>,
    task: &'a dyn CompileTask,
    build: &'a Context,
}

impl Recompilation {
    /// Starts a run, if the build is incremental. `roots` are the task's source trees.
    pub fn begin(destination: Option<&Path>, roots: &[PathBuf], build: &Context) -> Option<Self> {
        let roots: Vec<_> = roots.iter().map(PathBuf::as_path).collect();
        let record = Record::open(destination.or(roots.first().copied())?, &roots, build)?;
        Some(Self { record, destination: destination.map(Path::to_owned) })
    }

    /// Drops the jars that a clean build would not find yet, as later tasks have made them.
    pub fn clean_class_path(&mut self, entries: &mut Vec<PathBuf>) {
        let record = &mut self.record;
        entries.retain(|entry| {
            let was_there = record.notes.class_path.iter().any(|it| *it == paths::to_text(entry));
            was_there
                || !entry.is_file()
                || !record.is_made_later(entry)
                || record.is_made_earlier(entry)
        });
        record.notes.class_path = entries.iter().map(text).collect();
    }

    /// Brings the classes of the `selected` sources up to date, and removes those of other sources.
    pub fn run(
        mut self,
        selected: &[Derivation],
        task: &dyn CompileTask,
        build: &Context,
    ) -> Result<Outcome> {
        let own = selected.iter().filter(|it| self.is_to_compile(it));
        let sources = own.filter_map(|it| it.source.file()).map(Path::to_owned).collect();
        let journal = self.record.journal();
        let destination = self.destination.as_deref();
        let setup = ToolRun::new(Tool::Javac, task.process(), task.options()).setup(build);
        let header_dir = setup.as_ref().ok().and_then(|it| it.header_dir.clone());
        let mut run =
            Run { record: &mut self.record, destination, header_dir, sources, task, build };
        run.remove_classes_of_killed_run(&journal)?;
        let outcome = run.update(setup)?;
        if journal.exists() && self.record.save().is_ok() {
            // A journal that stays only has its classes compiled again.
            let _ = fs::remove_file(journal);
        }
        Ok(outcome)
    }

    /// A clean build would not find what the task's own processors generate. And it would skip a
    /// source that an earlier task has compiled to the same place.
    fn is_to_compile(&self, Derivation { source, targets }: &Derivation) -> bool {
        let is_done = |class: &Resource| {
            class.file().is_some_and(|file| self.record.is_made_earlier(file))
                && !is_out_of_date(source, class, GRANULARITY)
        };
        let is_generated = source.file().is_some_and(|file| self.record.has_made(file));
        !is_generated && !targets.iter().all(is_done)
    }
}

impl Run<'_> {
    fn update(&mut self, setup: Result<Setup>) -> Result<Outcome> {
        // An error leaves the state unknown, so that the next run compiles everything.
        let state = std::mem::take(&mut self.record.notes.state);
        match (state, setup) {
            (State::Analysed(analysis), Ok(setup)) => match self.in_rounds(analysis, &setup)? {
                Ok(outcome) => Ok(outcome),
                Err(doubt) => self.compile_all(Ok(setup), doubt),
            },
            (State::Whole(key), _) if self.is_whole_as(key) => {
                self.record.notes.state = State::Whole(key);
                Ok(Outcome::UpToDate)
            }
            (State::Unknown, setup) => {
                self.compile_all(setup, Error::new("no earlier run is known"))
            }
            (_, setup) => self.compile_all(setup, Error::new("the last run did not analyse them")),
        }
    }

    fn remove_classes_of_killed_run(&mut self, journal: &Path) -> Result<()> {
        let Ok(names) = fs::read_to_string(journal) else { return Ok(()) };
        let Ok(ended) = journal.metadata().and_then(|it| it.modified()) else { return Ok(()) };
        for file in names.lines().flat_map(|class| self.files_of(class)).collect::<Vec<_>>() {
            let latest = ended + TIME_TO_WRITE;
            if Stamp::of(&file).is_some_and(|it| !it.has_changed_since(latest)) {
                self.record.add(&file);
                self.record.remove(&file)?;
            }
        }
        Ok(())
    }

    /// The files that the compiler may write for a class: that of the class, and a C header.
    fn files_of(&self, class: &str) -> impl Iterator<Item = PathBuf> + use<> {
        let header =
            self.header_dir.as_ref().map(|dir| dir.join(class.replace(['/', '$'], "_") + ".h"));
        [self.file_of(class)].into_iter().chain(header)
    }

    /// The file of the class of this name. Only a task with a destination is analysed.
    fn file_of(&self, class: &str) -> PathBuf {
        let name = format!("{class}.class");
        let mut file = self.destination.map(Path::to_owned).unwrap_or_default();
        file.extend(name.split('/'));
        file
    }
}

fn text(path: impl AsRef<Path>) -> String {
    paths::to_text(path.as_ref()).into_owned()
}
