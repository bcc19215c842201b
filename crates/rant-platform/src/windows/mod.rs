//! The Windows side of the other modules, where it needs more than a few lines.
#![expect(unsafe_code, reason = "the Windows API has no safe wrappers")]

pub(crate) mod console;
pub(crate) mod facts;
pub(crate) mod jobs;
pub(crate) mod processes;
pub(crate) mod socket;

use std::io;

/// The outcome of a call that returns 0 when it fails.
fn check(result: windows_sys::core::BOOL) -> io::Result<()> {
    if result == 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}
