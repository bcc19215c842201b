//! The failure of a build: Ant's message, where it happened, and what to do about it.

use std::fmt::{self, Display};
use std::io;
use std::path::Path;

use rant_platform::errors::{advice, reason};
use rant_xml::Location;

use crate::problem::Problem;

/// A result whose error fails the build.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a build failed. It displays as Ant prints it under `BUILD FAILED`.
#[derive(Clone, Debug)]
pub struct Error(Box<Details>);

/// What sort of failure an [`Error`] is, for code that treats some sorts in their own way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Work went wrong.
    #[default]
    Failure,
    /// A test's check did not hold.
    Assertion,
    /// An element has an attribute, a child or text that it does not take.
    Malformed,
    /// The [`Fallback`](crate::Fallback) knows an element, but lacks the means to run it.
    Unavailable,
}

#[derive(Clone, Debug, Default)]
struct Details {
    message: String,
    location: Option<Location>,
    pointer: Option<Location>,
    /// Whether the message is one that Ant prints without a location.
    unlocated: bool,
    help: Option<String>,
    status: Option<i32>,
    kind: ErrorKind,
    calls: Vec<Location>,
}

impl Error {
    /// An error with this message, which should be Ant's where Ant has one. The engine adds the
    /// location of the running task.
    pub fn new(message: impl Display) -> Self {
        Self(Box::new(Details { message: message.to_string(), ..Details::default() }))
    }

    /// Says where the error is, unless that is known already.
    #[must_use]
    pub fn located(mut self, location: &Location) -> Self {
        if self.0.location.is_none() && !self.0.unlocated {
            self.0.location = Some(location.clone());
        }
        self
    }

    /// Picks the part of the source to underline, unless one is picked already.
    #[must_use]
    pub fn pointing_at(mut self, location: &Location) -> Self {
        self.0.pointer.get_or_insert_with(|| location.clone());
        self
    }

    /// Adds advice, which is shown after Ant's lines.
    #[must_use]
    pub fn with_help(mut self, help: impl Into<Option<String>>) -> Self {
        self.0.help = help.into().or(self.0.help);
        self
    }

    /// Chooses the exit status of the process.
    #[must_use]
    pub fn with_status(mut self, status: i32) -> Self {
        self.0.status = Some(status);
        self
    }

    /// Says what sort of failure it is.
    #[must_use]
    pub fn with_kind(mut self, kind: ErrorKind) -> Self {
        self.0.kind = kind;
        self
    }

    /// What sort of failure it is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Records that the error came out of the macro, import or child build called at `call`.
    #[must_use]
    pub fn called_from(mut self, call: &Location) -> Self {
        self.0.unlocated = self.0.location.is_none();
        self.0.calls.push(call.clone());
        self
    }

    /// The same failure, to be reported at the running task and not where it arose.
    #[must_use]
    pub fn flattened(mut self) -> Self {
        (self.0.message, self.0.pointer) = (self.caught_message(), self.pointer().cloned());
        (self.0.location, self.0.unlocated, self.0.calls) = (None, false, Vec::new());
        self
    }

    /// The innermost message, without a location.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The message with the calls that led to it, but without the outermost location: what a
    /// buildfile that catches the error sees.
    pub fn caught_message(&self) -> String {
        let whole = self.to_string();
        match self.0.calls.last().or(self.location()) {
            Some(outermost) => whole[outermost.to_string().len() + 2..].to_owned(),
            None => whole,
        }
    }

    /// The element that failed.
    pub fn location(&self) -> Option<&Location> {
        self.0.location.as_ref()
    }

    /// The source to underline: the very attribute or child at fault, where that is known.
    pub fn pointer(&self) -> Option<&Location> {
        self.0.pointer.as_ref().or(self.location())
    }

    /// What the user might do.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    /// The exit status that the buildfile asked for.
    pub fn status(&self) -> Option<i32> {
        self.0.status
    }

    /// The calls that led here, innermost first.
    pub fn calls(&self) -> &[Location] {
        &self.0.calls
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for call in self.calls().iter().rev() {
            writeln!(f, "{call}: The following error occurred while executing this line:")?;
        }
        if let Some(location) = self.location() {
            write!(f, "{location}: ")?;
        }
        f.write_str(self.message())
    }
}

impl std::error::Error for Error {}

impl From<Problem<'_>> for Error {
    fn from(problem: Problem<'_>) -> Self {
        let kind = match problem {
            Problem::UnknownAttribute { .. }
            | Problem::UnknownChild { .. }
            | Problem::UnwantedText { .. } => ErrorKind::Malformed,
            _ => ErrorKind::Failure,
        };
        Self::new(problem).with_kind(kind)
    }
}

impl From<rant_xml::Error> for Error {
    fn from(error: rant_xml::Error) -> Self {
        let location = error.location.clone();
        Self(Box::new(Details { message: error.to_string(), location, ..Details::default() }))
    }
}

/// Lets an error travel through `Read` and `Write`; [`At::at`] takes it out again.
impl From<Error> for io::Error {
    fn from(error: Error) -> Self {
        Self::other(error)
    }
}

/// Names the file in an I/O error.
pub trait At<T> {
    /// Turns an I/O error into `path: cause`.
    fn at(self, path: impl AsRef<Path>) -> Result<T>;
}

impl<T> At<T> for io::Result<T> {
    fn at(self, path: impl AsRef<Path>) -> Result<T> {
        self.map_err(|cause| {
            cause.downcast::<Error>().unwrap_or_else(|cause| {
                Error::new(format_args!("{}: {}", path.as_ref().display(), reason(&cause)))
                    .with_help(advice(&cause))
            })
        })
    }
}

/// Returns an [`Error`] with a formatted message.
#[macro_export]
macro_rules! bail {
    ($($message:tt)*) => {
        return Err($crate::Error::new(format_args!($($message)*)))
    };
}
