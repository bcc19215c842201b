//! Running one task.

use std::borrow::Cow;
use std::sync::Arc;

use crate::{Configured, Context, Effects, Error, Event, Node, Result, Usage, role, with_stack};

/// An element that does something when its turn comes.
pub trait Task: Send + Sync {
    /// All that [`Self::run`] may do. This changes nothing and logs nothing, and a plain build does
    /// not ask for it.
    fn effects(&self, _build: &Context) -> Effects {
        Effects::unknown()
    }

    /// What is legal in this use of the task but hardly meant, for `--check`. It changes nothing.
    fn warnings(&self, _build: &Context) -> Vec<Error> {
        Vec::new()
    }

    /// Does the work.
    fn run(&self, build: &Context) -> Result<()>;
}

role!(Task, "task");

/// A task whose attributes and children are read, and that is yet to run.
#[derive(Clone)]
pub struct BoundTask {
    pub(crate) element: Arc<Configured>,
    pub(crate) task: Arc<dyn Task>,
}

impl BoundTask {
    /// The element, with its preset applied and its properties expanded.
    pub fn element(&self) -> &Arc<Configured> {
        &self.element
    }

    /// What the task states, with its inputs filled in.
    pub fn effects(&self, build: &Context) -> Effects {
        self.task.effects(build).completed(&self.element, build)
    }

    /// See [`Task::warnings`].
    pub fn warnings(&self, build: &Context) -> Vec<Error> {
        self.task.warnings(build)
    }

    /// Runs it. A debug build holds it to its effects, so that every test checks them.
    pub fn run(&self, build: &Context) -> Result<()> {
        if cfg!(debug_assertions) {
            return build.keeping_to(self.effects(build), |build| self.task.run(build));
        }
        self.task.run(build)
    }
}

/// Tasks as they are written. Each is expanded and checked only when it runs.
#[derive(Clone, Debug, Default)]
pub struct Body(pub Vec<Arc<Node>>);

impl Body {
    /// Runs the tasks in order, in the caller's scope of local properties.
    pub fn run(&self, build: &Context) -> Result<()> {
        self.0.iter().try_for_each(|task| build.run_task(task))
    }
}

impl Context {
    /// Runs a task, or defines a data type.
    pub fn run_task(&self, node: &Arc<Node>) -> Result<()> {
        self.unless_cancelled()?;
        // As in Ant, the tasks inside a preset run in the project that defined them.
        if let Some(project) = self.inherited_preset.as_ref().and_then(|it| it.project_of(node))
            && !Arc::ptr_eq(&project, &self.project)
        {
            return self.back_in(project).run_task(node);
        }
        let mut build =
            Self { task: Some(Arc::clone(node)), task_name: None, ..self.without_statement() };
        let located = |error: Error| error.located(&node.location);
        if let Some(name) = node.attribute("taskname") {
            build.task_name = Some(self.expand(name).map_err(located)?.into());
        }
        if !build.is_enabled(node).map_err(located)? {
            return Ok(());
        }
        build.emit(Event::TaskStarted);
        let outcome = with_stack(|| match &self.project.engine.supervisor {
            Some(supervisor) => supervisor.supervise(node, &build, &|| build.perform(node)),
            None => build.perform(node),
        });
        let outcome = outcome.map_err(located);
        build.emit(Event::TaskFinished(outcome.as_ref().copied()));
        outcome
    }

    /// Configures and binds `node`. A data type is only defined, and gives `None`.
    pub fn bind_task(&self, node: &Arc<Node>) -> Result<Option<BoundTask>> {
        let definition = self.definitions().standalone(node)?;
        let element = self.configure(node, &definition)?;
        if definition.usage() == Usage::DataType && !definition.plays::<dyn Task>(self) {
            return element.check(self).map(|()| None);
        }
        let task = element.bind_role::<dyn Task>(self)?;
        Ok(Some(BoundTask { element, task }))
    }

    fn perform(&self, node: &Arc<Node>) -> Result<()> {
        let Some(task) = self.bind_task(node)? else { return Ok(()) };
        let build = self.for_element(&task.element)?;
        match &self.project.engine.supervisor {
            Some(supervisor) => supervisor.supervise_bound(&task, &build),
            None => task.run(&build),
        }
    }

    /// This place, with what a preset of `element` changes about it.
    fn for_element(&self, element: &Configured) -> Result<Cow<'_, Self>> {
        let mut build = Cow::Borrowed(self);
        if let (None, Some(name)) = (&self.task_name, element.node().attribute("taskname")) {
            build.to_mut().task_name = Some(self.expand(name)?.into());
        }
        // A macro copies the tasks that it is given, so they become its caller's.
        let definition = element.definition();
        if let Some(preset) = definition.preset.as_ref()
            && definition.declaration().is_some()
            && preset.is_inherited_by(&self.project)
        {
            build.to_mut().inherited_preset = Some(Arc::clone(preset));
        }
        Ok(build)
    }
}
