//! Child builds. A child starts from a snapshot of its caller, and nothing flows back.

use parking_lot::RwLock;

use crate::{Context, Event, Project, Result};

/// Which of the caller's properties a child build starts with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Inherit {
    /// All but the local ones.
    All,
    /// Those from the command line, and parameters.
    UserProperties,
    /// None, nor any definitions: a project as fresh as the build's first.
    Nothing,
}

impl Context {
    /// A new project that has the caller's listeners, and is yet to [`load`](Self::load) a file.
    ///
    /// This takes the same time however many properties there are.
    pub fn child(&self, inherit: Inherit) -> Result<Self> {
        let caller = &self.project;
        let mut project = Project {
            globals: RwLock::new(caller.globals.read().for_child(inherit)),
            listeners: RwLock::new(caller.listeners.read().clone()),
            ..Project::new(caller.engine.clone())
        };
        if inherit != Inherit::Nothing {
            project.definitions = RwLock::new(caller.definitions.read().clone());
        }
        let top = Self::at_top_of(project, self.deeper()?.depth);
        Ok(Self { cancellation: self.cancellation.clone(), ..top })
    }

    /// Runs targets of a child build, each dependency once.
    pub fn run_as_child(&self, targets: &[String]) -> Result<()> {
        self.emit(Event::ChildStarted);
        let outcome = self.run_targets(targets);
        self.emit(Event::ChildFinished(outcome.as_ref().copied()));
        outcome
    }
}
