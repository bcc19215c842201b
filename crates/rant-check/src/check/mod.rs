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
mod survey;
mod targets;
mod unknown;
mod values;
mod vocabulary;

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{Context, Error, ErrorKind, Location, Node, Target};

use self::child_builds::Call;
use self::references::References;
pub use self::report::{Finding, Report, Severity};
use self::speller::Speller;
pub use self::survey::{Survey, Surveyed};
use self::unknown::Unknowns;
pub use self::vocabulary::Meaning;
use self::vocabulary::Vocabulary;
use crate::explain::AttemptLog;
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
    /// The target whose tasks are in hand.
    target: Option<Arc<Target>>,
    /// The macros and loops around the element in hand, outermost first.
    templates: Vec<Arc<Node>>,
    /// Whether an import could not be followed, so that any name might be defined.
    is_incomplete: bool,
    /// The elements with `if` or `unless`. They are judged once all values are known.
    gated: Vec<Arc<Node>>,
    calls: Vec<Call>,
    property_files: Vec<(PathBuf, String)>,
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
        self.run_check(file, None).report.tidied()
    }

    fn run_check<'a>(&'a self, file: &Path, log: Option<&'a Arc<AttemptLog>>) -> Check<'a> {
        let (build, mut report) = (&self.build, Report::default());
        self.preview.set_purpose(Purpose::Survey);
        let loaded = build.load(file);
        let mut top_level = TopLevel::take(build);
        if build.is_out_of_time() {
            top_level.is_cut_short = true;
            let message =
                "The tasks outside targets take too long to follow, so not all was checked";
            report.add(Severity::Note, Error::new(message));
        } else if let Err(fault) = loaded {
            report.add(Severity::Error, fault);
        }
        build.restart_clock();
        // Only for the properties and definitions that it leaves: its faults are found below.
        let _ = build.targets().run_each(&build.targets().or_default(&[]));

        self.preview.set_purpose(Purpose::Loading);
        build.restart_clock();
        let mut check = Check {
            preview: &self.preview,
            log,
            checked: HashSet::new(),
            projects: Vec::new(),
            property_files: BTreeSet::new(),
            report,
        };
        check.add_project(build, top_level, None);
        check
    }
}

/// The state of the check of a build and its child builds.
struct Check<'a> {
    preview: &'a Arc<Preview>,
    /// Only a survey has one, and keeps its projects.
    log: Option<&'a Arc<AttemptLog>>,
    projects: Vec<Surveyed>,
    property_files: BTreeSet<(PathBuf, String)>,
    /// A buildfile is checked once, however often it is called.
    checked: HashSet<PathBuf>,
    report: Report,
}

impl Check<'_> {
    /// Checks a loaded project, which may use the names and ids of its `caller`.
    fn add_project(&mut self, build: &Context, top_level: TopLevel, caller: Option<&Checker<'_>>) {
        self.checked.extend(build.project().file().map(Path::to_owned));
        let TopLevel {
            roots,
            tasks: outside_targets,
            faults,
            failures,
            failed_imports,
            doubtful_imports,
            is_cut_short,
        } = top_level;
        let targets = tree::distinct(&build.project().targets());
        let in_targets = targets.iter().flat_map(|target| &target.node().children);
        let tasks: Vec<&Arc<Node>> = outside_targets.iter().chain(in_targets).collect();
        let mut checker = Checker {
            build,
            trial: build.detached(),
            vocabulary: Vocabulary::gather(&tasks, caller.map(|it| &it.vocabulary), build),
            references: References::inheriting(caller.map(|it| &it.references)),
            target_speller: Speller::default(),
            unknowns: Unknowns::default(),
            target: None,
            templates: Vec::new(),
            is_incomplete: is_cut_short
                || !failed_imports.is_empty()
                || !doubtful_imports.is_empty(),
            gated: Vec::new(),
            calls: Vec::new(),
            property_files: Vec::new(),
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
        checker.check_targets(&targets, roots.first());
        outside_targets.iter().for_each(|task| checker.check_task(task));
        for target in &targets {
            checker.target = Some(Arc::clone(target));
            target.node().children.iter().for_each(|task| checker.check_task(task));
        }
        checker.check_gates();
        checker.check_references(&tasks);
        // What reading alone cannot find, such as a broken property file, shows when it is loaded.
        checker.report.add_unknown(failed_imports.into_iter().chain(failures));
        self.report.merge(std::mem::take(&mut checker.report));
        let calls = self.follow_calls(&checker);
        if self.log.is_some() {
            self.property_files.extend(std::mem::take(&mut checker.property_files));
            self.projects.push(Surveyed::new(checker, roots, calls));
        }
    }
}

fn fault(message: impl std::fmt::Display, at: &Location) -> Error {
    Error::new(message).located(at)
}

/// Whether `error` only says that an element would have needed a JVM.
fn needs_java(error: &Error) -> bool {
    error.kind() == ErrorKind::Unavailable
}
