//! `-projecthelp`: the targets, as Ant lists them and as its clients read them.

use std::collections::HashMap;
use std::sync::Arc;

use rant_engine::{Context, Level, Target, java_order};

/// Logs the list of a project that is loaded.
pub(crate) fn log(build: &Context, level: Level) {
    let project = build.project();
    build.info(project.description().unwrap_or_default());
    let (main, other): (Vec<_>, Vec<_>) =
        listed(build).into_iter().partition(|target| target.description().is_some());
    build.warn(section("Main targets:", &main, level));
    if main.is_empty() || level >= Level::Verbose {
        build.warn(section("Other targets:", &other, level));
    }
    if let Some(default) = project.default_target() {
        build.info(format_args!("Default target: {default}"));
    }
}

/// An imported target has two names. Ant keeps the shortest name of each *line*, and so does this.
fn listed(build: &Context) -> Vec<Arc<Target>> {
    let targets = build.project().targets();
    let mut all: Vec<&Arc<Target>> = targets.iter().collect();
    java_order::as_hashtable(&mut all, |target| target.name());
    all.sort_by_key(|target| target.name().len());
    let mut by_line = HashMap::new();
    for target in all {
        by_line.entry(target.location().to_string()).or_insert(target);
    }
    let mut listed: Vec<_> = by_line.into_values().cloned().collect();
    listed.sort_by(|a, b| a.name().cmp(b.name()));
    listed
}

fn section(heading: &str, targets: &[Arc<Target>], level: Level) -> String {
    let width = targets.iter().map(|it| it.name().chars().count()).max().unwrap_or_default();
    let mut text = format!("{heading}\n\n");
    for target in targets {
        let name = target.name();
        text += &match target.description() {
            Some(description) => {
                format!(" {name}{}  {description}\n", " ".repeat(width - name.chars().count()))
            }
            None => format!(" {name}\n"),
        };
        if level == Level::Debug && !target.depends().is_empty() {
            text += &format!("   depends on: {}\n", target.depends().join(", "));
        }
    }
    text
}
