//! The `rant` command: reads the command line, sets up a build and reports on it.

mod args;
mod buildfile;
mod console;
mod logger;
mod session;

use std::process::ExitCode;

use rant_engine::Result;

use crate::args::Args;
use crate::console::{Console, Stream};
use crate::session::Session;

fn main() -> ExitCode {
    let console = Console::new();
    let status = Args::from_environment().and_then(|args| run(&args, &console));
    let status = status.unwrap_or_else(|error| {
        console.line(Stream::Err, &error);
        1
    });
    console.flush();
    // A process keeps only the low byte of its status.
    ExitCode::from(status as u8)
}

/// The exit status, or an error that kept the build from starting.
fn run(args: &Args, console: &Console) -> Result<i32> {
    let session = Session::new(args, console)?;
    let outcome = session.build.run(&session.file, &args.targets);
    Ok(outcome.map_or_else(|error| error.status().unwrap_or(1), |()| 0))
}
