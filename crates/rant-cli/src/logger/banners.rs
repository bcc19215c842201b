//! The lines that `BigProjectLogger` and `ProfileLogger` add to the log.

use std::env;
use std::path::Path;

use rant_engine::{Context, Event, Level, Listener};

use super::{Streams, time};
use crate::observe::Stopwatch;

/// Says when the build enters and leaves a project.
pub(super) struct ProjectBanners(pub(super) Streams);

impl Listener for ProjectBanners {
    fn on(&self, event: Event<'_>, build: &Context) {
        let name = || build.project().name().map(|name| format!("\"{name}\"")).unwrap_or_default();
        let entering = |dir: &Path| format!("Entering project {}\nIn {}", name(), dir.display());
        let text = match event {
            Event::BuildStarted => entering(&env::current_dir().unwrap_or_default()),
            Event::ChildStarted => entering(build.base_dir()),
            Event::BuildFinished(outcome, _) | Event::ChildFinished(outcome) => {
                format!("Exiting {}project {}", outcome.map_or("failing ", |()| ""), name())
            }
            _ => return,
        };
        let rule = "=".repeat(70);
        self.0.console.line(self.0.out, format_args!("\n{rule}\n{text}\n{rule}"));
    }

    fn level(&self) -> Level {
        Level::Error
    }
}

/// Says when each target and task starts and ends.
pub(super) struct TimeBanners {
    streams: Streams,
    stopwatch: Stopwatch,
}

impl TimeBanners {
    pub(super) fn new(streams: Streams) -> Self {
        Self { streams, stopwatch: Stopwatch::default() }
    }
}

impl Listener for TimeBanners {
    fn on(&self, event: Event<'_>, build: &Context) {
        let name = match event {
            Event::TargetStarted(target) | Event::TargetFinished(target, _) => {
                format!("Target {}", target.name())
            }
            Event::TaskStarted | Event::TaskFinished(_) => {
                build.task_name().unwrap_or_default().to_owned()
            }
            _ => return,
        };
        let text = match self.stopwatch.on(event) {
            Some(lap) => format!("finished {} ({})", time::long(), lap.total.as_millis()),
            None => format!("started {}", time::long()),
        };
        self.streams.console.line(self.streams.out, format_args!("\n{name}: {text}"));
    }

    fn level(&self) -> Level {
        Level::Error
    }
}
