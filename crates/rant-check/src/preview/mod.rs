//! Runs a build so that it changes nothing, and records what it would have done.
//!
//! A task whose effects stay inside the build really runs. Any other is withheld, and what it
//! states becomes doubtful: see [`doubts`].

mod doubts;
mod failure;
mod not_run;
mod plan;
mod record;
mod top_level;

use std::path::PathBuf;
use std::slice;
use std::sync::Arc;

use parking_lot::Mutex;
use rant_engine::{
    BoundTask, Context, Definition, Effect, Error, Event, Level, Listener, Macro, Node,
    Observation, Result, Supervisor, bail,
};

pub use self::doubts::Doubt;
pub use self::plan::{Action, Expanded, Plan, Step};
use self::record::Record;
pub(crate) use self::top_level::TopLevel;
use crate::shape::Shape;
use crate::tree;

/// A loop may wait for what a withheld task would do, and so never end.
const MOST_TASKS: usize = 2_000_000;

/// A longer plan takes much memory, and nobody reads it.
const MOST_STEPS: usize = 200_000;

/// What a preview is for.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Purpose {
    /// To see the properties. It ends where the build would fail.
    #[default]
    Properties,
    /// The same, and it keeps the steps.
    Plan,
    /// To load as much as possible. Failing tasks are noted and passed over.
    Survey,
    /// The same, but of the tasks in targets only one that is started by itself runs. Child builds
    /// are kept once they have loaded.
    Loading,
}

#[derive(Default)]
pub(crate) struct Preview {
    purpose: Mutex<Purpose>,
    record: Mutex<Record>,
}

impl Preview {
    pub(crate) fn set_purpose(&self, purpose: Purpose) {
        *self.purpose.lock() = purpose;
    }

    pub(crate) fn finish(&self) -> Record {
        std::mem::take(&mut self.record.lock())
    }

    /// The child builds that were loaded since this was last asked.
    pub(crate) fn take_children(&self) -> Vec<Context> {
        std::mem::take(&mut self.record.lock().children)
    }

    /// The files from which the running task loads properties, and the prefix that it gives them.
    pub(crate) fn property_files(&self) -> Option<(Vec<PathBuf>, String)> {
        property_files(self.record.lock().running.last()?.effects.as_ref()?.iter())
    }

    fn purpose(&self) -> Purpose {
        *self.purpose.lock()
    }

    fn goes_past_failures(&self) -> bool {
        matches!(self.purpose(), Purpose::Survey | Purpose::Loading)
    }

    fn count_task(&self) -> Result<()> {
        let mut record = self.record.lock();
        record.tasks_seen += 1;
        record.is_cut_short |= record.tasks_seen > MOST_TASKS || record.steps.len() >= MOST_STEPS;
        if record.is_cut_short {
            bail!("The build has too many tasks to follow it further.");
        }
        Ok(())
    }

    /// Adds the task that has just started to the plan.
    fn show(&self, written: &Arc<Node>, definition: Option<&Definition>, build: &Context) {
        let node = definition.map_or(Arc::clone(written), |it| it.apply_preset(written));
        let holds_template = definition.is_some_and(|it| {
            it.as_dynamic::<Macro>().is_some()
                || Shape::of(it, build).is_some_and(Shape::holds_template)
        });
        let element = match holds_template {
            true => Expanded::tag(&node, build),
            false => Expanded::tree(&node, definition.and_then(Definition::declaration), build),
        };
        self.record.lock().add_step(Action::Task { element, evaluated: true, problem: None });
    }

    /// Notes that the innermost task does not run, though it would have `effects`.
    fn withhold(&self, effects: Vec<Effect>, build: &Context) {
        let uncertain = without_settled_properties(&effects, build);
        let mut record = self.record.lock();
        if let Some(Action::Task { evaluated, .. }) = record.action() {
            *evaluated = false;
        }
        let Some(task) = record.running.last_mut() else { return };
        let (doubt, shape) = (Doubt::about(&task.node), task.shape);
        task.effects = Some(effects);
        if shape == Some(Shape::Import) {
            TopLevel::change(build, |it| it.doubtful_imports.push(doubt.clone()));
        }
        // What the tasks inside it would have done is not stated.
        let hidden = uncertain.contains(&Effect::RunsTasks).then_some(&Effect::Unknown);
        uncertain.iter().chain(hidden).for_each(|effect| record.doubts.add(effect, &doubt));
    }

    /// Runs a task that changes nothing outside. If what it reads is doubtful, so is what it sets.
    fn evaluate(&self, task: &BoundTask, effects: Vec<Effect>, build: &Context) -> Result<()> {
        let mut uncertain = without_settled_properties(&effects, build);
        let mut record = self.record.lock();
        record.depend_on_reads(effects.iter());
        let runs_tasks = effects.contains(&Effect::RunsTasks);
        record
            .running
            .last_mut()
            .into_iter()
            .for_each(|running| running.effects = Some(effects.clone()));
        drop(record);

        let outcome = task.run(build);
        let own_doubt = self.record.lock().running.last().and_then(|it| it.own_doubt.clone());
        if runs_tasks && own_doubt.is_some() && task.element().definition().declaration().is_some()
        {
            uncertain.extend(self.effects_not_run(slice::from_ref(task.element().node()), build));
        }
        let mut record = self.record.lock();
        if record.running.last().and_then(|it| it.shape) == Some(Shape::LibraryDefinition) {
            record.doubt_definitions();
        }
        uncertain.iter().for_each(|effect| record.doubt_that(effect));
        outcome
    }

    /// What `tasks` might have set or written, had a doubtful test gone the other way.
    fn effects_not_run(&self, tasks: &[Arc<Node>], build: &Context) -> Vec<Effect> {
        let defines = |task: &&Arc<Node>| Shape::of_node(task).is_some_and(Shape::defines_names);
        if tree::tasks_in(tasks, build).iter().any(defines) {
            self.record.lock().doubt_definitions();
        }
        without_settled_properties(&not_run::effects_of(tasks, build), build)
    }

    /// Binding a task may look at the files that it names, and so fail before it states anything.
    fn doubt_binding(&self, node: &Arc<Node>, definition: &Definition, build: &Context) {
        let is_bound = self.record.lock().running.last().is_some_and(|it| it.effects.is_some());
        let copy = build.detached();
        if !is_bound && let Ok(element) = copy.configure(node, definition) {
            let reading = element.reading(&copy);
            self.record.lock().depend_on_reads(reading.iter());
        }
    }

    /// Lets the build go on after `error`, unless it would stop the real build as well.
    fn judge(&self, error: Error, build: &Context) -> Result<()> {
        let mut record = self.record.lock();
        if record.is_cut_short || record.running.last().is_some_and(|it| it.has_inner_failure) {
            return Err(error);
        }
        match record.excuse_for(&error) {
            Some(doubt) => record.excuse(&error, doubt, build),
            None if self.goes_past_failures() => record.note_failure(error, build),
            None => return Err(error),
        }
        Ok(())
    }
}

/// The files from which a task with these effects loads properties, and the prefix that they get.
pub(crate) fn property_files<'a>(
    effects: impl Iterator<Item = &'a Effect>,
) -> Option<(Vec<PathBuf>, String)> {
    let (mut files, mut prefix) = (Vec::new(), None);
    for effect in effects {
        match effect {
            Effect::Reads(file) => files.push(file.clone()),
            Effect::SetsProperties(start) => prefix = Some(start.clone()),
            _ => {}
        }
    }
    Some((files, prefix?))
}

/// Whether a task with these effects is left out of a preview.
pub(crate) fn is_withheld<'a>(mut effects: impl Iterator<Item = &'a Effect>) -> bool {
    effects.any(|it| it.reaches_outside() || matches!(it, Effect::Prints | Effect::Waits))
}

/// A property that has a value keeps it, whatever a task offers.
fn without_settled_properties(effects: &[Effect], build: &Context) -> Vec<Effect> {
    let is_settled = |effect: &Effect| matches!(effect, Effect::SetsProperty(name) if build.globals().origin(name).is_some());
    effects.iter().filter(|effect| !is_settled(effect)).cloned().collect()
}

impl Supervisor for Preview {
    fn supervise(
        &self,
        node: &Arc<Node>,
        build: &Context,
        run: &dyn Fn() -> Result<()>,
    ) -> Result<()> {
        if self.purpose() == Purpose::Loading
            && build.target().is_some()
            && !self.record.lock().running.is_empty()
        {
            return Ok(());
        }
        self.count_task()?;
        let definition = build.definitions().standalone(node).ok();
        let shape = definition.as_ref().and_then(|it| Shape::of(it, build));
        let mut record = self.record.lock();
        record.start(node, shape, build);
        if record.running.last().is_some_and(|it| it.is_top_level) {
            TopLevel::change(build, |it| it.tasks.push(Arc::clone(node)));
        }
        // Each `<antcall>` runs the top level again. What that only evaluates is shown once.
        let is_shown = self.purpose() == Purpose::Plan && !record.is_repeat();
        // A library that is missing here may be there for the build, and its task may set anything.
        let is_of_library =
            self.goes_past_failures() && node.name.namespace().starts_with("antlib:");
        let may_be_defined = is_of_library || record.doubts.any_definition.is_some();
        drop(record);

        if is_shown {
            self.show(node, definition.as_ref(), build);
        }
        let outcome = match definition {
            None if may_be_defined => {
                self.withhold(vec![Effect::Unknown], build);
                Ok(())
            }
            _ => run().or_else(|error| {
                definition.inspect(|definition| self.doubt_binding(node, definition, build));
                self.judge(error, build)
            }),
        };
        self.record.lock().end(outcome.is_err());
        outcome
    }

    fn supervise_bound(&self, task: &BoundTask, build: &Context) -> Result<()> {
        let effects: Vec<_> = task.effects(build).iter().cloned().collect();
        if !is_withheld(effects.iter()) {
            return self.evaluate(task, effects, build);
        }
        let is_hidden = self.record.lock().action().is_none();
        if is_hidden && self.purpose() == Purpose::Plan {
            self.show(task.element().node(), Some(task.element().definition()), build);
        }
        self.withhold(effects, build);
        Ok(())
    }

    fn tolerates(&self, fault: &Error, build: &Context) -> bool {
        let tolerates = self.goes_past_failures();
        if tolerates {
            TopLevel::change(build, |it| it.faults.push(fault.clone()));
        }
        tolerates
    }

    fn observe(&self, observation: Observation<'_>, build: &Context) {
        match observation {
            Observation::Loading(root) => {
                TopLevel::change(build, |it| it.roots.push(Arc::clone(root)))
            }
            _ => self.record.lock().observe(observation, build),
        }
    }
}

impl Listener for Preview {
    fn on(&self, event: Event<'_>, build: &Context) {
        match event {
            Event::TargetStarted(target) => {
                let mut record = self.record.lock();
                record.start(target.node(), None, build);
                if self.purpose() == Purpose::Plan {
                    record.add_step(Action::Target { name: target.name().into(), skipped: None });
                }
            }
            Event::TargetSkipped(target, reason) => {
                if let Some(Action::Target { skipped, .. }) = self.record.lock().action() {
                    *skipped = Some(reason.to_owned());
                }
                if self.record.lock().doubt().is_some() {
                    let effects = self.effects_not_run(&target.node().children, build);
                    effects.iter().for_each(|effect| self.record.lock().doubt_that(effect));
                }
            }
            Event::TargetFinished(_, outcome) => self.record.lock().end(outcome.is_err()),
            Event::PropertySet(name, _) => {
                self.record.lock().doubt_that(&Effect::SetsProperty(name.to_owned()));
            }
            Event::ReferenceSet(id) => {
                self.record.lock().doubt_that(&Effect::SetsReference(id.into()))
            }
            Event::ChildStarted if self.purpose() == Purpose::Loading => {
                self.record.lock().children.push(build.clone());
            }
            _ => {}
        }
    }

    fn level(&self) -> Level {
        Level::Error
    }
}
