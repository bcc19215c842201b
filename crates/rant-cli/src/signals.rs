//! Ends an interrupted build: no further task starts, its programs end, its temporary files go,
//! and its log is complete.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;

use rant_engine::{Closing, Context, Event, Level, Listener};
use rant_platform::interrupts;
use rant_types::process::Children;

use crate::console::Console;

pub(crate) fn watch(build: &Context, console: &Console) {
    let (interrupted, stopped, log) = (Arc::default(), build.clone(), console.clone());
    let clean_up = move || {
        Children::of(&stopped).interrupt();
        stopped.end_services();
        log.flush_unless_stuck();
    };
    if let Err(cause) = interrupts::watch(&interrupted, clean_up) {
        console.remark(format_args!("an interrupt will not end the build's programs: {cause}"));
    }
    build.project().add_listener(Arc::new(PauseWhenInterrupted(interrupted)));
}

/// Blocks every thread of an interrupted build at its next event. Otherwise a task would take its
/// killed program for one that has failed, and the build would go on.
struct PauseWhenInterrupted(Arc<AtomicBool>);

impl Listener for PauseWhenInterrupted {
    fn on(&self, _: Event<'_>, _: &Context) {
        while self.0.load(Ordering::Relaxed) {
            thread::park();
        }
    }

    fn level(&self) -> Level {
        Level::Error
    }
}
