//! Runs a class as if in Ant's own JVM.

use std::path::Path;

use rant_engine::{Context, Error, Result, paths};
use rant_jvm::{ClassPath, Jdk, Sources};
use rant_types::collections::PathSetting;
use rant_types::input::Input;

use super::shared::SharedRun;
use crate::changed_state;
use crate::command::{JavaCommand, named_properties};

const LAUNCHER: Sources = Sources {
    name: "unforked",
    files: &[("rant/program/Main.java", include_str!("../../java/rant/program/Main.java"))],
};

/// Warns of the settings that only a forked JVM has.
pub(super) fn warn_of_ignored(jvm: &JavaCommand, has_options: bool, build: &Context) {
    let environment = &jvm.environment;
    let warnings = [
        (jvm.assertions.is_some(), "Assertion statements are currently ignored in non-forked mode"),
        (has_options || !jvm.jvm_arg.is_empty(), "JVM args ignored when same JVM is used."),
        (jvm.dir.is_some(), "Working directory ignored when same JVM is used."),
        (
            environment.new_environment || !environment.env.is_empty(),
            "Changes to environment variables are ignored when same JVM is used.",
        ),
        (!jvm.boot_class_path.is_empty(), "bootclasspath ignored when same JVM is used."),
    ];
    for (_, warning) in warnings.into_iter().filter(|(applies, _)| *applies) {
        build.warn(warning);
    }
}

/// A run of `class` that leaves in `report` what that throws, and whether it can share a JVM.
pub(super) fn prepare(
    jvm: &JavaCommand,
    class: &str,
    args: Vec<String>,
    report: &Path,
    build: &Context,
) -> Result<(SharedRun, bool)> {
    let class_path = if jvm.class_path.is_given() {
        jvm.class_path(build)?
    } else {
        ClassPath::of_ant(build).to_vec()
    };
    let own = jvm.system_properties(build)?;
    let mut changed = changed_state::as_properties(build);
    changed.retain(|(name, _)| own.iter().all(|(given, _)| given != name));
    let words = [vec![paths::to_text(report).into_owned(), class.to_owned()], args].concat();
    // Without a compiler there is no launcher, and an exception is just a status of 1.
    let has_launcher = Jdk::of(build)?.has_tool("javac");
    let alone = if has_launcher {
        let with_launcher = [&class_path[..], &[LAUNCHER.compile(&[], build)?]].concat();
        jvm.unforked(&with_launcher, build)?.args(["rant.program.Main"]).args(&words)
    } else {
        jvm.unforked(&class_path, build)?.args(&words[1..])
    };
    let mut properties = named_properties(["ant.home", "ant.library.dir"], build)?;
    properties.extend(own);
    let (alone, reads_input) = (alone.interactive(build), Input::handler(build).is_ok());
    // Only a process can be ended from outside, and only a new one takes a time zone or locale.
    let can_share = has_launcher && !build.is_cancellable() && changed.is_empty();
    Ok((SharedRun { alone, class_path, properties, reads_input, words }, can_share))
}

/// Fails with what the class threw. Its stack trace is the error's help.
pub(super) fn rethrow(report: &Path, build: &Context) -> Result<()> {
    let report = build.files().read(report).unwrap_or_default();
    match String::from_utf8_lossy(&report).split_once('\0') {
        Some((message, trace)) => {
            let frames = trace.strip_prefix(message).unwrap_or(trace).trim_matches('\n');
            Err(Error::new(message).with_help((!frames.is_empty()).then(|| frames.to_owned())))
        }
        None => Ok(()),
    }
}
