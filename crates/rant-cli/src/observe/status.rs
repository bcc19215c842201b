//! The line at the bottom of a terminal that says what a long build is doing.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use rant_engine::{Context, Event, Level, Listener, Node, Target};

use crate::console::{Console, Stream};
use crate::report::Paint;

/// A quicker build shows no line at all.
const PATIENCE: Duration = Duration::from_secs(1);
const REDRAW_EVERY: Duration = Duration::from_millis(100);
const BAR_WIDTH: usize = 20;

#[derive(Default)]
pub(super) struct StatusLine {
    /// The running tasks, oldest first, each with its words.
    running: Mutex<Vec<(Arc<Node>, String)>>,
    has_ended: AtomicBool,
}

impl StatusLine {
    pub(super) fn start(console: &Console) -> Arc<Self> {
        let (status, console) = (Arc::new(Self::default()), console.clone());
        let shown = Arc::clone(&status);
        // Without a thread there is no status line, and nothing else is lost.
        let _ = thread::Builder::new().spawn(move || shown.keep_drawing(&console));
        status
    }

    fn reword(&self, task: &Arc<Node>, words: String) {
        if let Some(running) = self.running.lock().iter_mut().rfind(|(it, _)| Arc::ptr_eq(it, task))
        {
            running.1 = words;
        }
    }

    fn keep_drawing(&self, console: &Console) {
        let (started, paint) = (Instant::now(), Paint(Stream::Err.takes_colour()));
        thread::sleep(PATIENCE);
        while !self.has_ended.load(Ordering::Relaxed) {
            if let Some((_, words)) = self.running.lock().last() {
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
                self.running.lock().push((Arc::clone(task), place(build)));
            }
            (Event::Progress(done, total), Some(task)) => {
                self.reword(task, format!("{} {}", place(build), progress_bar(done, total)));
            }
            (Event::ProgressEnded, Some(task)) => self.reword(task, place(build)),
            (Event::TaskFinished(_), Some(task)) => {
                let mut running = self.running.lock();
                if let Some(at) = running.iter().rposition(|(it, _)| Arc::ptr_eq(it, task)) {
                    running.remove(at);
                }
            }
            (Event::BuildFinished(..), _) => {
                self.running.lock().clear();
                self.has_ended.store(true, Ordering::Relaxed);
            }
            _ => {}
        }
    }

    fn level(&self) -> Level {
        Level::Error
    }
}

fn place(build: &Context) -> String {
    let target = build.target().map_or("top level", Target::name);
    format!("{target} > {}", build.task_name().unwrap_or_default())
}

fn progress_bar(done: u64, total: Option<u64>) -> String {
    let [done, total] = [done, total.unwrap_or(0)].map(|bytes| bytes as f64 / 1e6);
    if total < done || total == 0.0 {
        return format!("{done:.1} MB");
    }
    let bar = "#".repeat((done / total * BAR_WIDTH as f64) as usize);
    format!("[{bar:<BAR_WIDTH$}] {done:.1} of {total:.1} MB")
}
