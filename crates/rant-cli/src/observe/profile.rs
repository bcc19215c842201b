//! `--profile`: the slowest targets and tasks.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::time::Duration;

use parking_lot::Mutex;
use rant_engine::{Context, Event, Level, Listener, Location};

use super::Stopwatch;
use crate::console::{Console, Stream};
use crate::report;

const SHOWN: usize = 10;

pub(super) struct Profile {
    console: Console,
    stream: Stream,
    stopwatch: Stopwatch,
    targets: Mutex<Table>,
    tasks: Mutex<Table>,
}

/// The rows by name and place.
#[derive(Default)]
struct Table(HashMap<(String, String), Row>);

struct Row {
    location: Location,
    time: Duration,
    runs: usize,
}

impl Table {
    fn add(&mut self, name: &str, location: &Location, time: Duration) {
        let new = || Row { location: location.clone(), time: Duration::ZERO, runs: 0 };
        let row = self.0.entry((name.to_owned(), location.to_string())).or_insert_with(new);
        row.time += time;
        row.runs += 1;
    }

    fn slowest(&self, whole: Duration) -> String {
        let mut rows: Vec<_> = self.0.iter().map(|((name, _), row)| (name, row)).collect();
        rows.sort_by_key(|(_, row)| Reverse(row.time));
        let line = |(name, row): &(&String, &Row)| {
            let (seconds, share) =
                (row.time.as_secs_f64(), 100.0 * row.time.div_duration_f64(whole));
            let runs = if row.runs > 1 { format!(" ({} runs)", row.runs) } else { String::new() };
            format!(
                "\n{seconds:9.3} s {share:3.0}%  {name:24} {}{runs}",
                report::place(&row.location)
            )
        };
        rows.iter().take(SHOWN).map(line).collect()
    }
}

impl Profile {
    pub(super) fn new(console: &Console, stream: Stream) -> Self {
        let (stopwatch, targets, tasks) = Default::default();
        Self { console: console.clone(), stream, stopwatch, targets, tasks }
    }
}

impl Listener for Profile {
    fn on(&self, event: Event<'_>, build: &Context) {
        match (event, self.stopwatch.on(event)) {
            (Event::TargetFinished(target, _), Some(lap)) => {
                self.targets.lock().add(target.name(), target.location(), lap.total);
            }
            (Event::TaskFinished(_), Some(lap)) => {
                if let Some((name, location)) = build.task_name().zip(build.location()) {
                    self.tasks.lock().add(name, location, lap.own);
                }
            }
            (Event::BuildFinished(_, whole), _) => {
                let [targets, tasks] =
                    [&self.targets, &self.tasks].map(|it| it.lock().slowest(whole));
                let text = format_args!("\nSlowest targets:{targets}\n\nSlowest tasks:{tasks}");
                self.console.line(self.stream, text);
            }
            _ => {}
        }
    }

    fn level(&self) -> Level {
        Level::Error
    }
}
