//! `-main CLASS`: hands the command line to a Java class that replaces Ant's own main class.

use std::ffi::OsString;

use rant_engine::{Error, Result};
use rant_jvm::{AntHome, Jdk};
use rant_platform::processes;

use crate::console::Console;

/// The class that rant stands in for.
pub(crate) const ANTS_OWN: &str = "org.apache.tools.ant.Main";

/// The options that Ant's start script keeps for itself.
const FOR_THE_SCRIPT: [&str; 2] = ["--noconfig", "--execdebug"];

/// The class that the last `-main` names, unless it is Ant's own.
///
/// The other words are not parsed, as the class may have options of its own.
pub(crate) fn named(words: &[OsString]) -> Option<String> {
    let [_, class] = words.windows(2).rfind(|pair| pair[0] == "-main")? else { return None };
    (class != ANTS_OWN).then(|| class.to_string_lossy().into_owned())
}

/// Runs `class` with Ant's launcher, and gives its exit status.
pub(crate) fn run(class: &str, mut words: Vec<OsString>, console: &Console) -> Result<i32> {
    let refusal = |why: &str, help: &str| {
        Error::new(format_args!("-main {class} needs Ant's jars, {why}")).with_help(help.to_owned())
    };
    if words.iter().any(|word| word == "--native-only" || word == "-native-only") {
        return Err(refusal("which --native-only forbids", "leave out one of the two options"));
    }
    let missing = || refusal("and none were found", "install Ant, or set ANT_HOME to its folder");
    let (ant, jdk) = (AntHome::find().ok_or_else(missing)?, Jdk::find()?);
    console.remark(format_args!(
        "-main {class} is Java code that runs the build itself, so all of it runs with Ant's jars"
    ));
    console.flush();
    words.retain(|word| !FOR_THE_SCRIPT.iter().any(|option| word == option));
    processes::hand_over(&mut ant.command(&jdk, &words))
        .map_err(|cause| Error::new(format_args!("Cannot run {}: {cause}", jdk.java().display())))
}
