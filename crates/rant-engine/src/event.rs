//! What a build tells the world.

use std::any::Any;
use std::time::Duration;

use crate::properties::{Assignment, Value};
use crate::{Choice, Context, Error, Target};

/// How important a message is; the most important is the least.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// Goes to standard error.
    Error,
    /// Shown even with `-quiet`.
    #[element(alias = "warn")]
    Warning,
    /// Shown by default.
    Info,
    /// Shown with `-verbose`.
    Verbose,
    /// Shown with `-debug`.
    Debug,
}

/// How a build, target or task ended.
type Outcome<'a> = Result<(), &'a Error>;

/// Something that happened. The [`Context`] beside it says in which project, target and task.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Event<'a> {
    /// The build is about to read its file.
    BuildStarted,
    /// The build is over, after this long.
    BuildFinished(Outcome<'a>, Duration),
    /// A child build is about to run its targets.
    ChildStarted,
    /// A child build is over.
    ChildFinished(Outcome<'a>),
    /// A target's turn has come; its `if` and `unless` are yet to be read.
    TargetStarted(&'a Target),
    /// `if` or `unless` kept a target's tasks from running, for this reason.
    TargetSkipped(&'a Target, &'a str),
    /// A target is over, skipped or not.
    TargetFinished(&'a Target, Outcome<'a>),
    /// A task is about to be configured and run.
    TaskStarted,
    /// A task is over.
    TaskFinished(Outcome<'a>),
    /// Text for Ant's log, which may have several lines.
    Message(Level, &'a str),
    /// Something that Ant would not say, which belongs on standard error and not in the log.
    Remark(&'a str),
    /// A program that shares the build's standard streams may print now. A listener that holds
    /// text back should write it, to keep the order.
    OthersMayPrint,
    /// A download has received this many bytes, out of so many if that is known.
    Progress(u64, Option<u64>),
    /// The download is over, whether or not it worked.
    ProgressEnded,
    /// A property got this value.
    PropertySet(&'a str, &'a Value),
    /// A property kept its value, and this one was ignored.
    PropertyIgnored(&'a str, &'a Value),
    /// A property was looked up by name. Only the listener of [`Context::heard_by`] hears this.
    PropertyRead(&'a str, Option<&'a Value>),
    /// A value was offered to a property. Only the listener of [`Context::heard_by`] hears this,
    /// and it does not hear what comes of it.
    PropertyOffered(&'a str, &'a Value, Assignment),
    /// An element got this id.
    ReferenceSet(&'a str),
    /// The running task's result must not be reused, for this reason.
    ReuseForbidden(&'a str),
    /// A job's result was restored from this place, and the job did not run.
    JobRestored(&'a str),
    /// A job has run though results are reused, for this reason.
    JobRan(&'a str),
}

/// Hears the events of a project and of the child builds that it starts afterwards.
pub trait Listener: Any + Send + Sync {
    /// Called on the thread where the event happened.
    fn on(&self, event: Event<'_>, build: &Context);

    /// The least important messages wanted. Others may not even be formatted.
    fn level(&self) -> Level {
        Level::Debug
    }

    /// Whether it writes the log, at a level that tasks may change.
    fn is_adjustable(&self) -> bool {
        false
    }

    /// Changes the [`level`](Self::level) of an adjustable listener.
    fn set_level(&self, _level: Level) {}
}
