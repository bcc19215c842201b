//! What a JVM needs to run tests: the JUnit Platform, and rant's runner compiled against it.

use std::path::PathBuf;

use rant_engine::{Context, Result};
use rant_jvm::{ClassPath, Sources};
use rant_types::collections::Path;

use super::JunitLauncher;
use super::fork::Fork;
use super::selection::Definition;
use crate::command::{existing, stand_in_for_ant};
use crate::testing::{Command, Runner, origin, source, where_junit_should_be, with_jars_inside};

/// The last of them needs JUnit Jupiter.
const RUNNER: &[(&str, &str)] =
    &[source!("Main"), source!("Channel"), source!("Platform"), source!("Sample5")];

/// The parts of the JUnit Platform, each with one of its classes.
const PLATFORM: [(&str, &str); 4] = [
    ("junit-platform-launcher", "org.junit.platform.launcher.core.LauncherFactory"),
    ("junit-platform-engine", "org.junit.platform.engine.TestEngine"),
    ("junit-platform-commons", "org.junit.platform.commons.util.Preconditions"),
    ("opentest4j", "org.opentest4j.TestAbortedException"),
];

const JUPITER: [&str; 2] =
    ["org.junit.jupiter.api.Test", "org.junit.jupiter.engine.JupiterTestEngine"];

/// The JVM for the tests of `definition`.
pub(super) fn command(
    task: &JunitLauncher,
    definition: &Definition,
    build: &Context,
) -> Result<Command> {
    let (java, mut class_path, modules) = match definition.fork() {
        Some(fork) => {
            let modules = with_jars_inside(fork.module_path(build)?, build);
            (fork.execution(build)?, forked_class_path(task, fork, build)?, modules)
        }
        None => {
            let class_path = [ClassPath::of_ant(build).to_vec(), written(task, build)?].concat();
            (stand_in_for_ant(&[], build)?, class_path, Vec::new())
        }
    };
    let everything = ClassPath::expanded(&[&modules[..], &class_path].concat(), build);
    let mut junit = Vec::new();
    for (part, class) in PLATFORM {
        let Some(jar) = origin(class, &everything, build) else {
            return Err(definition.cannot_run(where_junit_should_be(part, &written(task, build)?)));
        };
        junit.push(jar);
    }
    let jupiter: Option<Vec<_>> = JUPITER.iter().map(|it| origin(it, &everything, build)).collect();
    let sample = jupiter.is_some().then_some("rant.junit.Sample5");
    let files = if jupiter.is_some() { RUNNER } else { &RUNNER[..RUNNER.len() - 1] };
    junit.extend(jupiter.into_iter().flatten());
    class_path.push(Sources { name: "junitlauncher", files }.compile(&junit, build)?);
    // The platform loads the user's listeners and engines before any test, so no JVM warms up.
    let runner = Runner { class: "rant.junit.Platform", sample, warms_up: false };
    Ok(Command { java, class_path, runner })
}

fn written(task: &JunitLauncher, build: &Context) -> Result<Vec<PathBuf>> {
    Path::concat(task.class_path.clone()).files(build)
}

fn forked_class_path(task: &JunitLauncher, fork: &Fork, build: &Context) -> Result<Vec<PathBuf>> {
    let ant = ClassPath::expanded(&ClassPath::of_ant(build), build);
    let runtime = fork.include_ant_runtime_libraries.then_some("org.apache.tools.ant.Project");
    let platform = PLATFORM.iter().filter(|_| fork.include_junit_platform_libraries);
    let classes = runtime.into_iter().chain(platform.map(|it| it.1));
    let mut class_path: Vec<_> = classes.filter_map(|it| origin(it, &ant, build)).collect();
    class_path.dedup();
    class_path.extend(existing(&task.class_path, build)?);
    Ok(class_path)
}
