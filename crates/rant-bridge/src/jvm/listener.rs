//! The build's events for Java listeners and loggers. It mirrors `Events.java`.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Weak};

use rant_engine::{Context, Error, Event, Level, Listener, Project, Result, component_name};
use rant_jvm::Stream;

use super::{JavaClass, Wire, call, call_printing, failure, require_ant, wanted_level, wire};

/// Takes each line that a Java listener, logger or input handler prints.
pub type Output = Box<dyn Fn(Stream, &str) + Send + Sync>;

/// A `BuildListener` or `BuildLogger` that the command line names.
pub struct JavaListener {
    handle: usize,
    output: Output,
}

impl JavaListener {
    /// Makes a listener of a class on Ant's class path.
    pub fn new(class: &str, output: Output, build: &Context) -> Result<Self> {
        let handle = create(class, Job::Listener, build)?;
        Ok(Self { handle, output })
    }

    /// Makes a logger that shows messages up to `level`, without their labels if `emacs`.
    pub fn logger(
        class: &str,
        level: Level,
        emacs: bool,
        output: Output,
        build: &Context,
    ) -> Result<Self> {
        let handle = create(class, Job::Logger { level, emacs }, build)?;
        Ok(Self { handle, output })
    }
}

/// What a class on the command line is for.
pub(super) enum Job {
    Listener,
    Logger { level: Level, emacs: bool },
    InputHandler,
}

/// Makes an object of `class`, and gives its handle.
pub(super) fn create(class: &str, job: Job, build: &Context) -> Result<usize> {
    let (option, settings) = match job {
        Job::Listener => ("listener", Wire::Nothing),
        Job::Logger { level, emacs } => ("logger", wire![level as usize, emacs]),
        Job::InputHandler => ("inputhandler", Wire::Nothing),
    };
    require_ant(&format!("-{option} {class}"), "it is a Java class", build)?;
    Ok(call("listener", wire![class, option, settings], build)?.index())
}

impl Listener for JavaListener {
    fn on(&self, event: Event<'_>, build: &Context) {
        let Some(described) = describe(event, Some(self.handle), build) else { return };
        if let Err(error) = call_printing("event", described, Some(&self.output), build) {
            (self.output)(Stream::Err, error.message());
        }
    }
}

/// The listeners that Java tasks have added to a project.
struct Subscribers {
    project: Weak<Project>,
    level: Level,
}

#[derive(Default)]
struct IsSubscribed(AtomicBool);

pub(super) fn subscribe(build: &Context) {
    if !build.project_state::<IsSubscribed>().0.swap(true, Ordering::Relaxed) {
        let (project, level) = (Arc::downgrade(build.project()), wanted_level(build));
        build.project().add_listener(Arc::new(Subscribers { project, level }));
    }
}

impl Listener for Subscribers {
    fn on(&self, event: Event<'_>, build: &Context) {
        // Ant itself tells them when a Java task starts and ends.
        if matches!(event, Event::TaskStarted | Event::TaskFinished(_)) && is_in_java_task(build) {
            return;
        }
        if let Some(project) = self.project.upgrade()
            && let Some(described) = describe(event, None, build)
            && let Err(error) = call("event", described, &build.in_project(project))
        {
            build.remark(format_args!("a Java listener failed: {}", error.message()));
        }
    }

    fn level(&self) -> Level {
        self.level
    }
}

fn is_in_java_task(build: &Context) -> bool {
    let definition =
        build.task().and_then(|it| build.definitions().find(&component_name(&it.name)));
    definition.is_none_or(|it| it.as_dynamic::<JavaClass>().is_some())
}

fn describe(event: Event<'_>, listener: Option<usize>, build: &Context) -> Option<Wire> {
    let (kind, outcome): (_, Result<(), &Error>) = match event {
        Event::BuildStarted => ("build-started", Ok(())),
        Event::BuildFinished(outcome, _) => ("build-finished", outcome),
        Event::ChildStarted => ("child-started", Ok(())),
        Event::ChildFinished(outcome) => ("child-finished", outcome),
        Event::TargetStarted(_) => ("target-started", Ok(())),
        Event::TargetFinished(_, outcome) => ("target-finished", outcome),
        Event::TaskStarted => ("task-started", Ok(())),
        Event::TaskFinished(outcome) => ("task-finished", outcome),
        Event::Message(..) => ("message", Ok(())),
        _ => return None,
    };
    let message = match event {
        Event::Message(level, text) => wire![level as usize, text],
        _ => Wire::Nothing,
    };
    let task = (build.task())
        .map(|it| wire![failure::place(it, build), component_name(&it.name), build.task_name()]);
    let failure = outcome.err().map(|error| failure::write(error.clone(), build));
    Some(wire![listener, kind, build.target().map(|it| it.name()), task, message, failure])
}
