//! The targets of a project, by name.

use std::sync::{Arc, OnceLock};

use foldhash::HashMap;

use super::Target;
use super::order::Graph;

/// A project's targets. Child builds of the same file share one, and its graph.
#[derive(Clone, Default)]
pub struct Targets {
    pub(super) all: Vec<Arc<Target>>,
    pub(super) index: HashMap<Arc<str>, usize>,
    extending: Vec<usize>,
    pub(super) graph: OnceLock<Graph>,
}

impl Targets {
    /// The target with this name.
    pub fn get(&self, name: &str) -> Option<&Arc<Target>> {
        self.index.get(name).map(|&at| &self.all[at])
    }

    /// All targets, in the order in which they were read.
    pub fn iter(&self) -> impl Iterator<Item = &Arc<Target>> {
        self.all.iter()
    }

    /// The targets that have `extensionOf`.
    pub(crate) fn extending(&self) -> impl Iterator<Item = &Arc<Target>> {
        self.extending.iter().map(|&at| &self.all[at])
    }

    /// Adds a target, or replaces the one with its name.
    pub(crate) fn insert(&mut self, target: Arc<Target>) {
        self.graph.take();
        let at = *self.index.entry(Arc::clone(&target.name)).or_insert(self.all.len());
        if !target.extension_of.is_empty() {
            self.extending.push(at);
        }
        match self.all.get_mut(at) {
            Some(replaced) => *replaced = target,
            None => self.all.push(target),
        }
    }

    pub(super) fn add_dependency(&mut self, target: &str, dependency: &str) {
        self.graph.take();
        if let Some(&at) = self.index.get(target) {
            Arc::make_mut(&mut self.all[at]).depends.push(dependency.to_owned());
        }
    }
}
