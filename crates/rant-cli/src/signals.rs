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
    let tidy = move || {
        Children::of(&stopped).interrupt();
        stopped.end_services();
        log.flush_unless_stuck();
    };
    if let Err(cause) = interrupts::watch(&interrupted, tidy) {
        console.remark(format_args!("an interrupt will not end the build's programs: {cause}"));
    }
    build.project().add_listener(Arc::new(Brake(interrupted)));
}

/// Holds the build still once it is interrupted. Otherwise it would take the end of a program for
/// that program's answer, and go on.
struct Brake(Arc<AtomicBool>);

impl Listener for Brake {
    fn on(&self, _: Event<'_>, _: &Context) {
        while self.0.load(Ordering::Relaxed) {
            thread::park();
        }
    }

    fn level(&self) -> Level {
        Level::Error
    }
}
