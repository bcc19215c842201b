//! Starts the JVMs of a task's tests, ahead of their turn where nobody can notice that.

use std::collections::VecDeque;
use std::fs::File;
use std::path::PathBuf;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{env, io, thread};

use parking_lot::Mutex;
use rant_engine::{At, Context, Error, Result, paths};
use rant_fs::Stamp;
use rant_jvm::{Library, LibraryArchive, starts_plainly};
use rant_platform::identity;
use rant_types::collections::Path;
use rant_types::process::{Execution, Exit, Running, Streams};
use tempfile::TempDir;

use super::channel::{Fields, Follower};

const POLL_EVERY: Duration = Duration::from_millis(20);

/// Each waiting JVM holds memory, and more than these are never ready too late.
const MOST_AHEAD: usize = 3;

/// JUnit, what it is built on, and the runners.
const PACKAGES: &[&str] = &[
    "junit/extensions/",
    "junit/framework/",
    "junit/runner/",
    "org/apiguardian/",
    "org/hamcrest/",
    "org/junit/",
    "org/opentest4j/",
    "rant/junit/",
];

/// The Java class that `Main.java` gives each line of the [`Orders`] to.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Runner {
    pub(crate) class: &'static str,
    /// A test of rant's own, whose `main` runs it to fill a class-data archive.
    pub(crate) sample: Option<&'static str>,
    /// Whether a waiting JVM runs the sample. It must then call no code of the user's.
    pub(crate) warms_up: bool,
}

/// A JVM for tests. Equal ones can stand in for each other.
#[derive(Clone, PartialEq)]
pub(crate) struct Command {
    /// The program and its options, without a class path.
    pub(crate) java: Execution,
    pub(crate) class_path: Vec<PathBuf>,
    pub(crate) runner: Runner,
}

/// What one JVM is to run.
pub(crate) struct Orders<'a> {
    /// A line for each class.
    pub(crate) lines: Vec<String>,
    /// The class path to load afresh for each class, if any.
    pub(crate) fresh_path: &'a [PathBuf],
    /// How many JVMs with the same command are expected right after this one.
    pub(crate) following: usize,
}

/// The JVMs of one run of a task. Those still waiting end when this is dropped.
pub(crate) struct Jvms {
    temp_dir: PathBuf,
    latest: Mutex<Option<Series>>,
}

/// JVMs with the same command.
struct Series {
    command: Command,
    opened: Opened,
    starts_plainly: bool,
    /// Whether all of JUnit comes from jars.
    has_library: bool,
    archive: Option<LibraryArchive>,
    waiting: VecDeque<Jvm>,
}

/// What a JVM opens as it starts, and a test before its turn could replace.
#[derive(PartialEq)]
struct Opened {
    jars: Vec<Option<Stamp>>,
    working_dir: Option<(u64, u64)>,
}

/// A JVM that waits for its turn.
struct Jvm {
    process: Running,
    execution: Execution,
    /// Holds the orders and the events.
    folder: TempDir,
}

impl Jvms {
    pub(crate) fn new(temp_dir: Option<PathBuf>) -> Self {
        Self { temp_dir: temp_dir.unwrap_or_else(env::temp_dir), latest: Mutex::default() }
    }

    /// Gives a fresh JVM its turn, and hands over its events as they come.
    pub(crate) fn run(
        &self,
        command: &Command,
        orders: &Orders<'_>,
        handle: impl FnMut(Fields) -> Result<()>,
        build: &Context,
    ) -> Result<Exit> {
        let (jvm, has_archive) = self.take(command, orders.following, build)?;
        build.verbose(&jvm.execution);
        let shown_path = if has_archive { &command.class_path[..] } else { &[] };
        let lines = [orders.fresh_path, shown_path].map(Path::join);
        let text = [&lines[..], &orders.lines].concat().join("\n") + "\n";
        let [list, channel] = ["orders", "events"].map(|name| jvm.folder.path().join(name));
        let files = build.files();
        files.write(&list, text).at(&list)?;
        let events = files.create_empty(&channel).and_then(|_| files.open(&channel));
        follow(jvm.process, Follower::new(events.at(&channel)?), handle, build)
    }

    /// A JVM for `command`, and whether its class path may start with the jar of an archive.
    fn take(&self, command: &Command, following: usize, build: &Context) -> Result<(Jvm, bool)> {
        let opened = Opened::by(command, build);
        let mut latest = self.latest.lock();
        latest.take_if(|series| series.command != *command || series.opened != opened);
        let series = latest.get_or_insert_with(|| Series::new(command, opened, build));
        let jvm = match series.waiting.pop_front() {
            Some(jvm) => jvm,
            None => series.start(false, &self.temp_dir, build)?,
        };
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let wanted = following.min(cores).min(MOST_AHEAD);
        while series.starts_plainly && series.waiting.len() < wanted {
            // What fails here fails again in its turn, and is reported then.
            let Ok(next) = series.start(true, &self.temp_dir, build) else { break };
            series.waiting.push_back(next);
        }
        Ok((jvm, series.archive.is_some()))
    }
}

impl Series {
    fn new(command: &Command, opened: Opened, build: &Context) -> Self {
        let Command { java, class_path, runner } = command;
        let starts_plainly = starts_plainly(java, build);
        let sample = runner.sample.filter(|_| starts_plainly);
        let library = sample.and_then(|_| Library::find(PACKAGES, class_path, build));
        let has_library = library.is_some();
        let archive = library.zip(sample).and_then(|(it, sample)| it.archive(sample, java, build));
        let (command, waiting) = (command.clone(), VecDeque::new());
        Self { command, opened, starts_plainly, has_library, archive, waiting }
    }

    fn start(&self, is_ahead: bool, temp_dir: &std::path::Path, build: &Context) -> Result<Jvm> {
        let Command { java, class_path, runner } = &self.command;
        let folder = rant_types::scratch::directory_in(temp_dir, build)?;
        let (options, first) = self.archive.as_ref().and_then(LibraryArchive::usage).unzip();
        let class_path: Vec<_> =
            first.map(PathBuf::from).into_iter().chain(class_path.clone()).collect();
        let execution = java
            .clone()
            .args(options.unwrap_or_default())
            .args(["-classpath", &Path::join(&class_path), "rant.junit.Main", runner.class])
            .args([paths::to_text(folder.path())])
            .args(runner.sample.filter(|_| is_ahead && runner.warms_up && self.has_library));
        Ok(Jvm { process: execution.start_ahead(build)?, execution, folder })
    }
}

impl Opened {
    fn by(command: &Command, build: &Context) -> Self {
        let jars = command.class_path.iter().filter(|it| !it.is_dir()).map(Stamp::of).collect();
        Self { jars, working_dir: identity::of(command.java.working_dir(build)) }
    }
}

/// The one byte of input starts the turn. After it, tests and their children read an empty input.
fn follow(
    process: Running,
    mut events: Follower<File>,
    mut handle: impl FnMut(Fields) -> Result<()>,
    build: &Context,
) -> Result<Exit> {
    let streams = Streams { input: Some(Box::new(io::Cursor::new([0]))), ..Streams::logged(build) };
    let (report, ended) = mpsc::channel();
    thread::scope(|scope| {
        scope.spawn(move || report.send(process.finish(streams, build)));
        loop {
            let end = ended.recv_timeout(POLL_EVERY);
            while let Some(events) = events.read().at("the events of the tests")? {
                events.into_iter().try_for_each(&mut handle)?;
            }
            match end {
                Ok(exit) => return Ok(exit?),
                Err(RecvTimeoutError::Timeout) => {}
                Err(lost) => return Err(Error::new(lost)),
            }
        }
    })
}
