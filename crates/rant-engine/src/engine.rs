//! What all projects of one build share.

use std::any::Any;
use std::sync::Arc;

use parking_lot::RwLock;

use crate::buildfile::BuildfileCache;
use crate::properties::Evaluator;
use crate::properties::SystemChanges;
use crate::services::Services;
use crate::supervisor::Nested;
use crate::{Context, Editing, Fallback, Project, Registry, Supervisor};

/// The set-up of one build. [`Engine::start`] turns it into that build's first project.
pub struct Engine {
    pub(crate) registry: Registry,
    pub(crate) system_properties: Option<Arc<dyn Evaluator>>,
    pub(crate) system_changes: RwLock<SystemChanges>,
    pub(crate) fallback: Option<Arc<dyn Fallback>>,
    pub(crate) supervisor: Option<Arc<dyn Supervisor>>,
    pub(crate) keep_going: bool,
    pub(crate) strict: bool,
    pub(crate) read_only: bool,
    pub(crate) editing: Option<Editing>,
    pub(crate) services: Services,
    pub(crate) buildfiles: BuildfileCache,
}

impl Engine {
    /// An engine that knows the elements in `registry`.
    pub fn new(registry: Registry) -> Self {
        Self {
            registry,
            system_properties: None,
            system_changes: RwLock::default(),
            fallback: None,
            supervisor: None,
            keep_going: false,
            strict: false,
            read_only: false,
            editing: None,
            services: Services::default(),
            buildfiles: BuildfileCache::default(),
        }
    }

    /// Supplies properties that count as set before the build starts. Only `-D` beats them.
    #[must_use]
    pub fn system_properties(mut self, properties: Arc<dyn Evaluator>) -> Self {
        self.system_properties = Some(properties);
        self
    }

    /// Supplies definitions for the elements that have none.
    #[must_use]
    pub fn fallback(mut self, fallback: Arc<dyn Fallback>) -> Self {
        self.fallback = Some(fallback);
        self
    }

    /// Goes on, after a failure, with the targets that do not depend on the failed one.
    #[must_use]
    pub fn keep_going(mut self, keep_going: bool) -> Self {
        self.keep_going = keep_going;
        self
    }

    /// Fails where Ant would go on: see [`Context::is_strict`].
    #[must_use]
    pub fn strict(mut self, strict: bool) -> Self {
        self.strict = strict;
        self
    }

    /// Refuses every write, program and connection that a task attempts.
    #[must_use]
    pub fn read_only(mut self, read_only: bool) -> Self {
        self.read_only = read_only;
        self
    }

    /// Serves an editor: the build is read-only, sees unsaved text, and reads malformed buildfiles
    /// as far as it can. Their faults go to [`Supervisor::tolerates`].
    #[must_use]
    pub fn editing(mut self, editing: Editing) -> Self {
        self.editing = Some(editing);
        self.read_only(true)
    }

    /// Lets `supervisor` decide which tasks run.
    #[must_use]
    pub fn supervisor(mut self, supervisor: Arc<dyn Supervisor>) -> Self {
        self.supervisor = Some(supervisor);
        self
    }

    /// Adds a supervisor inside those that were given before. It sees what they let run.
    #[must_use]
    pub fn inner_supervisor(mut self, inner: Arc<dyn Supervisor>) -> Self {
        match self.supervisor.take() {
            Some(outer) => self.supervisor(Arc::new(Nested { outer, inner })),
            None => self.supervisor(inner),
        }
    }

    /// Supplies what [`Context::service`] returns for `T`, in place of its default.
    #[must_use]
    pub fn service<T: Any + Send + Sync>(self, service: T) -> Self {
        self.services.provide(service);
        self
    }

    /// An empty project. Give it listeners and properties, then call [`Context::run`].
    pub fn start(self) -> Context {
        Context::at_top_of(Project::new(Arc::new(self)), 0)
    }
}
