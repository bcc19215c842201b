//! Child builds. A child starts from a snapshot of its caller, and nothing flows back.

use std::iter;
use std::sync::{Arc, Weak};

use parking_lot::RwLock;

use crate::properties::Scope;
use crate::{Context, Event, Project, Result, TargetRunner};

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

/// Where a child build was started.
#[derive(Clone)]
pub(crate) struct Caller {
    project: Weak<Project>,
    scope: Arc<Scope>,
}

impl Context {
    /// A new project that has the caller's listeners, and is yet to [`load`](Self::load) a file.
    ///
    /// This takes the same time however many properties there are.
    pub fn child(&self, inherit: Inherit) -> Result<Self> {
        let caller = &self.project;
        let mut project = Project {
            caller: Some(Caller {
                project: Arc::downgrade(caller),
                scope: Arc::clone(&self.scope),
            }),
            globals: RwLock::new(caller.globals.read().for_child(inherit)),
            keeps_going: self.keeps_going().into(),
            listeners: RwLock::new(caller.listeners.read().clone()),
            ..Project::new(caller.engine.clone())
        };
        if inherit == Inherit::All {
            project.system_changes = caller.system_changes.clone();
        }
        if inherit != Inherit::Nothing {
            project.definitions = RwLock::new(caller.definitions.read().clone());
        }
        let top = Self::at_top_of(project, self.deeper()?.depth);
        let local_listener = self.local_listener.clone();
        Ok(Self { cancellation: self.cancellation.clone(), local_listener, ..top })
    }

    /// A copy of this project as it is now, without listeners. What happens there stays there.
    #[must_use]
    pub fn detached(&self) -> Self {
        let original = &self.project;
        let project = Project {
            headers: original.headers.clone(),
            system_changes: original.system_changes.clone(),
            targets: RwLock::new(original.targets()),
            globals: RwLock::new(original.globals.read().clone()),
            references: RwLock::new(original.references.read().clone()),
            definitions: RwLock::new(original.definitions.read().clone()),
            ..Project::new(original.engine.clone())
        };
        Self::at_top_of(project, self.depth)
    }

    /// A copy of this child build's properties that lacks the parameters of outer calls.
    #[must_use]
    pub fn without_outer_parameters(&self) -> Self {
        let globals = self.project.globals.read().without_parameters_above(self.depth);
        let project = Project {
            globals: RwLock::new(globals),
            listeners: RwLock::new(self.project.listeners.read().clone()),
            ..Project::new(self.project.engine.clone())
        };
        self.in_project(Arc::new(project))
    }

    /// The top level of `project`, which called this build, with the locals that it had then.
    pub(crate) fn back_in(&self, project: Arc<Project>) -> Self {
        let outer = |caller: &Caller| caller.project.upgrade()?.caller.clone();
        let mut callers = iter::successors(self.project.caller.clone(), outer);
        let call = callers.find(|it| it.project.as_ptr() == Arc::as_ptr(&project));
        let scope = call.map(|it| it.scope).unwrap_or_default();
        Self {
            project,
            scope,
            target: None,
            inherited_preset: None,
            earlier_edition: None,
            ..self.clone()
        }
    }
}

impl TargetRunner<'_> {
    /// Runs targets of a child build, each dependency once.
    pub fn run_as_child(self, targets: &[String]) -> Result<()> {
        self.build.emit(Event::ChildStarted);
        let outcome = self.run_together(targets);
        self.build.emit(Event::ChildFinished(outcome.as_ref().copied()));
        outcome
    }
}
