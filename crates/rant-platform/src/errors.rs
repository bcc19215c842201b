//! The system's errors in words.

use std::io;

/// What went wrong, without the system's number for it.
pub fn reason(cause: &io::Error) -> String {
    let text = cause.to_string();
    // Windows ends its messages with a full stop, which Java leaves out.
    text.split_once(" (os error").map_or(&*text, |(words, _)| words.trim_end_matches('.')).into()
}

/// What to do if the cause is that another program has the file open, which only Windows minds.
pub fn advice(cause: &io::Error) -> Option<String> {
    // A sharing violation, a lock violation, and a file that is mapped into memory.
    (cfg!(windows) && matches!(cause.raw_os_error(), Some(32 | 33 | 1224))).then(|| {
        "another program has the file open: close that, or try `rant --stop-daemon`".to_owned()
    })
}

/// What Java puts before the reason why a program did not start.
pub fn start_failure_prefix(cause: &io::Error) -> String {
    let call = if cfg!(windows) { "CreateProcess " } else { "" };
    cause.raw_os_error().map(|number| format!("{call}error={number}, ")).unwrap_or_default()
}
