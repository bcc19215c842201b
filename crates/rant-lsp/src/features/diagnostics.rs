//! The findings of the checker, at the words that they are about and with their fixes.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use rant_check::{Finding, Severity, Surveyed, descendants, is_literal};
use rant_engine::{Location, Node, did_you_mean};

use super::View;
use crate::elements::Element;
use crate::text::{local_names, part_of};

/// No editor shows more to any purpose.
const MOST_FINDINGS: usize = 1_000;

pub(crate) struct Problem {
    pub(crate) at: Location,
    /// `None` for what does no harm, but has no effect.
    pub(crate) severity: Option<Severity>,
    pub(crate) message: String,
    pub(crate) fix: Option<Fix>,
}

/// Writes `word` in each of `places`.
pub(crate) struct Fix {
    pub(crate) word: String,
    pub(crate) places: Vec<Location>,
}

/// The problems in all files of the build.
pub(crate) fn problems(view: &View) -> Vec<Problem> {
    let survey = &view.analysis().survey;
    let found = survey.report.findings.iter().take(MOST_FINDINGS).map(|it| problem(it, view));
    let mut seen = HashSet::new();
    let idle = survey.projects.iter().flat_map(idle_assignments);
    let idle = idle.filter(|it| seen.insert((it.at.file().to_owned(), it.at.span())));
    found.chain(idle.take(MOST_FINDINGS)).collect()
}

fn problem(finding: &Finding, view: &View) -> Problem {
    let fault = &finding.fault;
    let roots = || view.analysis().survey.projects.iter().flat_map(|it| &it.roots);
    let whole_build = || roots().next().map_or_else(|| view.text.at(0..0), |it| it.name_location());
    let mut at = fault.pointer().or(fault.calls().first()).cloned().unwrap_or_else(whole_build);
    let meant = fault.help().and_then(|it| it.strip_prefix("did you mean `")?.split('`').next());
    let fix = meant.and_then(|meant| {
        at = misspelt(&at, meant, fault.message())?;
        let in_file = roots().filter(|it| it.location.file() == at.file());
        let is_named = |it: &&Arc<Node>| it.location.span().contains(&at.span().start);
        let names = in_file.flat_map(descendants).find(is_named).map(|it| local_names(it));
        let places = names.filter(|it| it.contains(&at)).unwrap_or_else(|| vec![at.clone()]);
        Some(Fix { word: meant.to_owned(), places })
    });
    let message = match fault.help() {
        Some(help) => format!("{}\nhelp: {help}", fault.message()),
        None => fault.message().to_owned(),
    };
    Problem { at, severity: Some(finding.severity), message, fix }
}

/// The word at `place` that `message` is about, and that was to be `meant`.
fn misspelt(place: &Location, meant: &str, message: &str) -> Option<Location> {
    let text = place.text();
    let quoted = text.split(['"', '\'']);
    let words = text.split(|c: char| c.is_whitespace() || "\"'<>=,:/{}$@".contains(c));
    let is_slip = |word: &&str| {
        !word.is_empty() && message.contains(*word) && did_you_mean(word, [meant]).is_some()
    };
    words.chain(quoted).find(is_slip).map(|word| part_of(place, word))
}

/// Each `<property>` that comes too late whatever the user does: the same file has always set it.
///
/// One that loses to a property file or to an importing file is a default, and is as it should be.
fn idle_assignments(project: &Surveyed) -> Vec<Problem> {
    let resets = |it: &&Arc<Node>| matches!(it.name.local(), "local" | "var");
    let all = project.roots.iter().flat_map(descendants);
    let mutable: HashSet<&str> = all.filter(resets).filter_map(|it| it.attribute("name")).collect();
    if !mutable.iter().all(|name| is_literal(name)) {
        return Vec::new();
    }
    let mut problems = Vec::new();
    for root in &project.roots {
        let parent = Element::new(root, None, project);
        let mut scan = |tasks: &[Arc<Node>], outer: &HashMap<String, Location>| {
            let mut set = HashMap::new();
            for task in tasks.iter().filter(|it| it.name.local() == "property") {
                let Some(name) =
                    task.attribute("name").filter(|it| is_literal(it) && !mutable.contains(it))
                else {
                    continue;
                };
                let loads_more = ["file", "url", "resource", "environment"]
                    .iter()
                    .any(|it| task.attribute(it).is_some());
                if loads_more
                    || Element::new(task, Some(&parent), project).native_name() != "property"
                {
                    continue;
                }
                match outer.get(name).or(set.get(name)) {
                    Some(first) => problems.push(too_late(task, name, first)),
                    None if task
                        .attributes
                        .iter()
                        .any(|it| it.name.namespace().starts_with("ant:")) => {}
                    None => _ = set.insert(name.to_owned(), task.location.clone()),
                }
            }
            set
        };
        let top_level = scan(&root.children, &HashMap::new());
        for target in root.children.iter().filter(|it| it.name.local() == "target") {
            scan(&target.children, &top_level);
        }
    }
    problems
}

fn too_late(task: &Node, name: &str, first: &Location) -> Problem {
    let message = format!(
        "This never takes effect: line {} has set {name}, and a property keeps its first value",
        first.line()
    );
    Problem { at: task.location.clone(), severity: None, message, fix: None }
}
