//! Ant's log: `DefaultLogger`, and those that vary it.

use std::fmt::Display;
use std::time::Duration;

use parking_lot::{Mutex, RwLock};
use rant_engine::{Context, Error, Event, Level, Listener};
use rant_types::log::{Label, lines, unlabelled};

use super::palette::Palette;
use super::{Streams, time};
use crate::args::LogArgs;
use crate::console::Stream;
use crate::report::{self, Paint};

/// Ant would have run out of stack before it printed this many calls.
const MOST_CALLS: usize = 500;

/// When a target's name is printed.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Headings {
    None,
    Always,
    /// Before its first message.
    WhenNeeded,
    /// Before its first message, as `project.target`.
    WithProject,
}

pub(super) struct TextLogger {
    pub(super) headings: Headings,
    pub(super) has_timestamp: bool,
    pub(super) palette: Option<Palette>,
    streams: Streams,
    level: RwLock<Level>,
    has_labels: bool,
    reports_success: bool,
    is_project_help: bool,
    waiting_heading: Mutex<Option<String>>,
}

impl TextLogger {
    pub(super) fn new(streams: Streams, args: &LogArgs) -> Self {
        let level = if args.silent { Level::Warning } else { args.level() };
        Self {
            headings: Headings::Always,
            has_timestamp: false,
            palette: None,
            streams,
            level: RwLock::new(level),
            has_labels: !args.emacs && !args.silent,
            reports_success: !args.silent && !args.project_help,
            is_project_help: args.project_help,
            waiting_heading: Mutex::default(),
        }
    }

    fn print(&self, level: Level, text: impl Display) {
        let Streams { console, out, err } = &self.streams;
        let stream = if level == Level::Error { *err } else { *out };
        match &self.palette {
            Some(palette) => console.line(stream, palette.paint(level, text)),
            None => console.line(stream, text),
        }
    }

    fn target_started(&self, name: &str, build: &Context) {
        match (self.headings, build.project().name()) {
            (Headings::None, _) => {}
            (Headings::Always, _) if self.level() < Level::Info => {}
            (Headings::Always, _) => self.print(Level::Verbose, format_args!("\n{name}:")),
            (Headings::WithProject, Some(project)) => {
                *self.waiting_heading.lock() = Some(format!("{project}.{name}"));
            }
            _ => *self.waiting_heading.lock() = Some(name.to_owned()),
        }
    }

    fn message(&self, level: Level, text: &str, build: &Context) {
        // Held to the end, so that the lines of one message stay together.
        let mut waiting_heading = self.waiting_heading.lock();
        if matches!(self.headings, Headings::WhenNeeded | Headings::WithProject) {
            if text.trim().is_empty() {
                return;
            }
            waiting_heading.take().inspect(|it| self.print(Level::Info, format_args!("\n{it}:")));
        }
        let Some(task) = build.task_name() else {
            return self.print(level, text.strip_suffix('\n').unwrap_or(text));
        };
        if !self.has_labels {
            return self.print(level, unlabelled(text));
        }
        for line in lines(text) {
            self.print(level, format_args!("{}{line}", Label(task)));
        }
    }

    fn finished(&self, outcome: Result<(), &Error>, took: Duration) {
        let at =
            if self.has_timestamp { format!(" - at {}", time::short()) } else { String::new() };
        let total = format_args!("Total time: {}", time::elapsed(took));
        let Err(error) = outcome else {
            if self.reports_success {
                self.print(Level::Verbose, format_args!("\nBUILD SUCCESSFUL{at}\n{total}"));
            }
            return;
        };
        // Programs read these other forms, so rant's advice stays out of them.
        let is_plain =
            self.streams.err == Stream::Err && !self.has_timestamp && !self.is_project_help;
        let paint = Paint(self.palette.is_none() && self.streams.err.takes_colour());
        let advice = if is_plain { report::advice(error, paint) } else { String::new() };
        let gap = if advice.is_empty() { "" } else { "\n" };
        let message = ants_lines(error);
        if self.is_project_help {
            self.print(Level::Error, message);
        } else {
            let failed = paint.with(Paint::RED, "BUILD FAILED");
            self.print(
                Level::Error,
                format_args!("\n{failed}{at}\n{message}\n{gap}{advice}\n{total}"),
            );
        }
        error.help().filter(|_| !is_plain).inspect(|help| self.streams.console.remark(help));
    }
}

impl Listener for TextLogger {
    fn on(&self, event: Event<'_>, build: &Context) {
        match event {
            Event::TargetStarted(target) => self.target_started(target.name(), build),
            Event::TargetFinished(..) => *self.waiting_heading.lock() = None,
            Event::Message(level, text) => self.message(level, text, build),
            Event::OthersMayPrint => self.streams.console.write_pending(),
            Event::Remark(text) => self.streams.console.remark(text),
            Event::BuildFinished(outcome, took) => self.finished(outcome, took),
            _ => {}
        }
    }

    fn level(&self) -> Level {
        *self.level.read()
    }

    fn is_adjustable(&self) -> bool {
        true
    }

    fn set_level(&self, level: Level) {
        *self.level.write() = level;
    }
}

fn ants_lines(error: &Error) -> String {
    match error.location() {
        Some(location) if error.calls().len() > MOST_CALLS => {
            format!("{location}: {}", error.message())
        }
        _ => error.to_string(),
    }
}
