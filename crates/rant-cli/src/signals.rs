//! Ends an interrupted build: no further task starts, its programs end, its temporary files go,
//! and its log is complete.

use std::ffi::c_int;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{io, mem, ptr, thread};

use rant_engine::{Context, Event, Level, Listener};
use rant_types::process::Children;
use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
use signal_hook::iterator::Signals;
use signal_hook::{flag, low_level};

use crate::console::Console;

pub(crate) fn watch(build: &Context, console: &Console) {
    if let Err(cause) = try_watch(build, console.clone()) {
        console.remark(format_args!("an interrupt will not end the build's programs: {cause}"));
    }
}

fn try_watch(build: &Context, console: Console) -> io::Result<()> {
    let wanted = [SIGHUP, SIGINT, SIGTERM].into_iter().filter(|&signal| !is_ignored(signal));
    let mut signals = Signals::new(wanted.clone())?;
    let interruptible = build.clone();
    thread::Builder::new().spawn(move || {
        if let Some(signal) = signals.forever().next() {
            interruptible.service::<Children>().end();
            interruptible.end_services();
            console.flush_unless_stuck();
            let _ = low_level::emulate_default_handler(signal);
        }
    })?;
    let interrupted = Arc::default();
    for signal in wanted {
        flag::register(signal, Arc::clone(&interrupted))?;
    }
    build.project().add_listener(Arc::new(Brake(interrupted)));
    Ok(())
}

/// Whether the caller, such as `nohup`, asked that `signal` be ignored.
#[expect(unsafe_code, reason = "no safe wrapper reads a signal's action")]
fn is_ignored(signal: c_int) -> bool {
    // SAFETY: all zeros are a valid `sigaction`, and with no new action the call only fills it in.
    unsafe {
        let mut action: libc::sigaction = mem::zeroed();
        libc::sigaction(signal, ptr::null(), &raw mut action) == 0
            && action.sa_sigaction == libc::SIG_IGN
    }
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
