//! Finds the faults of a whole project, in targets that never run too.
//!
//! An error is something that fails whenever it is reached. Where that cannot be known, because
//! only Java code could tell, the finding is a note.

mod elements;
mod macros;
mod references;
mod report;
mod speller;
mod targets;
mod unknown;
mod values;
mod vocabulary;

use std::path::Path;
use std::sync::Arc;

use rant_engine::{Context, Error, Location, Node};

use self::references::References;
pub use self::report::{Finding, Report, Severity};
use self::speller::Speller;
use self::unknown::Unknowns;
use self::vocabulary::Vocabulary;
use crate::rehearsal::Record;
use crate::{Inquiry, tree};

/// The state of one check.
struct Checker<'a> {
    build: &'a Context,
    vocabulary: Vocabulary,
    references: References,
    target_speller: Speller,
    unknowns: Unknowns,
    /// The macros and loops around the element in hand, outermost first.
    templates: Vec<Arc<Node>>,
    /// Whether an import could not be followed, so that any name might be defined.
    is_incomplete: bool,
    report: Report,
}

impl Checker<'_> {
    fn error(&mut self, fault: Error) {
        self.report.add(Severity::Error, fault);
    }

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
            target_speller: Speller::default(),
            unknowns: Unknowns::default(),
            templates: Vec::new(),
            is_incomplete,
            report,
        };
        checker.check_targets(&distinct);
        tasks.iter().for_each(|task| checker.check_task(task));
        checker.check_references(&tasks);

        // What reading alone cannot find, such as a broken property file, shows when it is loaded.
        let mut report = checker.report;
        report.add_unknown(failed_imports.into_iter().chain(failures));
        report.tidied()
    }
}

fn fault(message: impl std::fmt::Display, at: &Location) -> Error {
    Error::new(message).located(at)
}
