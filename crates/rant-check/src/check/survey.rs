//! A check that keeps what it has learnt, for an editor to ask about.

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use parking_lot::Mutex;
use rant_engine::{Context, Definition, Node};

use super::vocabulary::{Meaning, Vocabulary, is_loaded};
use super::{Checker, Report};
use crate::explain::AttemptLog;
use crate::shape::{Shape, native_name};
use crate::{Attempt, Inquiry, tree};

/// The findings about a build, and the projects in which they were found.
#[non_exhaustive]
pub struct Survey {
    /// What [`Inquiry::check`] finds.
    pub report: Report,
    /// The main project, then those of its child builds.
    pub projects: Vec<Surveyed>,
    /// For each property, the first attempts to set it in a run of the default target.
    pub attempts: HashMap<String, Vec<Attempt>>,
    /// The property files that tasks load, each with the prefix that its names get.
    pub property_files: BTreeSet<(PathBuf, String)>,
}

/// One project, with all that any of its targets may define.
#[non_exhaustive]
pub struct Surveyed {
    /// The project after a run of its default target, and with the properties and ids of the others.
    pub build: Context,
    /// The `<project>` of its buildfile, then those of the files that it imports.
    pub roots: Vec<Arc<Node>>,
    /// Each task that runs other buildfiles, with those that it is known to run.
    pub calls: Vec<(Arc<Node>, Vec<PathBuf>)>,
    /// Whether an import could not be followed, so that any name might be defined.
    pub is_incomplete: bool,
    loaded: Context,
    vocabulary: Mutex<Vocabulary>,
}

impl Inquiry {
    /// Like [`Self::check`], but it keeps the projects.
    pub fn survey(self, file: &Path) -> Survey {
        let log = AttemptLog::attach(None, &self);
        let mut check = self.run_check(file, Some(&log));
        self.preview.finish();
        let (attempts, loaded_files) = log.take();
        check.property_files.extend(loaded_files);
        // A project is finished after the builds that it calls.
        check.projects.reverse();
        Survey {
            report: check.report.tidied(),
            projects: check.projects,
            attempts,
            property_files: check.property_files,
        }
    }
}

impl Surveyed {
    pub(super) fn new(
        checker: Checker<'_>,
        roots: Vec<Arc<Node>>,
        calls: Vec<(Arc<Node>, Vec<PathBuf>)>,
    ) -> Self {
        let Checker { build: loaded, trial, vocabulary, is_incomplete, .. } = checker;
        trial.project().clear_listeners();
        // A check needs only the names of Java classes, but an editor looks into them.
        let defines_class = |it: &&Arc<Node>| {
            let name = it
                .attribute("name")
                .filter(|_| Shape::of_node(it) == Some(Shape::LibraryDefinition));
            name.is_some_and(|name| {
                trial.definitions().own(name).is_none() && !trial.is_out_of_time()
            })
        };
        for definer in roots.iter().flat_map(tree::descendants).filter(defines_class) {
            is_loaded(definer, &trial);
        }
        let vocabulary = Mutex::new(vocabulary);
        Self { build: trial, roots, calls, is_incomplete, loaded: loaded.clone(), vocabulary }
    }

    /// What `node` means where a task stands. A preset means what its element does.
    pub fn meaning(&self, node: &Node) -> Option<Meaning> {
        let meanings = self.vocabulary.lock().meanings(node, &self.loaded);
        meanings.into_iter().next().map(|(meaning, _)| meaning)
    }

    /// The definition of `node` where a task stands, if the engine has one.
    pub fn definition(&self, node: &Node) -> Option<Definition> {
        [&self.loaded, &self.build].iter().find_map(|it| it.definitions().standalone(node).ok())
    }

    /// The qualified names that the buildfiles define, in whichever target, and those of libraries.
    pub fn own_names(&self) -> BTreeSet<String> {
        let loaded =
            self.loaded.definitions().all_own().into_iter().map(|(name, _)| name.to_string());
        loaded.chain(self.vocabulary.lock().defined_names().cloned()).collect()
    }

    /// What rant calls a native element, whatever name the buildfile reaches it by.
    pub fn native_name(&self, definition: &Definition) -> Option<&'static str> {
        native_name(definition, &self.build)
    }
}
