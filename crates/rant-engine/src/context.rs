//! A task's view of the running build.

use std::any::Any;
use std::borrow::Cow;
use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Instant;

use crate::element::Preset;
use crate::import::Prefix;
use crate::outside::Statement;
use crate::problem::Problem;
use crate::properties::Scope;
use crate::{
    Cancellation, Event, Level, Listener, Location, MAX_CALL_DEPTH, Node, Project, Result, Target,
    paths,
};

/// A place in a running build: a project, a target, a task and the local properties in scope.
///
/// It is cheap to clone, and a clone may go to another thread. Its own methods are what most tasks
/// need: the log, properties and paths. The rest is in views: [`files`](Self::files),
/// [`references`](Self::references), [`definitions`](Self::definitions),
/// [`targets`](Self::targets), [`imports`](Self::imports), [`globals`](Self::globals) and
/// [`header`](Self::header).
#[derive(Clone)]
pub struct Context {
    pub(crate) project: Arc<Project>,
    pub(crate) scope: Arc<Scope>,
    pub(crate) target: Option<Arc<Target>>,
    pub(crate) task: Option<Arc<Node>>,
    pub(crate) task_name: Option<Arc<str>>,
    pub(crate) prefix: Option<Arc<Prefix>>,
    pub(crate) cancellation: Option<Arc<Cancellation>>,
    /// The running task's preset, if a calling build defined tasks inside it.
    pub(crate) inherited_preset: Option<Arc<Preset>>,
    /// What the running task is held to, in a debug build.
    pub(crate) statement: Option<Arc<Statement>>,
    /// Hears what happens at this place and inside it, beside the project's listeners.
    pub(crate) local_listener: Option<Arc<dyn Listener>>,
    /// While an element is bound: the project's header at its definition, if that has changed since.
    pub(crate) earlier_edition: Option<usize>,
    pub(crate) is_muted: bool,
    pub(crate) depth: usize,
}

impl Context {
    pub(crate) fn at_top_of(project: Project, depth: usize) -> Self {
        let (project, scope) = (Arc::new(project), Arc::default());
        Self {
            project,
            scope,
            target: None,
            task: None,
            task_name: None,
            prefix: None,
            cancellation: None,
            inherited_preset: None,
            statement: None,
            local_listener: None,
            is_muted: false,
            earlier_edition: None,
            depth,
        }
    }

    /// Runs a whole build: reads `file`, then runs each of `targets`, or else the default one.
    pub fn run(&self, file: &Path, targets: &[String]) -> Result<()> {
        self.as_build(|| {
            self.set_user_property("ant.project.invoked-targets", targets.join(","));
            self.load(file)?;
            self.targets().run_each(&self.targets().or_default(targets))
        })
    }

    /// Does `work` between the events that start and finish a build, and ends its services.
    pub fn as_build(&self, work: impl FnOnce() -> Result<()>) -> Result<()> {
        let started = Instant::now();
        self.emit(Event::BuildStarted);
        let outcome = work();
        self.emit(Event::BuildFinished(outcome.as_ref().copied(), started.elapsed()));
        self.end_services();
        outcome
    }

    /// Drops the build's services, and with them its JVM and temporary files. A build does this
    /// itself, unless it is interrupted.
    pub fn end_services(&self) {
        self.project.engine.services.end();
    }

    /// The project.
    pub fn project(&self) -> &Arc<Project> {
        &self.project
    }

    /// The same task, with the properties, references and definitions of another project.
    #[must_use]
    pub fn in_project(&self, project: Arc<Project>) -> Self {
        Self { project, earlier_edition: None, ..self.clone() }
    }

    /// The running target; `None` at the top level of a buildfile.
    pub fn target(&self) -> Option<&Target> {
        self.target.as_deref()
    }

    /// The running task's element.
    pub fn task(&self) -> Option<&Arc<Node>> {
        self.task.as_ref()
    }

    /// The label of the running task's messages.
    pub fn task_name(&self) -> Option<&str> {
        self.task_name.as_deref().or(self.task().map(|task| task.name.written()))
    }

    /// Where the running task is written.
    pub fn location(&self) -> Option<&Location> {
        self.task().map(|task| &task.location)
    }

    /// The directory that relative names start from.
    pub fn base_dir(&self) -> &Path {
        let header = self.project.headers.at(self.edition());
        header.map_or(Path::new(""), |header| &header.base_dir)
    }

    /// The file that a name in the buildfile means.
    pub fn resolve(&self, name: &str) -> PathBuf {
        paths::resolve(self.base_dir(), name)
    }

    /// Whether an unset `${name}` fails the build, and a failing program whose result nothing
    /// records should too.
    pub fn is_strict(&self) -> bool {
        self.project.engine.strict
    }

    /// Whether the build goes on after a failure, with what does not depend on it.
    pub fn keeps_going(&self) -> bool {
        self.project.keeps_going.load(Ordering::Relaxed)
    }

    /// Whether a [`Supervisor`](crate::Supervisor) picks the tasks.
    pub fn is_supervised(&self) -> bool {
        self.project.engine.supervisor.is_some()
    }

    /// Whether the build only answers a question: see [`Engine::read_only`](crate::Engine::read_only).
    pub fn is_read_only(&self) -> bool {
        self.project.engine.read_only
    }

    /// The build's one `T`, made on first use and dropped when the build ends. If dropping it does
    /// something, make it a [`Closing`](crate::Closing) service.
    pub fn service<T: Any + Send + Sync + Default>(&self) -> Arc<T> {
        self.project.engine.services.get()
    }

    /// This project's one `T`. Child builds have their own.
    pub fn project_state<T: Any + Send + Sync + Default>(&self) -> Arc<T> {
        self.project.state.get()
    }

    /// The same place, with messages that carry another label.
    #[must_use]
    pub fn labelled(&self, task_name: &str) -> Self {
        Self { task_name: Some(task_name.into()), ..self.clone() }
    }

    /// The same place, with messages that carry no label.
    #[must_use]
    pub(crate) fn unlabelled(&self) -> Self {
        Self { task: None, task_name: None, ..self.without_statement() }
    }

    /// One call deeper, unless that is past the limit.
    pub fn deeper(&self) -> Result<Self> {
        if self.depth >= MAX_CALL_DEPTH {
            let help = "look for a macro, include or child build that calls itself without end";
            return Err(crate::Error::from(Problem::CallsTooDeep).with_help(help.to_owned()));
        }
        Ok(Self { depth: self.depth + 1, ..self.clone() })
    }

    /// The same place, where `listener` too hears all that happens, but nothing from other threads
    /// of the build. It replaces one that was given to an outer place.
    #[must_use]
    pub fn heard_by(&self, listener: Arc<dyn Listener>) -> Self {
        Self { local_listener: Some(listener), ..self.clone() }
    }

    /// The same place, where messages are dropped.
    #[must_use]
    pub fn muted(&self) -> Self {
        Self { is_muted: true, ..self.clone() }
    }

    pub(crate) fn without_local_listener(&self) -> Cow<'_, Self> {
        match self.local_listener {
            Some(_) => Cow::Owned(Self { local_listener: None, ..self.clone() }),
            None => Cow::Borrowed(self),
        }
    }

    pub(crate) fn tell_local_listener(&self, event: Event<'_>) {
        if let Some(listener) = &self.local_listener {
            listener.on(event, &self.without_local_listener());
        }
    }

    /// Tells the listeners.
    pub fn emit(&self, event: Event<'_>) {
        let listeners = Arc::clone(&self.project.listeners.read());
        for listener in listeners.iter().chain(&self.local_listener) {
            if !matches!(event, Event::Message(level, _) if self.is_muted || level > listener.level())
            {
                listener.on(event, self);
            }
        }
    }

    /// Whether anyone would hear a message at `level`.
    pub fn logs(&self, level: Level) -> bool {
        let listeners = self.project.listeners.read();
        listeners.iter().chain(&self.local_listener).any(|listener| level <= listener.level())
    }

    /// Adds to Ant's log. The message is formatted only if someone hears it.
    pub fn log(&self, level: Level, message: impl Display) {
        if self.logs(level) {
            self.emit(Event::Message(level, &message.to_string()));
        }
    }

    /// Logs without a task's label, as the project itself does.
    pub fn log_unlabelled(&self, level: Level, message: impl Display) {
        if self.logs(level) {
            self.unlabelled().log(level, message);
        }
    }

    /// Logs at [`Level::Error`].
    pub fn error(&self, message: impl Display) {
        self.log(Level::Error, message);
    }

    /// Logs at [`Level::Warning`].
    pub fn warn(&self, message: impl Display) {
        self.log(Level::Warning, message);
    }

    /// Logs at [`Level::Info`].
    pub fn info(&self, message: impl Display) {
        self.log(Level::Info, message);
    }

    /// Logs at [`Level::Verbose`].
    pub fn verbose(&self, message: impl Display) {
        self.log(Level::Verbose, message);
    }

    /// Logs at [`Level::Debug`].
    pub fn debug(&self, message: impl Display) {
        self.log(Level::Debug, message);
    }

    /// Says something that Ant would not. It stays out of Ant's log.
    pub fn remark(&self, message: impl Display) {
        self.emit(Event::Remark(&message.to_string()));
    }
}
