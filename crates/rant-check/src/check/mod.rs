//! Finds the faults of a whole project, in targets that never run too.
//!
//! An error is something that fails whenever it is reached. Where that cannot be known, because
//! only Java code could tell, the finding is a note.

mod child_builds;
mod elements;
mod macros;
mod references;
mod report;
mod speller;
mod targets;
mod unknown;
mod values;
mod vocabulary;

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{Context, Error, ErrorKind, Location, Node};

use self::references::References;
pub use self::report::{Finding, Report, Severity};
use self::speller::Speller;
use self::unknown::Unknowns;
use self::vocabulary::Vocabulary;
use crate::preview::{Preview, Purpose, TopLevel};
use crate::{Inquiry, tree};

/// The state of the check of one project.
struct Checker<'a> {
    build: &'a Context,
    /// A copy of the project, in which tasks are bound to see what they state.
    trial: Context,
    vocabulary: Vocabulary,
    references: References,
    target_speller: Speller,
    unknowns: Unknowns,
    /// The macros and loops around the element in hand, outermost first.
    templates: Vec<Arc<Node>>,
    /// Whether an import could not be followed, so that any name might be defined.
    is_incomplete: bool,
    /// The elements with `if` or `unless`. They are judged once all values are known.
    gated: Vec<Arc<Node>>,
    /// The tasks that run other buildfiles.
    calls: Vec<Arc<Node>>,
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
    /// Checks `file`, all that it imports, and the buildfiles that it calls.
    pub fn check(self, file: &Path) -> Report {
        let (build, mut report) = (&self.build, Report::default());
        self.preview.set_purpose(Purpose::Survey);
        if let Err(fault) = build.load(file) {
            report.add(Severity::Error, fault);
        }
        let top_level = TopLevel::take(build);
        // Only for the properties and definitions that it leaves: its faults are found below.
        let _ = build.targets().run_each(&build.targets().or_default(&[]));

        self.preview.set_purpose(Purpose::Loading);
        let mut check = Check { preview: &self.preview, checked: HashSet::new(), report };
        check.add_project(build, top_level, None);
        check.report.tidied()
    }
}

/// The state of the check of a build and its child builds.
struct Check<'a> {
    preview: &'a Arc<Preview>,
    /// A buildfile is checked once, however often it is called.
    checked: HashSet<PathBuf>,
    report: Report,
}

impl Check<'_> {
    /// Checks a loaded project, which may use the names and ids of its `caller`.
    fn add_project(&mut self, build: &Context, top_level: TopLevel, caller: Option<&Checker<'_>>) {
        self.checked.extend(build.project().file().map(Path::to_owned));
        let TopLevel { tasks, faults, failures, failed_imports, doubtful_imports } = top_level;
        let targets = tree::distinct(&build.project().targets());
        let in_targets = targets.iter().flat_map(|target| &target.node().children);
        let tasks: Vec<&Arc<Node>> = tasks.iter().chain(in_targets).collect();
        let mut checker = Checker {
            build,
            trial: build.detached(),
            vocabulary: Vocabulary::gather(&tasks, caller.map(|it| &it.vocabulary), build),
            references: References::inheriting(caller.map(|it| &it.references)),
            target_speller: Speller::default(),
            unknowns: Unknowns::default(),
            templates: Vec::new(),
            is_incomplete: !failed_imports.is_empty() || !doubtful_imports.is_empty(),
            gated: Vec::new(),
            calls: Vec::new(),
            report: Report::default(),
        };
        faults.into_iter().for_each(|fault| checker.error(fault));
        for doubt in doubtful_imports {
            let message = format!(
                "An import depends on <{}>, which was not run, so its file was not checked",
                doubt.task
            );
            checker.report.add(Severity::Note, fault(message, &doubt.location));
        }
        checker.check_targets(&targets);
        tasks.iter().for_each(|task| checker.check_task(task));
        checker.check_gates();
        checker.check_references(&tasks);
        // What reading alone cannot find, such as a broken property file, shows when it is loaded.
        checker.report.add_unknown(failed_imports.into_iter().chain(failures));
        self.report.merge(std::mem::take(&mut checker.report));
        self.follow_calls(&checker);
    }
}

fn fault(message: impl std::fmt::Display, at: &Location) -> Error {
    Error::new(message).located(at)
}

/// Whether `error` only says that an element would have needed a JVM.
fn needs_java(error: &Error) -> bool {
    error.kind() == ErrorKind::Unavailable
}
