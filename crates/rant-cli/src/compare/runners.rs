//! The command lines of Ant and of rant for one build.

use std::env;
use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

use rant_engine::{At, Error, Result, paths};
use rant_jvm::{AntHome, Jdk};

use crate::args;

/// The options that Ant has too. Only rant gets the others, such as `--daemon`.
const OF_ANT: [&str; 16] = [
    "debug",
    "emacs",
    "inputhandler",
    "keep-going",
    "lib",
    "listener",
    "logfile",
    "logger",
    "noclasspath",
    "noinput",
    "nouserlib",
    "projecthelp",
    "propertyfile",
    "quiet",
    "silent",
    "verbose",
];

/// Ant's command and rant's, with this process's options, for the buildfile `file`.
pub(super) fn commands(file: &Path, working_dir: &Path) -> Result<[Command; 2]> {
    let (mut for_ant, mut for_rant) = (vec![OsString::from("-f"), file.into()], Vec::new());
    for word in args::spelt_out()? {
        let text = paths::to_text(&word).into_owned();
        let Some(option) = text.strip_prefix("--") else {
            for_ant.push(word.clone());
            for_rant.push(word);
            continue;
        };
        let (name, value) =
            option.split_once('=').map_or((option, None), |(name, it)| (name, Some(it)));
        let own = |text: &str| paths::from_text(text).into_owned().into_os_string();
        match name {
            "compare" | "file" | "find" => continue,
            "define" => for_ant.push(own(&format!("-D{}", value.unwrap_or_default()))),
            _ if OF_ANT.contains(&name) => {
                for_ant.extend([own(&format!("-{name}"))].into_iter().chain(value.map(own)))
            }
            _ => {}
        }
        for_rant.push(word);
    }

    let ant = AntHome::find().ok_or_else(|| {
        Error::new("--compare needs Apache Ant, and none was found")
            .with_help("install Ant, or set ANT_HOME to its folder".to_owned())
    })?;
    let mut rant = Command::new(env::current_exe().at("rant")?);
    rant.args(["--noconfig", "-f"]).arg(file).args(for_rant);
    Ok([ant.command(&Jdk::find()?, &for_ant), rant].map(|mut command| {
        // The words of `ANT_ARGS` are among the arguments already.
        command.current_dir(working_dir).env("PWD", working_dir).env_remove("ANT_ARGS");
        command
    }))
}
