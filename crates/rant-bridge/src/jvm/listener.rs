//! The build's events for Java listeners and loggers. It mirrors `Events.java`.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Weak};

use rant_engine::{Context, Error, Event, Level, Listener, Project, Result, component_name};
use rant_jvm::Stream;

use super::backlog::{Backlog, Batch};
use super::{JavaClass, Wire, call, call_printing, failure, require_ant, wanted_level, wire};

/// Takes each line that a Java listener, logger or input handler prints.
pub type Output = Box<dyn Fn(Stream, &str) + Send + Sync>;

/// A `BuildListener` or `BuildLogger` that the command line names.
///
/// It hears messages in batches, a moment after they are logged, and all of them before the next
/// event of another kind.
pub struct JavaListener {
    receiver: Arc<Receiver>,
    backlog: Arc<Backlog>,
    /// Once the build is over, no later event would see to the backlog.
    is_over: AtomicBool,
}

struct Receiver {
    handle: usize,
    output: Output,
}

impl Receiver {
    fn send(&self, event: Described<'_>, build: &Context) {
        let event = event.write(Some(self.handle), build);
        if let Err(error) = call_printing("event", event, Some(&self.output), build) {
            (self.output)(Stream::Err, error.message());
        }
    }
}

impl JavaListener {
    /// Makes a listener of a class on Ant's class path.
    pub fn new(class: &str, output: Output, build: &Context) -> Result<Self> {
        let handle = create(class, Job::Listener, build)?;
        Ok(Self::of(Receiver { handle, output }))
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
        Ok(Self::of(Receiver { handle, output }))
    }

    fn of(receiver: Receiver) -> Self {
        let receiver = Arc::new(receiver);
        let shared = Arc::clone(&receiver);
        let backlog = Backlog::new(move |Batch { build, messages }| {
            let messages = messages.into_iter().map(|(level, text)| message(level, text));
            shared.send(Described::messages(messages.collect()), &build);
        });
        Self { receiver, backlog, is_over: AtomicBool::new(false) }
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
        if let Event::Message(level, text) = event
            && !self.is_over.load(Ordering::Relaxed)
        {
            return self.backlog.add(level, text, build);
        }
        if let Some(described) = Described::of(event) {
            self.is_over.fetch_or(matches!(event, Event::BuildFinished(..)), Ordering::Relaxed);
            self.backlog.flush();
            self.receiver.send(described, build);
        }
    }
}

/// The listeners that Java tasks have added to a project.
struct Subscribers {
    project: Weak<Project>,
    level: Level,
    subscription: Arc<Subscription>,
}

#[derive(Default)]
struct Subscription {
    has_begun: AtomicBool,
    has_listeners: AtomicBool,
}

pub(super) fn subscribe(build: &Context) {
    let subscription = build.project_state::<Subscription>();
    subscription.has_listeners.store(true, Ordering::Relaxed);
    if !subscription.has_begun.swap(true, Ordering::Relaxed) {
        let (project, level) = (Arc::downgrade(build.project()), wanted_level(build));
        build.project().add_listener(Arc::new(Subscribers { project, level, subscription }));
    }
}

pub(super) fn unsubscribe(build: &Context) {
    build.project_state::<Subscription>().has_listeners.store(false, Ordering::Relaxed);
}

impl Listener for Subscribers {
    fn on(&self, event: Event<'_>, build: &Context) {
        // Ant itself tells them when a Java task starts and ends.
        if matches!(event, Event::TaskStarted | Event::TaskFinished(_)) && is_in_java_task(build) {
            return;
        }
        if self.subscription.has_listeners.load(Ordering::Relaxed)
            && let Some(project) = self.project.upgrade()
            && let Some(described) = Described::of(event)
            && let Err(error) =
                call("event", described.write(None, build), &build.in_project(project))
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

/// An event that Java listeners have a method for, or several messages.
struct Described<'a> {
    kind: &'static str,
    failure: Option<&'a Error>,
    messages: Wire,
}

impl<'a> Described<'a> {
    fn of(event: Event<'a>) -> Option<Self> {
        let (kind, outcome) = match event {
            Event::BuildStarted => ("build-started", Ok(())),
            Event::BuildFinished(outcome, _) => ("build-finished", outcome),
            Event::ChildStarted => ("child-started", Ok(())),
            Event::ChildFinished(outcome) => ("child-finished", outcome),
            Event::TargetStarted(_) => ("target-started", Ok(())),
            Event::TargetFinished(_, outcome) => ("target-finished", outcome),
            Event::TaskStarted => ("task-started", Ok(())),
            Event::TaskFinished(outcome) => ("task-finished", outcome),
            Event::Message(level, text) => {
                return Some(Self::messages(wire![message(level, text.to_owned())]));
            }
            _ => return None,
        };
        Some(Self { kind, failure: outcome.err(), messages: Wire::Nothing })
    }

    fn messages(messages: Wire) -> Self {
        Self { kind: "message", failure: None, messages }
    }

    fn write(self, listener: Option<usize>, build: &Context) -> Wire {
        let task = (build.task()).map(|it| {
            wire![failure::place(it, build), component_name(&it.name), build.task_name()]
        });
        let failure = self.failure.map(|error| failure::write(error.clone(), build));
        wire![listener, self.kind, build.target().map(|it| it.name()), task, self.messages, failure]
    }
}

fn message(level: Level, text: String) -> Wire {
    wire![level as usize, text]
}
