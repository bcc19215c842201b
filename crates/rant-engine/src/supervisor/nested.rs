//! Two supervisors as one: what the outer lets run goes to the inner.

use std::sync::Arc;

use rant_fs::Fingerprint;

use super::{Observation, Supervisor};
use crate::{BoundTask, Context, Effects, Error, Job, JobOutput, Node, Result, Task};

pub(crate) struct Nested {
    pub(crate) outer: Arc<dyn Supervisor>,
    pub(crate) inner: Arc<dyn Supervisor>,
}

impl Supervisor for Nested {
    fn supervise(
        &self,
        node: &Arc<Node>,
        build: &Context,
        run: &dyn Fn() -> Result<()>,
    ) -> Result<()> {
        self.outer.supervise(node, build, &|| self.inner.supervise(node, build, run))
    }

    fn supervise_bound(&self, task: &BoundTask, build: &Context) -> Result<()> {
        let inside = SupervisedTask(task.clone(), Arc::clone(&self.inner));
        self.outer.supervise_bound(&BoundTask { task: Arc::new(inside), ..task.clone() }, build)
    }

    fn supervise_job(&self, job: &dyn Job, build: &Context) -> Result<bool> {
        self.outer.supervise_job(&SupervisedJob(job, &*self.inner), build)
    }

    fn tolerates(&self, fault: &Error, build: &Context) -> bool {
        self.outer.tolerates(fault, build) || self.inner.tolerates(fault, build)
    }

    fn observe(&self, observation: Observation<'_>, build: &Context) {
        self.outer.observe(observation, build);
        self.inner.observe(observation, build);
    }
}

struct SupervisedTask(BoundTask, Arc<dyn Supervisor>);

impl Task for SupervisedTask {
    fn effects(&self, build: &Context) -> Effects {
        self.0.task.effects(build)
    }

    fn warnings(&self, build: &Context) -> Vec<Error> {
        self.0.warnings(build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.1.supervise_bound(&self.0, &build.without_statement())
    }
}

struct SupervisedJob<'a>(&'a dyn Job, &'a dyn Supervisor);

impl Job for SupervisedJob<'_> {
    fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<Vec<JobOutput>> {
        self.0.describe(inputs, build)
    }

    fn run(&self, build: &Context) -> Result<bool> {
        self.1.supervise_job(self.0, build)
    }
}
