//! Runs a class as if in Ant's own JVM.

use std::path::Path;

use rant_engine::{Context, Error, Result, paths};
use rant_jvm::{ClassPath, Jdk, Sources};
use rant_types::collections::PathSetting;
use rant_types::process::Execution;

use crate::changed_state;
use crate::command::JavaCommand;

const LAUNCHER: Sources = Sources {
    name: "unforked",
    files: &[("rant/Unforked.java", include_str!("../../java/rant/Unforked.java"))],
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

/// The JVM that runs `class`, and leaves in `report` what that throws. Add the arguments.
pub(super) fn execution(
    jvm: &JavaCommand,
    class: &str,
    report: &Path,
    build: &Context,
) -> Result<Execution> {
    let mut class_path = if jvm.class_path.is_given() {
        jvm.class_path(build)?
    } else {
        ClassPath::of_ant(build).to_vec()
    };
    let own = jvm.system_properties(build)?;
    let mut changed = changed_state::as_properties(build);
    changed.retain(|(name, _)| own.iter().all(|(given, _)| given != name));
    let changed = changed.iter().map(|(name, value)| format!("-D{name}={value}"));
    // Without a compiler there is no launcher, and an exception is just a status of 1.
    if !Jdk::of(build)?.has_tool("javac") {
        return Ok(jvm.unforked(&class_path, build)?.args(changed).args([class]));
    }
    class_path.push(LAUNCHER.compile(&[], build)?);
    Ok(jvm.unforked(&class_path, build)?.args(changed).args([
        "rant.Unforked",
        &paths::to_text(report),
        class,
    ]))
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
