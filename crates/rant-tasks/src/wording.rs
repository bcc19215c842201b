//! Phrases that tasks share.

use std::io;
use std::path::Path;
use std::time::SystemTime;

use jiff::Timestamp;
use rant_engine::{Context, Error, Level};
use rant_platform::errors::advice;
pub(crate) use rant_platform::errors::reason;
use rant_types::formats::Zone;

/// `1 file` or `2 files`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    match noun.strip_suffix('y') {
        _ if count == 1 => format!("1 {noun}"),
        Some(stem) => format!("{count} {stem}ies"),
        None => format!("{count} {noun}s"),
    }
}

/// The level of the messages that a task's `verbose` attribute brings out.
pub(crate) fn detail(verbose: bool) -> Level {
    if verbose { Level::Info } else { Level::Verbose }
}

/// The class and the message of the exception that Java has for a failure at `path`.
pub(crate) fn java_exception(cause: &io::Error, path: &Path) -> (&'static str, String) {
    let path = path.display();
    match cause.kind() {
        io::ErrorKind::NotFound => ("java.nio.file.NoSuchFileException", path.to_string()),
        io::ErrorKind::PermissionDenied => {
            ("java.nio.file.AccessDeniedException", path.to_string())
        }
        _ => ("java.nio.file.FileSystemException", format!("{path}: {}", reason(cause))),
    }
}

/// The error of a task that lets that exception pass.
pub(crate) fn java_failure(cause: &io::Error, path: &Path) -> Error {
    let (class, text) = java_exception(cause, path);
    Error::new(format_args!("{class}: {text}"))
        .with_help(advice(cause).unwrap_or_else(|| reason(cause)))
}

/// An I/O error as Ant quotes it.
pub(crate) fn java_io_error(cause: &io::Error) -> String {
    format!("java.io.IOException: {}", reason(cause))
}

/// A time as Java's `Date` prints it.
pub(crate) fn java_date(time: SystemTime, build: &Context) -> String {
    let zone = Zone::of(build).unwrap_or_default().rules();
    let written = |time: Timestamp| {
        time.to_zoned_datetime(zone).strftime("%a %b %d %H:%M:%S %Z %Y").to_string()
    };
    Timestamp::try_from(time).map(written).unwrap_or_default()
}
