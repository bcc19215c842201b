//! Sets up the build that the command line asks for.

use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::{Context, Engine, Level, Result};

use crate::args::Args;
use crate::buildfile;
use crate::console::{Console, Stream};
use crate::logger::DefaultLogger;

/// A project that has its listeners and properties, and the file that it is yet to read.
pub(crate) struct Session {
    pub(crate) build: Context,
    pub(crate) file: PathBuf,
}

impl Session {
    pub(crate) fn new(args: &Args, console: &Console) -> Result<Self> {
        let file = buildfile::locate(args, console)?;
        if args.level() >= Level::Info {
            console.line(Stream::Out, format_args!("Buildfile: {}", file.display()));
        }
        let build = Engine::new(rant_tasks::registry()).keep_going(args.keep_going).start();
        build.project().add_listener(Arc::new(DefaultLogger::new(args, console)));
        for (name, value) in args.defines.iter().filter_map(|it| it.split_once('=')) {
            build.set_user_property(name, value);
        }
        Ok(Self { build, file })
    }
}
