//! Supervises a build so that it changes nothing, and records what it would have done.

mod doubts;
mod met;
mod plan;

use std::collections::HashSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use parking_lot::Mutex;
use rant_engine::{
    Context, Error, ErrorKind, Event, Level, Listener, Node, Result, Supervisor, Target, bail,
};

pub use self::doubts::Doubt;
use self::doubts::{Doubts, Expansion};
use self::met::Met;
pub use self::plan::{Action, Expanded, Plan, Step};
use crate::nature::{Nature, needs_java};
use crate::tree;

/// A loop may wait for what a withheld task would do, and so never end.
const MOST_TASKS: usize = 200_000;

#[derive(Default)]
pub(crate) struct Rehearsal {
    goes_past_failures: AtomicBool,
    keeps_steps: AtomicBool,
    record: Mutex<Record>,
}

#[derive(Default)]
pub(crate) struct Record {
    pub(crate) steps: Vec<Step>,
    pub(crate) doubts: Doubts,
    /// The top-level tasks of the main project and of its imports.
    pub(crate) top_level: Vec<Arc<Node>>,
    /// The failures that were passed over, and that no withheld task could have prevented.
    pub(crate) failures: Vec<Error>,
    pub(crate) failed_imports: Vec<Error>,
    pub(crate) doubtful_imports: Vec<Doubt>,
    /// Where those tasks start: each file, and the offset in it.
    top_level_places: HashSet<(String, usize)>,
    /// The targets and tasks that are running, outermost first.
    frames: Vec<Frame>,
    tasks_met: usize,
    /// The message of the failure that is on its way out through the running tasks.
    unwinding: Option<String>,
}

struct Frame {
    step: Option<usize>,
    doubt: Option<Doubt>,
    /// How many steps what starts inside it lies in.
    inner_depth: usize,
    /// Whether what starts inside it is still at the top level of the main project.
    is_top_level: bool,
}

impl Rehearsal {
    /// Notes a failing task and goes on, where the build would stop.
    pub(crate) fn go_past_failures(&self) {
        self.goes_past_failures.store(true, Relaxed);
    }

    pub(crate) fn keep_steps(&self) {
        self.keeps_steps.store(true, Relaxed);
    }

    pub(crate) fn finish(&self) -> Record {
        std::mem::take(&mut self.record.lock())
    }

    /// Starts a target or task, which inherits the doubt of those around it.
    fn enter(&self, node: &Node, names: &Expansion, is_import: bool, action: Option<Action>) {
        let mut record = self.record.lock();
        let own = record.doubts.about_task(names).cloned();
        let step = action.is_some().then_some(record.steps.len());
        let depth = record.frames.last().map_or(0, |outer| outer.inner_depth);
        let inner_depth = depth + usize::from(step.is_some());
        let is_top_level = is_import && record.is_at_top_level();
        let doubt = own.clone().or_else(|| record.doubt());
        record.frames.push(Frame { step, doubt, inner_depth, is_top_level });
        let location = node.location.clone();
        record.steps.extend(action.map(|action| Step { action, depth, location, doubt: own }));
    }

    /// Runs or withholds one task.
    fn perform(&self, task: &Met, build: &Context, run: &dyn Fn() -> Result<()>) -> Result<()> {
        match task.nature {
            Nature::Reads | Nature::Contains => return run(),
            Nature::Forks => return branches(&task.node).try_for_each(|it| build.run_task(it)),
            _ => {}
        }
        let doubt = task.as_doubt();
        let mut record = self.record.lock();
        if task.is_import() {
            record.doubtful_imports.push(doubt.clone());
        }
        record.doubts.withhold(&task.names, task.nature, doubt);
        drop(record);
        // This finds misspelt attributes and children, and gives the ids inside their meaning.
        task.native.iter().try_for_each(|native| build.configure(&task.written, native).map(drop))
    }

    /// Decides whether `error` would stop the real build as well.
    fn judge(&self, error: Error, task: &Met) -> Result<()> {
        let mut record = self.record.lock();
        if record.unwinding.as_deref() == Some(error.message()) || record.tasks_met > MOST_TASKS {
            return Err(error);
        }
        let excuse = match task.name {
            _ if needs_java(&error) => Some(task.as_doubt()),
            _ if error.kind() == ErrorKind::Malformed => None,
            Some("fail" | "throw" | "import" | "include") => record.doubt(),
            _ if task.nature == Nature::Reads => record.doubt().or(record.doubts.latest.clone()),
            _ => record.doubt(),
        };
        if let Some(doubt) = excuse {
            if task.is_import() {
                record.doubtful_imports.push(doubt.clone());
            }
            record.doubts.distrust(task.names.unset_outputs.iter().cloned(), &doubt);
            if let Some(Step { action: Action::Task { problem, .. }, doubt: shown, .. }) =
                record.step()
            {
                (*problem, *shown) = (Some(error.message().to_owned()), Some(doubt));
            }
            return Ok(());
        }
        if !self.goes_past_failures.load(Relaxed) {
            record.unwinding = Some(error.message().to_owned());
            return Err(error);
        }
        let error = error.located(&task.node.location);
        match task.name {
            _ if task.is_import() => record.failed_imports.push(error),
            Some("fail" | "throw") => {}
            _ => record.failures.push(error),
        }
        Ok(())
    }

    fn target_skipped(&self, target: &Target, reason: &str, build: &Context) {
        let mut record = self.record.lock();
        if let Some(Step { action: Action::Target { skipped, .. }, .. }) = record.step() {
            *skipped = Some(reason.to_owned());
        }
        let Some(doubt) = record.doubt() else { return };
        drop(record);
        for node in tree::descendants(target.node()) {
            let outputs = Expansion::of_tag(node, build).unset_outputs;
            self.record.lock().doubts.distrust(outputs, &doubt);
        }
    }
}

/// The tasks of a `<parallel>`, with its daemons.
fn branches(parallel: &Node) -> impl Iterator<Item = &Arc<Node>> {
    parallel.children.iter().flat_map(|child| {
        if tree::is_named(child, &["daemons"]) {
            &child.children
        } else {
            std::slice::from_ref(child)
        }
    })
}

impl Record {
    /// The doubt about the innermost running target or task.
    fn doubt(&self) -> Option<Doubt> {
        self.frames.last()?.doubt.clone()
    }

    /// Whether only imports of the main project are running.
    fn is_at_top_level(&self) -> bool {
        self.frames.last().is_none_or(|frame| frame.is_top_level)
    }

    /// Notes that the turn of `task` has come, and says whether a child build only repeats it from
    /// the main project's top level.
    fn meet(&mut self, task: &Arc<Node>, build: &Context) -> bool {
        let place = || (task.location.file().to_owned(), task.location.span().start);
        if self.is_at_top_level() {
            self.top_level.push(Arc::clone(task));
            self.top_level_places.insert(place());
            return false;
        }
        build.target().is_none() && self.top_level_places.contains(&place())
    }

    fn step(&mut self) -> Option<&mut Step> {
        self.steps.get_mut(self.frames.last()?.step?)
    }
}

impl Supervisor for Rehearsal {
    fn supervise(
        &self,
        written: &Arc<Node>,
        build: &Context,
        run: &dyn Fn() -> Result<()>,
    ) -> Result<()> {
        let mut record = self.record.lock();
        record.tasks_met += 1;
        if record.tasks_met > MOST_TASKS {
            bail!(
                "The build goes on for more than {MOST_TASKS} tasks, which is too many to follow."
            );
        }
        // Each `<antcall>` runs the top level again. What that only evaluates is shown once.
        let is_repeat = record.meet(written, build);
        let may_be_defined =
            !record.doubts.any_property.is_empty() || !record.doubtful_imports.is_empty();
        drop(record);

        let task = Met::new(written, may_be_defined, build);
        let is_shown = self.keeps_steps.load(Relaxed)
            && !(is_repeat && (task.nature == Nature::Reads || task.is_import()));
        self.enter(&task.node, &task.names, task.is_import(), is_shown.then(|| task.action(build)));
        let outcome = self.perform(&task, build, run).or_else(|error| self.judge(error, &task));
        let mut record = self.record.lock();
        if let Some(Frame { doubt: Some(doubt), .. }) = record.frames.pop() {
            record.doubts.distrust(task.names.unset_outputs, &doubt);
            if task.name == Some("property") && task.node.attribute("file").is_some() {
                record.doubts.any_property.push(doubt);
            }
        }
        outcome
    }
}

impl Listener for Rehearsal {
    fn on(&self, event: Event<'_>, build: &Context) {
        match event {
            Event::TargetStarted(target) => {
                let action = || Action::Target { name: target.name().to_owned(), skipped: None };
                let action = self.keeps_steps.load(Relaxed).then(action);
                self.enter(target.node(), &Expansion::of_tag(target.node(), build), false, action);
            }
            Event::TargetSkipped(target, reason) => self.target_skipped(target, reason, build),
            Event::TargetFinished(..) => drop(self.record.lock().frames.pop()),
            Event::PropertySet(name, _) => {
                let mut record = self.record.lock();
                if let Some(doubt) = record.doubt() {
                    record.doubts.distrust([name.to_owned()], &doubt);
                }
            }
            _ => {}
        }
    }

    fn level(&self) -> Level {
        Level::Error
    }
}
