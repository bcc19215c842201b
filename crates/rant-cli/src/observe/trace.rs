//! `--trace`: the build in Chrome's trace event format, which Perfetto also reads.

use std::collections::HashMap;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use rant_engine::{At, Context, Event, Level, Listener, Location, Result};
use serde_json::json;

use super::Stopwatch;

pub(super) struct Trace {
    path: PathBuf,
    started: Instant,
    stopwatch: Stopwatch,
    output: Mutex<Output>,
}

struct Output {
    file: BufWriter<File>,
    lanes: HashMap<ThreadId, usize>,
    /// The first failure to write, which is reported at the end.
    outcome: io::Result<()>,
}

impl Trace {
    pub(super) fn create(path: &Path) -> Result<Self> {
        let mut file = BufWriter::new(File::create(path).at(path)?);
        let outcome = writeln!(file, "{{\"traceEvents\":[");
        let lanes = HashMap::from([(thread::current().id(), 1)]);
        let output = Mutex::new(Output { file, lanes, outcome });
        Ok(Self {
            path: path.into(),
            started: Instant::now(),
            stopwatch: Stopwatch::default(),
            output,
        })
    }

    fn span(
        &self,
        kind: &str,
        name: &str,
        at: Option<&Location>,
        started: Instant,
        took: Duration,
    ) {
        let mut output = self.output.lock();
        let next_lane = output.lanes.len() + 1;
        let span = json!({
            "name": name, "cat": kind, "ph": "X", "pid": 1,
            "tid": *output.lanes.entry(thread::current().id()).or_insert(next_lane),
            "ts": (started - self.started).as_micros(), "dur": took.as_micros(),
            "args": { "location": at.map(Location::to_string) },
        });
        // The build's own span is the last.
        let after = if kind == "build" { "\n]}" } else { "," };
        if output.outcome.is_ok() {
            output.outcome = writeln!(output.file, "{span}{after}");
        }
    }

    fn finish(&self) -> Result<()> {
        let mut output = self.output.lock();
        std::mem::replace(&mut output.outcome, Ok(())).and(output.file.flush()).at(&self.path)
    }
}

impl Listener for Trace {
    fn on(&self, event: Event<'_>, build: &Context) {
        match (event, self.stopwatch.on(event)) {
            (Event::TargetFinished(target, _), Some(lap)) => {
                self.span("target", target.name(), Some(target.location()), lap.started, lap.total);
            }
            (Event::TaskFinished(_), Some(lap)) => {
                let name = build.task_name().unwrap_or_default();
                self.span("task", name, build.location(), lap.started, lap.total);
            }
            (Event::BuildFinished(..), _) => {
                let name = build.project().name().unwrap_or("build");
                self.span("build", name, None, self.started, self.started.elapsed());
                if let Err(error) = self.finish() {
                    build.remark(format_args!("the trace is incomplete: {error}"));
                }
            }
            _ => {}
        }
    }

    fn level(&self) -> Level {
        Level::Error
    }
}
