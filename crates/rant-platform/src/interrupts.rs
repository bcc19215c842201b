//! The signals that ask a process to end.

use std::io;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

/// At SIGHUP, SIGINT or SIGTERM, sets `interrupted` at once, runs `tidy` on a thread of its own, and
/// then lets the signal end the process.
#[cfg(unix)]
pub fn watch(
    interrupted: &Arc<AtomicBool>,
    tidy: impl FnOnce() + Send + 'static,
) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM, SIGXFSZ};
    use signal_hook::iterator::Signals;
    use signal_hook::{flag, low_level};

    // With a handler, a write past `ulimit -f` fails like any other, and programs inherit nothing.
    flag::register(SIGXFSZ, Arc::default())?;
    let mut wanted = [SIGHUP, SIGINT, SIGTERM].into_iter().filter(|&signal| !is_ignored(signal));
    let mut signals = Signals::new(wanted.clone())?;
    std::thread::Builder::new().spawn(move || {
        if let Some(signal) = signals.forever().next() {
            tidy();
            let _ = low_level::emulate_default_handler(signal);
        }
    })?;
    wanted.try_for_each(|signal| flag::register(signal, Arc::clone(interrupted)).map(drop))
}

/// At Ctrl-C, Ctrl-Break or the end of the console, sets `interrupted`, runs `tidy` on a thread of
/// its own, and then ends the process.
#[cfg(windows)]
pub fn watch(
    interrupted: &Arc<AtomicBool>,
    tidy: impl FnOnce() + Send + 'static,
) -> io::Result<()> {
    crate::windows::console::watch_interrupts(Arc::clone(interrupted), tidy)
}

/// Whether the caller, such as `nohup`, asked that `signal` be ignored.
#[cfg(unix)]
#[expect(unsafe_code, reason = "no safe wrapper reads a signal's action")]
fn is_ignored(signal: std::ffi::c_int) -> bool {
    // SAFETY: all zeros are a valid `sigaction`, and with no new action the call only fills it in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &raw mut action) == 0
            && action.sa_sigaction == libc::SIG_IGN
    }
}
