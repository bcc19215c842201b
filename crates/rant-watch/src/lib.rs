//! Tells when something has changed that a build read. It knows no task by name.
//!
//! A [`Recorder`] notes what one build reads and writes. A [`Watch`] then compares those inputs with
//! the files as they are: at once, for saves during the build, and again whenever the system reports
//! activity among them. So an event is only a reason to look, and only a difference starts a build.

mod folders;
mod inputs;
mod mentions;
mod recorder;
mod state;
mod statement;
mod suspects;
mod watch;
mod writes;

pub use recorder::Recorder;
pub use watch::{Aftermath, Watch};
