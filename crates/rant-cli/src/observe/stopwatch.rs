//! Times targets and tasks.

use std::collections::HashMap;
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use rant_engine::Event;

/// For each thread, the targets and tasks that it is inside, outermost first.
#[derive(Default)]
pub(crate) struct Stopwatch(Mutex<HashMap<ThreadId, Vec<Running>>>);

struct Running {
    started: Instant,
    inner: Duration,
}

/// How long a target or task took.
pub(crate) struct Lap {
    pub(crate) started: Instant,
    pub(crate) total: Duration,
    /// Without the targets and tasks that it ran on the same thread.
    pub(crate) own: Duration,
}

impl Stopwatch {
    /// Must hear every event. Answers those that end a target or task.
    pub(crate) fn on(&self, event: Event<'_>) -> Option<Lap> {
        match event {
            Event::TargetStarted(_) | Event::TaskStarted => {
                let running = Running { started: Instant::now(), inner: Duration::ZERO };
                self.0.lock().entry(thread::current().id()).or_default().push(running);
                None
            }
            Event::TargetFinished(..) | Event::TaskFinished(_) => {
                let mut threads = self.0.lock();
                let stack = threads.get_mut(&thread::current().id())?;
                let Running { started, inner } = stack.pop()?;
                let total = started.elapsed();
                if let Some(outer) = stack.last_mut() {
                    outer.inner += total;
                }
                Some(Lap { started, total, own: total.saturating_sub(inner) })
            }
            _ => None,
        }
    }
}
