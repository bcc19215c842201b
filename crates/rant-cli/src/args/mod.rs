//! The command line. Help, the man page and completions all derive from this one declaration.

mod cache;
mod groups;
mod spelling;

use std::env;
use std::ffi::OsString;

use clap::{ArgAction, CommandFactory, FromArgMatches, Parser};
use rant_engine::Result;

pub(crate) use self::cache::CacheArgs;
pub(crate) use self::groups::*;
pub(crate) use self::spelling::{flag_named, needs_value};

/// Runs Apache Ant buildfiles, without waiting for a JVM.
#[derive(Parser)]
#[command(
    name = "rant",
    version,
    args_override_self = true,
    disable_help_flag = true,
    disable_version_flag = true,
    after_help = "Ant's spelling works too: -buildfile, -projecthelp, -keep-going. ANT_ARGS holds default options."
)]
pub(crate) struct Args {
    /// The targets to run, instead of the default one
    #[arg(value_name = "TARGET")]
    pub(crate) targets: Vec<String>,
    #[command(flatten, next_help_heading = "Building")]
    pub(crate) build: BuildArgs,
    #[command(flatten, next_help_heading = "Asking, without running anything")]
    pub(crate) ask: AskArgs,
    #[command(flatten, next_help_heading = "Output")]
    pub(crate) log: LogArgs,
    #[command(flatten, next_help_heading = "Caching")]
    pub(crate) cache: CacheArgs,
    #[command(flatten, next_help_heading = "Java")]
    pub(crate) java: JavaArgs,
    #[command(flatten, next_help_heading = "Setting up")]
    pub(crate) setup: SetupArgs,
    #[command(flatten)]
    pub(crate) launcher: LauncherArgs,
    /// Print rant's version; -version prints that of the Ant it stands in for
    #[arg(short = 'V', long, action = ArgAction::Version, help_heading = "Setting up")]
    version: (),
    /// Print this help
    #[arg(short, long, action = ArgAction::HelpShort, help_heading = "Setting up")]
    help: (),
}

/// The words of `ANT_ARGS`, then the arguments of this process.
pub(crate) fn words() -> Vec<OsString> {
    let preset = rant_platform::conventions::split_words(&env::var("ANT_ARGS").unwrap_or_default());
    preset.into_iter().map(Into::into).chain(env::args_os().skip(1)).collect()
}

/// [`words`], with each option as `--name` or `--name=value`.
pub(crate) fn spelt_out() -> Result<Vec<OsString>> {
    spelling::for_clap(words().into_iter(), &Args::command().no_binary_name(true))
}

impl Args {
    pub(crate) fn from_words(words: Vec<OsString>) -> Result<Self> {
        let command = Self::command().no_binary_name(true);
        let words = spelling::for_clap(words.into_iter(), &command)?;
        let parsed = command.try_get_matches_from(words).and_then(|it| Self::from_arg_matches(&it));
        Ok(parsed.unwrap_or_else(|stop| {
            let _ = stop.print();
            // Where clap would exit with 2, Ant's clients expect 1.
            std::process::exit(stop.use_stderr().into())
        }))
    }
}

#[test]
fn the_declaration_is_consistent() {
    Args::command().debug_assert();
}
