//! The lists of changes in `docs/custom-tasks.md` are complete and true.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

const PAGE: &str = include_str!("../../../docs/custom-tasks.md");
const TRANSCRIPT: &str = include_str!("../../../tests/bridge/changes-not-followed/transcript");

/// The methods that change nothing, beside those whose names start with `get`, `is` or `has`.
const READERS: [&str; 13] = [
    "checkTaskClass",
    "clone",
    "createClassLoader",
    "createDataType",
    "createTask",
    "dependsOn",
    "parseDepends",
    "replaceProperties",
    "resolveFile",
    "toBoolean",
    "toString",
    "topoSort",
    "translatePath",
];

/// The `Class.method`s in the last column of the table under a heading.
fn listed(heading: &str) -> BTreeSet<String> {
    let (_, rest) = PAGE.split_once(&format!("\n### {heading}\n")).unwrap_or_default();
    let rows = rest.lines().take_while(|it| !it.starts_with('#')).filter(|it| it.starts_with('|'));
    let groups = rows.filter_map(|row| row.rsplit('|').nth(1)).flat_map(|cell| cell.split(';'));
    let methods = groups.filter_map(|it| it.split_once(':')).flat_map(|(class, methods)| {
        let plain = |word: &str| word.trim().trim_matches('`').to_owned();
        methods.split_whitespace().map(move |it| format!("{}.{}", plain(class), plain(it)))
    });
    methods.collect()
}

fn ant_jar() -> Option<PathBuf> {
    let programs =
        env::split_paths(&env::var_os("PATH")?).map(|it| it.join("ant")).collect::<Vec<_>>();
    let homes =
        programs.iter().filter_map(|it| Some(fs::canonicalize(it).ok()?.parent()?.join("..")));
    homes.map(|home| home.join("lib/ant.jar")).find(|jar| jar.is_file())
}

/// The public methods of the three classes, or `None` without Ant or a JDK.
fn public_methods() -> Option<BTreeSet<String>> {
    let classes = ["Project", "Target", "Task", "ProjectComponent"];
    let mut javap = Command::new("javap");
    javap.args(["-public", "-cp"]).arg(ant_jar()?);
    let output =
        javap.args(classes.map(|it| format!("org.apache.tools.ant.{it}"))).output().ok()?;
    let text = String::from_utf8_lossy(&output.stdout);
    // A task inherits the methods of the last class.
    let owners = ["Project", "Target", "Task", "Task"];
    let methods = text.split("\n}").zip(owners).flat_map(|(listing, owner)| {
        let names = listing.lines().filter_map(|it| it.split_once('(')?.0.rsplit(' ').next());
        names.filter(|name| !name.contains('.')).map(move |name| format!("{owner}.{name}"))
    });
    Some(methods.collect())
}

#[test]
fn every_method_that_changes_something_is_in_a_list() {
    let Some(methods) = public_methods() else {
        assert!(env::var_os("CI").is_none(), "this test needs Ant and a JDK");
        return eprintln!("skipped: it needs Ant and a JDK");
    };
    assert!(methods.contains("Project.setBaseDir") && methods.contains("Task.setLocation"));
    let known = &listed("Changes that reach the build") | &listed("Changes that get a remark");
    let changes = |method: &&String| {
        let name = method.rsplit('.').next().unwrap_or_default();
        !READERS.contains(&name) && !["get", "is", "has"].iter().any(|it| name.starts_with(it))
    };
    assert_eq!(Vec::from_iter(methods.difference(&known).filter(changes)), [""; 0]);
}

#[test]
fn a_transcript_shows_each_remark_that_is_listed_and_no_other() {
    let remarks = TRANSCRIPT.split("rant: Java code has called ").skip(1);
    let shown: BTreeSet<_> = remarks.filter_map(|it| Some(it.split_once(',')?.0.into())).collect();
    assert_eq!(Vec::from_iter(&shown ^ &listed("Changes that get a remark")), [""; 0]);
}
