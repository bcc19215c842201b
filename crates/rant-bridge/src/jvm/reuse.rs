//! Keeps the result of a Java task from being reused where a hit would not be true to it.

use std::collections::HashSet;
use std::sync::Arc;

use parking_lot::Mutex;
use rant_engine::{Context, JobOutput, Node, Result, Stated, bail, is_true, with_stack};

use super::JavaClass;

/// Ant's tasks that run tests, and go on after a failure.
const TEST_TASKS: [&str; 2] = [
    "org.apache.tools.ant.taskdefs.optional.junit.JUnitTask",
    "org.apache.tools.ant.taskdefs.optional.junitlauncher.confined.JUnitLauncherTask",
];

/// Ant's tasks that run a program, and go on after a failure.
const PROGRAM_TASKS: [&str; 2] =
    ["org.apache.tools.ant.taskdefs.Java", "org.apache.tools.ant.taskdefs.ExecTask"];

const FAILURE_ATTRIBUTE: &str = "failureproperty";

/// What a test task sets after a failure if it has no property for that. The build never sees it.
const OWN_FAILURE_PROPERTY: &str = "rant.test.failed";

/// The requests that change the build in a way that is not recorded.
const LASTING_REQUESTS: [&str; 6] =
    ["add-delegate", "add-dependency", "add-target", "add-task", "define", "subscribe"];

/// The properties that a project's cacheable Java tasks set when a test fails.
#[derive(Default)]
struct FailureProperties(Mutex<HashSet<String>>);

/// `node`, such that [`takes`] hears of each test that fails. A test sets the failure property of
/// its own element, or else that of the task.
pub(super) fn reporting_failures(
    node: &Arc<Node>,
    class: &JavaClass,
    build: &Context,
) -> Arc<Node> {
    let mut node = Arc::clone(node);
    if !build.is_supervised() || !Stated::is_meant_in(&node) {
        return node;
    }
    if is_one_of(class, &TEST_TASKS, build) && node.attribute(FAILURE_ATTRIBUTE).is_none() {
        node = Arc::new(Node::clone(&node).with_attribute(FAILURE_ATTRIBUTE, OWN_FAILURE_PROPERTY));
    }
    let names = elements(&node).into_iter().filter_map(|it| value(it, FAILURE_ATTRIBUTE, build));
    let names: Vec<_> = names.collect();
    build.project_state::<FailureProperties>().0.lock().extend(names);
    node
}

/// Notes what a request from Java about `name` means for reuse. Says whether it was meant for that
/// alone.
pub(super) fn takes(operation: &str, name: &str, build: &Context) -> bool {
    if LASTING_REQUESTS.contains(&operation) {
        build.forbid_reuse("it adds definitions, targets or listeners to the build");
    }
    let is_failure = operation.ends_with("-property")
        && build.is_supervised()
        && build.project_state::<FailureProperties>().0.lock().contains(name);
    if is_failure {
        build.forbid_reuse("a test did not pass");
    }
    is_failure && name == OWN_FAILURE_PROPERTY
}

/// The files that one of Ant's own tasks writes itself, or why it cannot be reused.
pub(super) fn outputs(node: &Node, class: &JavaClass, build: &Context) -> Result<Vec<JobOutput>> {
    let attributes = if is_one_of(class, &TEST_TASKS, build) {
        check_reports(node, build)?;
        ["outputdir", "todir"]
    } else if is_one_of(class, &PROGRAM_TASKS, build) {
        let is_on = |node, name| value(node, name, build).is_some_and(|it| is_true(&it));
        if !is_on(node, "failonerror") {
            bail!("without failonerror=\"true\", a failure of its program could go unnoticed");
        }
        if elements(node).into_iter().any(|it| is_on(it, "append")) {
            bail!("it appends to a file");
        }
        ["output", "error"]
    } else {
        return Ok(Vec::new());
    };
    let named =
        elements(node).into_iter().flat_map(|it| attributes.map(|name| value(it, name, build)));
    Ok(named.flatten().map(|file| JobOutput::new(build.resolve(&file), "")).collect())
}

/// Fails if a report goes to the base directory, which cannot be an output.
fn check_reports(task: &Node, build: &Context) -> Result<()> {
    let has_folder = |it: &Node| it.attribute("outputdir").or(it.attribute("todir")).is_some();
    let needs_folder = |it: &Arc<Node>| {
        is_named(it, &["listener", "formatter"])
            && !has_folder(it)
            && value(it, "usefile", build).is_none_or(|it| is_true(&it))
    };
    let tests =
        task.children.iter().filter(|it| is_named(it, &["test", "testclasses", "batchtest"]));
    for test in tests.filter(|it| !has_folder(it)) {
        if test.children.iter().chain(&task.children).any(needs_folder) {
            bail!("its <{}> names no folder for the reports", test.name);
        }
    }
    Ok(())
}

fn is_one_of(class: &JavaClass, classes: &[&str], build: &Context) -> bool {
    classes.iter().any(|&name| class.ancestry(build).names.contains(name))
}

fn is_named(node: &Node, names: &[&str]) -> bool {
    names.iter().any(|name| node.name.local().eq_ignore_ascii_case(name))
}

fn value(node: &Node, attribute: &str, build: &Context) -> Option<String> {
    Some(build.expand_test(node.attribute(attribute)?).ok()?.to_string())
}

/// `node` and all elements inside it.
fn elements(node: &Node) -> Vec<&Node> {
    let inside = node.children.iter().flat_map(|child| with_stack(|| elements(child)));
    [node].into_iter().chain(inside).collect()
}
