//! What stands between the engine and the tasks: to answer questions, or to skip work.

mod nested;

use std::path::Path;
use std::sync::Arc;

pub(crate) use self::nested::Nested;
use crate::{BoundTask, Context, Effect, Error, Job, Node, Result};

/// Stands between the engine and every task, in child builds too.
pub trait Supervisor: Send + Sync {
    /// Calls `run` to let the element `node` have its turn, or returns without it.
    fn supervise(
        &self,
        _node: &Arc<Node>,
        _build: &Context,
        run: &dyn Fn() -> Result<()>,
    ) -> Result<()> {
        run()
    }

    /// Runs `task`, or returns without it. This is called inside [`Self::supervise`], once the
    /// task is bound and can state its effects.
    fn supervise_bound(&self, task: &BoundTask, build: &Context) -> Result<()> {
        task.run(build)
    }

    /// Runs `job`, or leaves the same result in another way. Says whether it succeeded.
    fn supervise_job(&self, job: &dyn Job, build: &Context) -> Result<bool> {
        job.run(build)
    }

    /// Whether a buildfile is loaded in spite of `fault`, such as a misspelt attribute of a target.
    fn tolerates(&self, _fault: &Error, _build: &Context) -> bool {
        false
    }

    /// Hears what the build looks up, and what it is refused.
    fn observe(&self, _observation: Observation<'_>, _build: &Context) {}
}

/// Something that a [`Supervisor`] hears of, and listeners do not.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Observation<'a> {
    /// The property of this name was looked up, and had a value or not.
    PropertyRead(&'a str, bool),
    /// This id was looked up, and was defined or not.
    ReferenceRead(&'a str, bool),
    /// A read-only build did not let this happen.
    Refused(&'a Effect),
    /// A task is about to write or remove this file, through [`Context::files`].
    Changing(&'a Path),
    /// This file is about to be read by rant itself, as a buildfile or for a task. It may be missing.
    Reading(&'a Path),
    /// This is the `<project>` of a buildfile that the project loads or imports.
    Loading(&'a Arc<Node>),
    /// This file was opened as a log, which may grow after its task has ended.
    Logging(&'a Path),
}

impl Context {
    /// Fails with the first of `faults` that the supervisor does not tolerate.
    pub(crate) fn tolerate(&self, faults: &[Error]) -> Result<()> {
        let supervisor = self.project.engine.supervisor.as_ref();
        let is_fatal = |fault: &&Error| !supervisor.is_some_and(|it| it.tolerates(fault, self));
        faults.iter().find(is_fatal).cloned().map_or(Ok(()), Err)
    }

    pub(crate) fn observe(&self, observation: Observation<'_>) {
        if let Some(supervisor) = &self.project.engine.supervisor {
            supervisor.observe(observation, self);
        }
    }
}
