//! Names and characters: every character set of the JDK, and odd names in every place for one.

mod charsets;
mod odd_names;

use std::fmt::Write;

use crate::Extent;
use crate::beside_ant::Build;

pub(crate) fn builds(extent: Extent) -> Vec<Build> {
    let mut builds = charsets::builds(extent);
    builds.extend(odd_names::builds(extent));
    builds
}

/// A build that tries each of some lists of tasks, and goes on after those that fail.
fn trying_each(name: &str, tries: impl IntoIterator<Item = String>) -> Build {
    let mut build = Build::new(format!("names/{name}"));
    let (mut targets, mut names) = (String::new(), Vec::new());
    for (number, tasks) in tries.into_iter().enumerate() {
        let tasks = tasks.replace("{n}", &number.to_string());
        _ = writeln!(targets, r#"<target name="try{number}">{tasks}</target>"#);
        names.push(format!("try{number}"));
    }
    let all = format!(r#"<target name="all" depends="{}"/>"#, names.join(","));
    build.add_file("build.xml", format!("<project default=\"all\">\n{targets}{all}\n</project>"));
    build.arguments.push("-keep-going".to_owned());
    build
}
