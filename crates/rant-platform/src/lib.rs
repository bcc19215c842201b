//! What differs between operating systems. No other crate of rant asks which one it runs on.
//!
//! Linux is tested, and Windows under Wine. Where a system lacks something, the function says so in
//! its result, and the caller has another way or a message.

pub mod access;
pub mod channel;
pub mod conventions;
pub mod errors;
pub mod files;
pub mod identity;
pub mod interrupts;
pub mod machine;
pub mod names;
pub mod pipes;
pub mod processes;
#[cfg(any(windows, test))]
mod quoting;
pub mod socket;
pub mod terminal;
pub mod unnamed;
#[cfg(windows)]
mod windows;
