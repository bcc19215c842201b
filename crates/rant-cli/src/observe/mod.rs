//! Listeners that work beside any logger.

mod github;
mod profile;
mod status;
mod stopwatch;
mod trace;

use std::env;
use std::sync::Arc;

use rant_engine::{Context, Result};

pub(crate) use self::github::Annotator;
pub(crate) use self::stopwatch::Stopwatch;
use crate::args::LogArgs;
use crate::console::{Console, Stream};

/// Gives `build` those that the command line and the surroundings call for.
pub(crate) fn attach(args: &LogArgs, console: &Console, build: &Context) -> Result<()> {
    let project = build.project();
    // JSON has standard output to itself.
    let stream = if args.json { Stream::Err } else { Stream::Out };
    if let Some(annotator) = Annotator::on_github(console, stream) {
        project.add_listener(Arc::new(github::Annotations::new(annotator, build)));
    }
    if args.profile {
        project.add_listener(Arc::new(profile::Profile::new(console, stream)));
    }
    if let Some(file) = &args.trace {
        project.add_listener(Arc::new(trace::Trace::create(file)?));
    }
    let is_unwanted =
        args.no_status || args.emacs || args.silent || args.json || env::var_os("CI").is_some();
    if !is_unwanted && Stream::Out.is_terminal() && Stream::Err.is_terminal() {
        project.add_listener(status::StatusLine::start(console));
    }
    Ok(())
}
