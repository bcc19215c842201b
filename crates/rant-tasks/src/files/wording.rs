//! Phrases that the file tasks share.

use std::io;
use std::path::Path;
use std::time::SystemTime;

use jiff::ZonedDateTime;
use rant_engine::Level;

/// `1 file` or `2 files`.
pub(super) fn counted(count: usize, noun: &str) -> String {
    match noun.strip_suffix('y') {
        _ if count == 1 => format!("1 {noun}"),
        Some(stem) => format!("{count} {stem}ies"),
        None => format!("{count} {noun}s"),
    }
}

/// The level of the messages that a task's `verbose` attribute brings out.
pub(super) fn detail(verbose: bool) -> Level {
    if verbose { Level::Info } else { Level::Verbose }
}

/// What went wrong, without the system's number for it.
pub(super) fn reason(cause: &io::Error) -> String {
    cause.to_string().split(" (os error").next().unwrap_or_default().to_owned()
}

/// The class and the message of the exception that Java has for a failure at `path`.
pub(super) fn java_exception(cause: &io::Error, path: &Path) -> (&'static str, String) {
    let path = path.display();
    match cause.kind() {
        io::ErrorKind::NotFound => ("java.nio.file.NoSuchFileException", path.to_string()),
        io::ErrorKind::PermissionDenied => {
            ("java.nio.file.AccessDeniedException", path.to_string())
        }
        _ => ("java.nio.file.FileSystemException", format!("{path}: {}", reason(cause))),
    }
}

/// A time as Java's `Date` prints it.
pub(super) fn java_date(time: SystemTime) -> String {
    let written = |time: ZonedDateTime| time.strftime("%a %b %d %H:%M:%S %Z %Y").to_string();
    ZonedDateTime::try_from(time).map(written).unwrap_or_default()
}
