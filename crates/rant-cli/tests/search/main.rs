//! Generates builds, runs each with Ant and with rant, and fails where they differ.
//! See "Searching beside Ant" in `tests/README.md`.

mod beside_ant;
mod child_builds;
mod declarations;
#[path = "../cases/mask.rs"]
mod mask;
mod names;

use std::env;
use std::process::{Command, ExitCode};

use libtest_mimic::{Arguments, Failed, Trial};

use crate::beside_ant::Build;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// How much a generator makes.
#[derive(Clone, Copy, PartialEq)]
enum Extent {
    /// A sample that takes seconds.
    Quick,
    /// All that it can, or a thousand seeds.
    Long,
}

fn main() -> ExitCode {
    let extent = match env::var("RANT_SEARCH").as_deref() {
        Ok("long") => Extent::Long,
        _ => Extent::Quick,
    };
    let trials = if Command::new("ant").arg("-version").output().is_ok() {
        let generators = [child_builds::builds, declarations::builds, names::builds];
        generators.iter().flat_map(|generate| generate(extent)).map(trial).collect()
    } else if env::var_os("CI").is_some() {
        vec![Trial::test("search", || Err("needs ant".into()))]
    } else {
        vec![Trial::test("search (skipped: needs ant)", || Ok(())).with_ignored_flag(true)]
    };
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn trial(build: Build) -> Trial {
    Trial::test(build.name.clone(), move || build.compare().map_err(Failed::from))
}
