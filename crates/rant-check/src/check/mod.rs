//! Finds the faults of a whole project, in targets that never run too.
//!
//! An error is something that fails whenever it is reached. Where that cannot be known, because
//! only Java code could tell, the finding is a note.

mod elements;
mod references;
mod targets;
mod values;
mod vocabulary;

use std::collections::{BTreeSet, HashSet};
use std::path::Path;
use std::sync::Arc;

use rant_engine::{Context, Error, Location, Node};

use self::references::References;
use self::vocabulary::Vocabulary;
use crate::rehearsal::Record;
use crate::{Inquiry, tree};

/// How much a finding matters; the most important is the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// It fails the build when it is reached.
    Error,
    /// It is legal, but hardly what was meant.
    Warning,
    /// It could not be checked.
    Note,
}

/// One thing that a check found.
#[non_exhaustive]
pub struct Finding {
    /// How much it matters.
    pub severity: Severity,
    /// What it is, where, and what to do about it.
    pub fault: Error,
}

/// All that a check found.
#[derive(Default)]
#[non_exhaustive]
pub struct Report {
    /// In the order of files and lines.
    pub findings: Vec<Finding>,
    /// The native tasks in use that need a JDK.
    pub needs_jdk: BTreeSet<String>,
    /// The elements in use that need Ant's jars, and so a JDK too.
    pub needs_ant: BTreeSet<String>,
}

impl Report {
    /// How many findings are this severe.
    pub fn count(&self, severity: Severity) -> usize {
        self.findings.iter().filter(|it| it.severity == severity).count()
    }

    fn add(&mut self, severity: Severity, fault: Error) {
        self.findings.push(Finding { severity, fault });
    }

    /// Sorts the findings, and keeps the first about each place.
    fn tidied(mut self) -> Self {
        let place =
            |it: &Finding| it.fault.pointer().map(|at| (at.file().to_owned(), at.span().start));
        let mut seen = HashSet::new();
        self.findings.retain(|it| seen.insert((place(it), it.fault.message().to_owned())));
        self.findings.sort_by_cached_key(place);
        self
    }
}

/// The state of one check.
struct Checker<'a> {
    build: &'a Context,
    vocabulary: Vocabulary,
    references: References,
    /// The macros and loops around the element in hand, outermost first.
    templates: Vec<Arc<Node>>,
    /// Whether an import could not be followed, so that any name might be defined.
    is_incomplete: bool,
    report: Report,
}

impl Checker<'_> {
    /// Reports a name that nothing defines.
    fn undefined(&mut self, fault: Error) {
        let severity = if self.is_incomplete { Severity::Note } else { Severity::Error };
        self.report.add(severity, fault);
    }
}

impl Inquiry {
    /// Checks `file` and all that it imports.
    pub fn check(self, file: &Path) -> Report {
        let (build, mut report) = (&self.build, Report::default());
        self.rehearsal.go_past_failures();
        if let Err(fault) = build.load(file) {
            report.add(Severity::Error, fault);
        }
        let Record { top_level, failures, failed_imports, doubtful_imports, .. } =
            self.rehearsal.finish();
        // Only for the properties and definitions that it leaves: its faults are found below.
        let _ = build.run_each_target(&build.targets_or_default(&[]));

        let is_incomplete = !failed_imports.is_empty() || !doubtful_imports.is_empty();
        for doubt in doubtful_imports {
            let message = format!(
                "An import depends on <{}>, which was not run, so its file was not checked",
                doubt.task
            );
            report.add(Severity::Note, fault(message, &doubt.location));
        }
        let targets = build.project().targets();
        let distinct = tree::distinct(&targets);
        let in_targets = distinct.iter().flat_map(|target| &target.node().children);
        let tasks: Vec<&Arc<Node>> = top_level.iter().chain(in_targets).collect();
        let mut checker = Checker {
            build,
            vocabulary: Vocabulary::gather(&tasks, build),
            references: References::default(),
            templates: Vec::new(),
            is_incomplete,
            report,
        };
        checker.check_targets(&distinct);
        tasks.iter().for_each(|task| checker.check_task(task));
        checker.check_references(&tasks);

        // What reading alone cannot find, such as a broken property file, shows when it is loaded.
        let mut report = checker.report;
        for fault in failed_imports.into_iter().chain(failures) {
            if !report.findings.iter().any(|known| overlap(&known.fault, &fault)) {
                report.add(Severity::Error, fault);
            }
        }
        report.tidied()
    }
}

fn fault(message: impl std::fmt::Display, at: &Location) -> Error {
    Error::new(message).located(at)
}

/// Whether two faults underline some of the same source.
fn overlap(a: &Error, b: &Error) -> bool {
    a.pointer().zip(b.pointer()).is_some_and(|(a, b)| {
        a.file() == b.file() && a.span().start < b.span().end && b.span().start < a.span().end
    })
}
