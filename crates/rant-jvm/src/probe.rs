//! Asks a JVM for its system properties once, and remembers the answer between builds.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use rant_platform::conventions::PATH_SEPARATOR;

use crate::cache;
use crate::environment::variable;

pub(crate) type Properties = BTreeMap<String, String>;

/// The variables that change what a JVM, or the compiler in it, answers.
pub(crate) const RELEVANT_VARIABLES: [&str; 9] = [
    "LANG",
    "LC_ALL",
    "LC_CTYPE",
    "LC_MESSAGES",
    "LD_LIBRARY_PATH",
    "JAVA_TOOL_OPTIONS",
    "JDK_JAVA_OPTIONS",
    "JDK_JAVAC_OPTIONS",
    "_JAVA_OPTIONS",
];

/// The properties of `java`. They are cached if the installation has an `identity`. Unless
/// it `may_run`, there are only those from the cache.
pub(crate) fn properties(java: &Path, identity: Option<&str>, may_run: bool) -> Properties {
    let file = identity.and_then(|identity| {
        let inputs = (identity, RELEVANT_VARIABLES.map(variable));
        Some(cache::root()?.join(cache::name("properties", inputs, "txt")))
    });
    if let Some(known) = file.as_ref().and_then(|file| parse(&fs::read_to_string(file).ok()?)) {
        return known;
    }
    if !may_run {
        return Properties::new();
    }
    let mut command = Command::new(java);
    command.args(["-XshowSettings:properties", "-version"]).stdin(Stdio::null());
    let report = command.output().map(|output| output.stderr).unwrap_or_default();
    let found = parse(&String::from_utf8_lossy(&report));
    if let (Some(file), Some(_)) = (&file, &found) {
        // Without a cache the next build only asks again.
        let _ = cache::store(file, &report);
    }
    found.unwrap_or_default()
}

/// Reads the report, which lists a path one entry to a line. `None` if it is cut short.
fn parse(report: &str) -> Option<Properties> {
    let mut found: Vec<(String, String)> = Vec::new();
    for line in report.lines().skip_while(|line| *line != "Property settings:").skip(1) {
        if let Some(entry) = line.strip_prefix("        ") {
            found.last_mut()?.1.extend([PATH_SEPARATOR, entry]);
        } else if let Some((name, value)) = line.split_once(" = ") {
            found.push((name.trim_start().to_owned(), value.to_owned()));
        } else if line.is_empty() {
            return Some(found.into_iter().collect());
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    const REPORT: &str =
        "Picked up x\nProperty settings:\n    a = b = c\n    empty = \n    p = /x\n        /y\n\nv";

    #[test]
    fn joins_the_entries_of_a_path() {
        let found = parse(REPORT).unwrap();
        assert_eq!((found["a"].as_str(), found["empty"].as_str()), ("b = c", ""));
        assert_eq!(found["p"], format!("/x{PATH_SEPARATOR}/y"));
    }

    #[test]
    fn refuses_a_report_that_is_cut_short() {
        assert_eq!(parse(&REPORT[..45]), None);
    }
}
