//! The command line. Help, the man page and completions all derive from this one declaration.

mod spelling;

use std::env;
use std::path::PathBuf;

use clap::{CommandFactory, FromArgMatches, Parser};
use rant_engine::{Level, Result};

/// Runs Apache Ant buildfiles.
#[derive(Parser)]
#[command(name = "rant", args_override_self = true)]
pub(crate) struct Args {
    /// The targets to run, instead of the default one
    #[arg(value_name = "TARGET")]
    pub(crate) targets: Vec<String>,
    /// Use this buildfile instead of build.xml
    #[arg(short, long, alias = "buildfile")]
    pub(crate) file: Option<PathBuf>,
    /// Set a property, whatever the buildfile says
    #[arg(short = 'D', long = "define", value_name = "NAME=VALUE")]
    pub(crate) defines: Vec<String>,
    /// After a failure, run the targets that do not depend on it
    #[arg(short, long)]
    pub(crate) keep_going: bool,
    /// Show only warnings and errors
    #[arg(short, long, overrides_with_all = ["verbose", "debug"])]
    quiet: bool,
    /// Show only what tasks print, and failures
    #[arg(short = 'S', long)]
    pub(crate) silent: bool,
    /// Show more
    #[arg(short, long, overrides_with_all = ["quiet", "debug"])]
    verbose: bool,
    /// Show everything
    #[arg(short, long, overrides_with_all = ["quiet", "verbose"])]
    debug: bool,
    /// Leave out the [task] labels
    #[arg(short, long)]
    pub(crate) emacs: bool,
    /// Never use Ant's jars to run an element
    #[arg(long)]
    pub(crate) native_only: bool,
}

impl Args {
    /// Reads `ANT_ARGS`, then the arguments of this process.
    pub(crate) fn from_environment() -> Result<Self> {
        let preset = env::var("ANT_ARGS").unwrap_or_default();
        let words = preset.split_whitespace().map(Into::into).chain(env::args_os().skip(1));
        let command = Self::command().no_binary_name(true);
        let words = spelling::for_clap(words, &command)?;
        Ok(Self::from_arg_matches(&command.get_matches_from(words)).unwrap_or_else(|it| it.exit()))
    }

    /// The least important messages to show.
    pub(crate) fn level(&self) -> Level {
        match (self.quiet, self.verbose, self.debug) {
            (true, ..) => Level::Warning,
            (_, true, _) => Level::Verbose,
            (.., true) => Level::Debug,
            _ => Level::Info,
        }
    }
}
