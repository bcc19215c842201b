//! `--json`: a line for each event. `docs/ci.md` has the schema.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use jiff::Timestamp;
use rant_cache::{Cache, Tally};
use rant_engine::{Choice, Context, Error, Event, Level, Listener, Location, Target};
use serde::Serialize;

use super::Streams;
use crate::observe::Stopwatch;

/// Goes up when a field of any JSON that rant prints goes away or changes its meaning.
pub(crate) const SCHEMA_VERSION: u32 = 1;

pub(super) struct JsonLogger {
    streams: Streams,
    level: Level,
    file: PathBuf,
    cache: Option<Arc<Cache>>,
    stopwatch: Stopwatch,
}

#[derive(Serialize)]
struct Line<'a> {
    #[serde(flatten)]
    what: What<'a>,
    time: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    project: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    target: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    task: Option<&'a str>,
    #[serde(flatten)]
    place: Option<Place<'a>>,
}

#[derive(Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
enum What<'a> {
    BuildStart { version: u32, file: &'a str },
    BuildEnd(Ending<'a>),
    TargetStart,
    TargetEnd(Ending<'a>),
    TaskStart,
    TaskEnd(Ending<'a>),
    Skip { reason: &'a str },
    Message { level: &'a str, message: &'a str },
    CacheHit { store: &'a str },
    CacheMiss { reason: &'a str },
    CacheSummary { tasks: usize, hits: usize, wrong_hits: usize },
    Failure { message: &'a str, help: Option<&'a str>, status: i32, calls: Vec<Place<'a>> },
}

#[derive(Serialize)]
struct Ending<'a> {
    success: bool,
    duration_ms: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<&'a str>,
}

impl<'a> Ending<'a> {
    fn new(outcome: Result<(), &'a Error>, took: Duration) -> Self {
        let duration_ms = took.as_micros() as f64 / 1000.0;
        Self { success: outcome.is_ok(), duration_ms, error: outcome.err().map(Error::message) }
    }
}

/// A location, as `file` and `line`.
#[derive(Serialize)]
struct Place<'a> {
    file: &'a str,
    line: usize,
}

impl<'a> From<&'a Location> for Place<'a> {
    fn from(location: &'a Location) -> Self {
        Self { file: location.file(), line: location.line() }
    }
}

impl JsonLogger {
    pub(super) fn new(
        streams: Streams,
        level: Level,
        file: &Path,
        cache: Option<Arc<Cache>>,
    ) -> Self {
        Self { streams, level, file: file.to_owned(), cache, stopwatch: Stopwatch::default() }
    }

    fn print(&self, what: What<'_>, location: Option<&Location>, build: &Context) {
        let line = Line {
            what,
            time: format!("{:.3}", Timestamp::now()),
            project: build.project().name(),
            target: build.target().map(Target::name),
            task: build.task_name(),
            place: location.map(Place::from),
        };
        if let Ok(line) = serde_json::to_string(&line) {
            self.streams.console.data(self.streams.out, line);
        }
    }
}

impl Listener for JsonLogger {
    fn on(&self, event: Event<'_>, build: &Context) {
        let took = self.stopwatch.on(event).map(|lap| lap.total).unwrap_or_default();
        let file = self.file.to_string_lossy();
        let what = match event {
            Event::BuildStarted => What::BuildStart { version: SCHEMA_VERSION, file: &file },
            Event::BuildFinished(outcome, took) => {
                if let Some(cache) = &self.cache {
                    let Tally { jobs: tasks, hits, wrong_hits, .. } = cache.tally();
                    self.print(What::CacheSummary { tasks, hits, wrong_hits }, None, build);
                }
                if let Err(error) = outcome {
                    self.print(failure(error), error.location().or(error.pointer()), build);
                }
                What::BuildEnd(Ending::new(outcome, took))
            }
            Event::TargetStarted(_) => What::TargetStart,
            Event::TargetSkipped(_, reason) => What::Skip { reason },
            Event::TargetFinished(_, outcome) => What::TargetEnd(Ending::new(outcome, took)),
            Event::TaskStarted => What::TaskStart,
            Event::TaskFinished(outcome) => What::TaskEnd(Ending::new(outcome, took)),
            Event::Message(level, message) => What::Message { level: level.word(), message },
            Event::Remark(message) => What::Message { level: "remark", message },
            Event::JobRestored(store) => What::CacheHit { store },
            Event::JobRan(reason) => What::CacheMiss { reason },
            _ => return,
        };
        self.print(what, build.location().or(build.target().map(Target::location)), build);
    }

    fn level(&self) -> Level {
        self.level
    }
}

fn failure(error: &Error) -> What<'_> {
    What::Failure {
        message: error.message(),
        help: error.help(),
        status: error.status().unwrap_or(1),
        calls: error.calls().iter().map(Place::from).collect(),
    }
}
