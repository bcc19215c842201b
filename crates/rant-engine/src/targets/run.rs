//! Runs targets.

use std::collections::HashSet;
use std::slice;
use std::sync::Arc;

use super::Target;
use crate::{Context, Event, Gate, Level, Result, TargetRunner};

impl TargetRunner<'_> {
    /// `targets`, or the project's default target if there are none.
    pub fn or_default(self, targets: &[String]) -> Vec<String> {
        match self.build.project.default_target() {
            Some(default) if targets.is_empty() => vec![default.to_owned()],
            _ => targets.to_vec(),
        }
    }

    /// Runs targets as the command line does: each with all its dependencies, even those that ran.
    pub fn run_each(self, targets: &[String]) -> Result<()> {
        self.build.set_user_property("ant.project.invoked-targets", targets.join(","));
        let mut outcome = Ok(());
        for target in targets {
            if let Err(error) = self.run_with_dependencies(slice::from_ref(target)) {
                outcome = Err(error);
                if !self.build.keeps_going() {
                    break;
                }
            }
        }
        outcome
    }

    /// Runs targets as a child build does: a dependency that they share runs once.
    pub(crate) fn run_together(self, targets: &[String]) -> Result<()> {
        self.build.set_user_property("ant.project.invoked-targets", targets.join(","));
        self.run_with_dependencies(targets)
    }

    /// Runs targets and their dependencies in this project.
    pub fn run_with_dependencies(self, roots: &[String]) -> Result<()> {
        let order = self.build.project.targets().order(roots, self.build.project.name())?;
        if self.build.logs(Level::Verbose) {
            let names: Vec<&str> = order.iter().map(|target| target.name()).collect();
            let (roots, names) = (roots.join("', `"), names.join(", "));
            self.build.log_unlabelled(
                Level::Verbose,
                format_args!("Build sequence for target(s) `{roots}' is [{names}]"),
            );
        }
        self.run_in_order(&order)
    }

    fn run_in_order(self, order: &[Arc<Target>]) -> Result<()> {
        let (mut left_out, mut outcome) = (HashSet::new(), Ok(()));
        for target in order {
            let name = target.name();
            if let Some(missed) = target.depends().iter().find(|it| left_out.contains(it.as_str()))
            {
                left_out.insert(name);
                let message =
                    format!("Cannot execute '{name}' - '{missed}' failed or was not executed.");
                self.build.log_unlabelled(Level::Error, message);
            } else if let Err(error) = self.run_one(target) {
                if !self.build.keeps_going() {
                    return Err(error);
                }
                left_out.insert(name);
                let message =
                    format!("Target '{name}' failed with message '{}'.", error.caught_message());
                self.build.log_unlabelled(Level::Error, message);
                outcome = outcome.and(Err(error));
            }
        }
        outcome
    }

    fn run_one(self, target: &Arc<Target>) -> Result<()> {
        let build = self.enter(target);
        build.emit(Event::TargetStarted(target));
        let outcome = build.targets().run_tasks_of(target);
        build.emit(Event::TargetFinished(target, outcome.as_ref().copied()));
        outcome
    }

    /// The start of `target`, with a new scope of local properties.
    #[must_use]
    pub fn enter(self, target: &Arc<Target>) -> Context {
        Context {
            target: Some(Arc::clone(target)),
            task: None,
            task_name: None,
            ..self.build.scoped()
        }
    }

    /// Runs the tasks of `target` if its `if` and `unless` allow. Its dependencies do not run.
    pub fn run_tasks_of(self, target: &Target) -> Result<()> {
        let revised = self.revised(target);
        let target = revised.as_deref().unwrap_or(target);
        let expand = |test: Option<&str>| {
            let expanded =
                test.map(|test| self.build.expand_test(test).map(|it| it.to_string())).transpose();
            expanded.map_err(|error| error.pointing_at(target.location()))
        };
        let gate = Gate { r#if: expand(target.if_test())?, unless: expand(target.unless_test())? };
        if let Some(reason) = gate.closed_because(self.build)? {
            self.build.verbose(format_args!("Skipped because {reason}."));
            self.build.emit(Event::TargetSkipped(target, &reason));
            return Ok(());
        }
        for (at, task) in target.node().children.iter().enumerate() {
            // A task may change those that follow it.
            let revised = self.revised(target);
            self.build.run_task(
                revised.as_ref().and_then(|it| it.node().children.get(at)).unwrap_or(task),
            )?;
        }
        self.build.added_tasks(target).iter().try_for_each(|task| task.run(self.build))
    }
}
