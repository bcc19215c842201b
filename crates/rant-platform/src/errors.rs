//! The system's errors in words.

use std::io;

/// What went wrong, without the system's number for it.
pub fn reason(cause: &io::Error) -> String {
    cause.to_string().split(" (os error").next().unwrap_or_default().to_owned()
}
