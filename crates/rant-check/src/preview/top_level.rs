//! What a preview learns about the top level of each project.

use std::sync::Arc;

use parking_lot::Mutex;
use rant_engine::{Context, Error, Node};

use super::Doubt;

#[derive(Default)]
pub(crate) struct TopLevel {
    /// The `<project>` of its buildfile, then those of its imports.
    pub(crate) roots: Vec<Arc<Node>>,
    /// The tasks outside all targets, those of imports too.
    pub(crate) tasks: Vec<Arc<Node>>,
    /// What is wrong with the tags of the project and its targets.
    pub(crate) faults: Vec<Error>,
    /// The failures that were passed over, and that no withheld task could have prevented.
    pub(crate) failures: Vec<Error>,
    pub(crate) failed_imports: Vec<Error>,
    pub(crate) doubtful_imports: Vec<Doubt>,
    /// Whether time ran out before its end.
    pub(crate) is_cut_short: bool,
}

impl TopLevel {
    /// Takes what is known about the project of `build`.
    pub(crate) fn take(build: &Context) -> Self {
        Self::change(build, std::mem::take)
    }

    pub(super) fn change<T>(build: &Context, change: impl FnOnce(&mut Self) -> T) -> T {
        change(&mut build.project_state::<Mutex<Self>>().lock())
    }
}
