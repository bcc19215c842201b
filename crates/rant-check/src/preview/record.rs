//! What a preview has seen so far, and which targets and tasks are running.

use std::collections::HashSet;
use std::sync::{Arc, Weak};

use rant_engine::{Context, Effect, Node, Observation, Project};

use super::doubts::Doubts;
use super::{Action, Doubt, Step};
use crate::shape::Shape;

#[derive(Default)]
pub(crate) struct Record {
    pub(crate) steps: Vec<Step>,
    pub(crate) doubts: Doubts,
    /// Whether the preview has stopped at one of its limits.
    pub(crate) is_cut_short: bool,
    /// The child builds that have loaded their buildfiles, if they are kept.
    pub(super) children: Vec<Context>,
    pub(super) tasks_seen: usize,
    /// Where the top-level tasks seen so far start: each file, and the offset in it.
    top_level_places: HashSet<(String, usize)>,
    /// The targets and tasks that are running, outermost first.
    pub(super) running: Vec<Running>,
    /// A task whose turn is yet to come, and the doubt about its `ant:if`.
    doubtful_gate: Option<(Arc<Node>, Doubt)>,
}

/// A target or task that has started and not ended.
pub(super) struct Running {
    pub(super) node: Arc<Node>,
    pub(super) shape: Option<Shape>,
    project: Weak<Project>,
    pub(super) is_top_level: bool,
    pub(super) step: Option<usize>,
    /// How many steps lie around what starts inside it.
    inner_depth: usize,
    /// The doubt about what it has looked up itself.
    pub(super) own_doubt: Option<Doubt>,
    /// The doubt about whether it runs at all.
    outer_doubt: Option<Doubt>,
    /// What it states, once it is bound.
    pub(super) effects: Option<Vec<Effect>>,
    /// Whether a task inside it has failed for certain.
    pub(super) has_inner_failure: bool,
}

impl Running {
    pub(super) fn states(&self, wanted: impl Fn(&Effect) -> bool) -> bool {
        self.effects.iter().flatten().any(wanted)
    }

    pub(super) fn doubt(&self) -> Option<&Doubt> {
        likeliest(self.own_doubt.iter().chain(&self.outer_doubt))
    }
}

impl Record {
    /// Starts a target or task, which inherits the doubt of those around it.
    pub(super) fn start(&mut self, node: &Arc<Node>, shape: Option<Shape>, build: &Context) {
        let (outer, project) = (self.running.last(), Arc::downgrade(build.project()));
        let leads_to_top_level = |outer: &Running| {
            !outer.project.ptr_eq(&project)
                || outer.is_top_level && outer.shape == Some(Shape::Import)
        };
        let gate = self.doubtful_gate.take().filter(|(gated, _)| Arc::ptr_eq(gated, node));
        self.running.push(Running {
            node: Arc::clone(node),
            shape,
            is_top_level: build.target().is_none() && outer.is_none_or(leads_to_top_level),
            project,
            step: None,
            inner_depth: outer.map_or(0, |outer| outer.inner_depth),
            own_doubt: gate.map(|(_, doubt)| doubt),
            outer_doubt: outer.and_then(Running::doubt).cloned(),
            effects: None,
            has_inner_failure: false,
        });
    }

    /// Makes what has just started a step of the plan.
    pub(super) fn add_step(&mut self, action: Action) {
        let Some(running) = self.running.last_mut() else { return };
        let (depth, location) = (running.inner_depth, running.node.location.clone());
        (running.step, running.inner_depth) = (Some(self.steps.len()), depth + 1);
        self.steps.push(Step { action, depth, location, doubt: None, effects: Vec::new() });
    }

    /// Ends the innermost target or task.
    pub(super) fn end(&mut self, has_failed: bool) {
        let Some(Running { step, own_doubt, effects, .. }) = self.running.pop() else { return };
        if let Some(step) = step.and_then(|at| self.steps.get_mut(at)) {
            step.doubt = own_doubt.filter(|doubt| !doubt.is_remote);
            step.effects = effects.unwrap_or_default();
        }
        if let Some(outer) = self.running.last_mut() {
            outer.has_inner_failure |= has_failed;
        }
    }

    /// What the plan says about the innermost target or task.
    pub(super) fn action(&mut self) -> Option<&mut Action> {
        Some(&mut self.steps.get_mut(self.running.last()?.step?)?.action)
    }

    /// The doubt about the innermost target or task.
    pub(super) fn doubt(&self) -> Option<Doubt> {
        self.running.last()?.doubt().cloned()
    }

    /// Says that the outcome of the innermost target or task depends on `doubt`.
    pub(super) fn depend_on(&mut self, doubt: Option<Doubt>) {
        if let Some(running) = self.running.last_mut().filter(|_| doubt.is_some()) {
            running.own_doubt = likeliest(running.own_doubt.iter().chain(&doubt)).cloned();
        }
    }

    /// Makes the innermost task depend on the last task that may have changed what it reads.
    pub(super) fn depend_on_reads<'a>(&mut self, effects: impl Iterator<Item = &'a Effect>) {
        // Else every child build after a program would be excused, whatever fails inside it.
        let shape = self.running.last().and_then(|it| it.shape);
        let reads_buildfile = matches!(shape, Some(Shape::Import | Shape::BuildfileCall));
        for effect in effects {
            if let Effect::Reads(path) = effect {
                let doubt = self.doubts.about_path(path);
                self.depend_on(doubt.filter(|it| !(it.is_remote && reads_buildfile)));
            }
        }
    }

    /// Whether the task that has just started is at a top level, and was seen there before.
    pub(super) fn is_repeat(&mut self) -> bool {
        let Some(Running { node, is_top_level: true, .. }) = self.running.last() else {
            return false;
        };
        !self.top_level_places.insert((node.location.file().to_owned(), node.location.span().start))
    }

    /// Passes doubts on from what is looked up to the task that looks.
    pub(super) fn observe(&mut self, observation: Observation<'_>, build: &Context) {
        let doubt = match observation {
            Observation::PropertyRead(name, is_set) => {
                likeliest(self.doubts.about_property(name, is_set)).cloned()
            }
            Observation::ReferenceRead(id, exists) => {
                self.doubts.about_reference(id, exists).cloned()
            }
            Observation::Refused(_) => build.task().map(|task| Doubt::about(task)),
            _ => None,
        };
        let is_running = |task| self.running.last().is_some_and(|it| Arc::ptr_eq(&it.node, task));
        match build.task().filter(|&task| !is_running(task)).zip(doubt.as_ref()) {
            Some((task, doubt)) => self.doubtful_gate = Some((Arc::clone(task), doubt.clone())),
            None => self.depend_on(doubt),
        }
    }

    /// Notes that any name may be defined, if the innermost target or task is uncertain.
    pub(super) fn doubt_definitions(&mut self) {
        self.doubts.any_definition = self.doubt().or(self.doubts.any_definition.take());
    }

    /// Notes `effect` as uncertain, if the innermost target or task is.
    pub(super) fn doubt_that(&mut self, effect: &Effect) {
        if let Some(doubt) = self.running.last().and_then(Running::doubt) {
            self.doubts.add(effect, doubt);
        }
    }
}

/// The first doubt that is not remote, or else the first.
fn likeliest<'a>(doubts: impl Iterator<Item = &'a Doubt>) -> Option<&'a Doubt> {
    let mut doubts = doubts.peekable();
    let first = doubts.peek().copied();
    doubts.find(|doubt| !doubt.is_remote).or(first)
}
