//! The line at the bottom of a terminal that says what a long build is doing.

use std::sync::Arc;
use std::thread;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use rant_engine::{Context, Event, Level, Listener, Node, Target};

use crate::console::{Console, Stream};
use crate::report::Paint;

/// A quicker build shows no line at all.
const PATIENCE: Duration = Duration::from_secs(1);
const REDRAW_EVERY: Duration = Duration::from_millis(100);

/// The running tasks, oldest first, each with its words.
pub(super) struct StatusLine(Mutex<Vec<(Arc<Node>, String)>>);

impl StatusLine {
    pub(super) fn start(console: &Console) -> Arc<Self> {
        let (status, console) = (Arc::new(Self(Mutex::default())), console.clone());
        let shown = Arc::clone(&status);
        // Without a thread there is no status line, and nothing else is lost.
        let _ = thread::Builder::new().spawn(move || shown.keep_drawing(&console));
        status
    }

    fn keep_drawing(&self, console: &Console) {
        let (started, paint) = (Instant::now(), Paint(Stream::Err.takes_colour()));
        thread::sleep(PATIENCE);
        loop {
            if let Some((_, words)) = self.0.lock().last() {
                let seconds = started.elapsed().as_secs();
                let line = format!("{}:{:02} {words}", seconds / 60, seconds % 60);
                // The terminal cuts a long line while wrapping is off. A wrapped one could not be erased.
                let line = paint.with(Paint::DIM, line.replace(char::is_control, " "));
                console.status(&format!("\x1b[?7l{line}\x1b[?7h"));
            }
            thread::sleep(REDRAW_EVERY);
        }
    }
}

impl Listener for StatusLine {
    fn on(&self, event: Event<'_>, build: &Context) {
        match (event, build.task()) {
            (Event::TaskStarted, Some(task)) => {
                let target = build.target().map_or("top level", Target::name);
                let words = format!("{target} > {}", build.task_name().unwrap_or_default());
                self.0.lock().push((Arc::clone(task), words));
            }
            (Event::TaskFinished(_), Some(task)) => {
                let mut running = self.0.lock();
                if let Some(at) = running.iter().rposition(|(it, _)| Arc::ptr_eq(it, task)) {
                    running.remove(at);
                }
            }
            (Event::BuildFinished(..), _) => self.0.lock().clear(),
            _ => {}
        }
    }

    fn level(&self) -> Level {
        Level::Error
    }
}
