//! The `rant` command: reads the command line, sets up a build and reports on it.

mod answers;
mod args;
mod buildfile;
mod cache;
mod compare;
mod config;
mod console;
mod input;
mod logger;
mod lsp;
mod main_class;
mod observe;
mod project_help;
mod report;
mod session;
mod setup;
mod signals;
mod watch;

use std::process::ExitCode;

use rant_engine::Result;
use rant_jvm::Daemon;

use crate::args::Args;
use crate::console::{Console, Stream};

fn main() -> ExitCode {
    rant_platform::names::avoid_foreign_libraries();
    if let Some(served) = Daemon::serve_if_asked() {
        return ExitCode::from(u8::from(served.is_err()));
    }
    rant_jvm::default_charset().inspect(|it| it.make_default());
    let console = Console::new();
    let status = start(&console).unwrap_or_else(|error| {
        console.error(&error);
        1
    });
    console.flush();
    // An `ExitCode` has one byte, and a status on Windows has four.
    u8::try_from(status).map_or_else(|_| std::process::exit(status), ExitCode::from)
}

/// The exit status, or an error that kept the build from starting.
fn start(console: &Console) -> Result<i32> {
    if let Some(status) = config::apply(console)? {
        return Ok(status);
    }
    let words = args::words();
    match main_class::named(&words) {
        Some(class) => main_class::run(&class, words, console),
        None => run(&Args::from_words(words)?, console),
    }
}

fn run(args: &Args, console: &Console) -> Result<i32> {
    args.launcher.explain(console)?;
    if let Some(text) = setup::perform(args)? {
        console.data(Stream::Out, text);
        return Ok(0);
    }
    if args.setup.lsp {
        return lsp::serve(args);
    }
    if args.java.stop_daemon {
        console.remark(match Daemon::stop_all() {
            0 => "no daemon is running".to_owned(),
            1 => "stopped the daemon".to_owned(),
            count => format!("stopped {count} daemons"),
        });
        return Ok(0);
    }
    match args.ask.question() {
        Some(question) => answers::give(question, args, console),
        None if args.build.compare.is_some() => compare::run(args, console),
        None if args.build.watch => watch::run(args, console),
        None => session::build(args, console),
    }
}
