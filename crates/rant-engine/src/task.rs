//! Running one task.

use std::sync::Arc;

use crate::element::Preset;
use crate::{Configured, Context, Event, Node, Result, Usage, role, with_stack};

/// An element that does something when its turn comes.
pub trait Task: Send + Sync {
    /// Does the work.
    fn run(&self, build: &Context) -> Result<()>;
}

role!(Task, "task");

/// Stands between the engine and every task, in child builds too.
pub trait Supervisor: Send + Sync {
    /// Calls `run` to let the task `node` run, or returns without it.
    fn supervise(
        &self,
        node: &Arc<Node>,
        build: &Context,
        run: &dyn Fn() -> Result<()>,
    ) -> Result<()>;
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
        let mut build = Self { task: Some(Arc::clone(node)), task_name: None, ..self.clone() };
        let located = |error: crate::Error| error.located(&node.location);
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

    fn perform(&self, node: &Arc<Node>) -> Result<()> {
        let definition = self.standalone_definition(node)?;
        let element = self.configure(node, &definition)?;
        if definition.usage() == Usage::DataType && !definition.plays::<dyn Task>(self) {
            return element.check(self);
        }
        let task = element.bind_role::<dyn Task>(self)?;
        match &definition.preset {
            Some(preset) => task.run(&self.with_preset(preset, &element)?),
            None => task.run(self),
        }
    }

    fn with_preset(&self, preset: &Arc<Preset>, element: &Configured) -> Result<Self> {
        let mut build = self.clone();
        if let (None, Some(name)) = (&self.task_name, element.node().attribute("taskname")) {
            build.task_name = Some(self.expand(name)?.into());
        }
        // A macro copies the tasks that it is given, so they become its caller's.
        if element.definition().declaration().is_some() && preset.is_inherited_by(&self.project) {
            build.inherited_preset = Some(Arc::clone(preset));
        }
        Ok(build)
    }
}
