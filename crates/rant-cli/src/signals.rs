//! Ends an interrupted build: no further task starts, its programs end, its temporary files go,
//! and its log is complete.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;

use parking_lot::Mutex;
use rant_engine::{Closing, Context, Event, Level, Listener};
use rant_platform::interrupts;
use rant_types::process::Children;

use crate::console::Console;

/// What an interrupt does to the builds of this process, which come one after another.
pub(crate) struct Interrupts {
    interrupted: Arc<AtomicBool>,
    latest_build: Arc<Mutex<Option<Context>>>,
}

impl Interrupts {
    /// From now on an interrupt ends the build, calls `end_others`, and ends the process.
    pub(crate) fn watch(console: &Console, end_others: impl FnOnce() + Send + 'static) -> Self {
        let this = Self { interrupted: Arc::default(), latest_build: Arc::default() };
        let (latest_build, log) = (Arc::clone(&this.latest_build), console.clone());
        let clean_up = move || {
            if let Some(build) = &*latest_build.lock() {
                Children::of(build).interrupt();
                build.end_services();
            }
            end_others();
            log.flush_unless_stuck();
        };
        if let Err(cause) = interrupts::watch(&this.interrupted, clean_up) {
            console.remark(format_args!("an interrupt will not end the build's programs: {cause}"));
        }
        this
    }

    pub(crate) fn attach(&self, build: &Context) {
        *self.latest_build.lock() = Some(build.clone());
        build.project().add_listener(Arc::new(PauseWhenInterrupted(Arc::clone(&self.interrupted))));
    }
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
