//! The console: its modes, and Ctrl-C.

use std::io;
use std::os::windows::io::{AsRawHandle, RawHandle};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use windows_sys::Win32::Foundation::STATUS_CONTROL_C_EXIT;
use windows_sys::Win32::System::Console::{
    CONSOLE_MODE, ENABLE_ECHO_INPUT, ENABLE_VIRTUAL_TERMINAL_PROCESSING, GetConsoleMode,
    SetConsoleCtrlHandler, SetConsoleMode,
};
use windows_sys::core::BOOL;

use super::{check, jobs};

/// Asks the console to take escape sequences, and says whether it does.
pub(crate) fn enable_escapes() -> bool {
    static IS_ENABLED: OnceLock<bool> = OnceLock::new();
    let enable = |stream| {
        mode(stream).and_then(|it| set_mode(stream, it | ENABLE_VIRTUAL_TERMINAL_PROCESSING))
    };
    let streams = [io::stdout().as_raw_handle(), io::stderr().as_raw_handle()];
    *IS_ENABLED.get_or_init(|| streams.map(enable).iter().any(Result::is_ok))
}

pub(crate) fn without_echo<T>(read: impl FnOnce() -> T) -> io::Result<T> {
    let input = io::stdin().as_raw_handle();
    let Ok(usual) = mode(input) else { return Ok(read()) };
    set_mode(input, usual & !ENABLE_ECHO_INPUT)?;
    let secret = read();
    set_mode(input, usual).map(|()| secret)
}

fn mode(stream: RawHandle) -> io::Result<CONSOLE_MODE> {
    let mut mode = 0;
    // SAFETY: the call writes only to `mode`, and fails for a handle that is not a console's.
    check(unsafe { GetConsoleMode(stream, &raw mut mode) }).map(|()| mode)
}

fn set_mode(stream: RawHandle, mode: CONSOLE_MODE) -> io::Result<()> {
    // SAFETY: the call takes no pointer, and fails for a handle that is not a console's.
    check(unsafe { SetConsoleMode(stream, mode) })
}

static AT_INTERRUPT: Mutex<Option<Box<dyn FnOnce() + Send>>> = Mutex::new(None);

pub(crate) fn watch_interrupts(
    interrupted: Arc<AtomicBool>,
    tidy: impl FnOnce() + Send + 'static,
) -> io::Result<()> {
    *AT_INTERRUPT.lock().unwrap_or_else(PoisonError::into_inner) = Some(Box::new(move || {
        interrupted.store(true, Ordering::SeqCst);
        tidy();
    }));
    // SAFETY: the handler has the signature that the system calls.
    check(unsafe { SetConsoleCtrlHandler(Some(on_interrupt), 1) })
}

/// The system calls this on a new thread. A second interrupt waits for the lock.
extern "system" fn on_interrupt(_event: u32) -> BOOL {
    let mut action = AT_INTERRUPT.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(tidy) = action.take() {
        tidy();
    }
    jobs::end_orphans();
    std::process::exit(STATUS_CONTROL_C_EXIT)
}
