//! What the JVM reports as tests run. `Report.java` sends it.

use rant_jvm::Stream;

use super::results::{Identity, Outcome, Problem};
use crate::testing::Fields;

/// Something that happened in the JVM. Times are in milliseconds since the class began to run.
pub(super) enum Event {
    /// The class with this index begins.
    SuiteStarted(usize),
    /// It has this many tests.
    Counted(usize),
    Started(Identity, u64),
    Ended(Identity, u64),
    /// Without an identity, the class could not be run at all.
    Outcome(Option<Identity>, Outcome, u64),
    SuiteEnded(u64),
    Printed(Stream, Vec<u8>),
    /// The JVM has done all that it was to do.
    Done,
}

impl Event {
    /// What an IDE that follows the log is told.
    pub(super) fn as_listener_call(&self) -> Option<String> {
        let (call, test, problem) = match self {
            Self::Counted(count) => return Some(format!("tests to run: {count}")),
            Self::Started(test, _) => ("startTest", test, None),
            Self::Ended(test, _) => ("endTest", test, None),
            Self::Outcome(Some(test), Outcome::Failure(it), _) => ("addFailure", test, Some(it)),
            Self::Outcome(Some(test), Outcome::Error(it), _) => ("addError", test, Some(it)),
            _ => return None,
        };
        let message = problem.map(|it| format!(", {}", it.message.as_deref().unwrap_or("null")));
        Some(format!("{call}({}{})", test.name, message.unwrap_or_default()))
    }
}

/// After its kind, an event has its time, the test's class, name and label, and then its details,
/// as `Report.java` sends them. What a test prints has only its bytes.
pub(super) fn decode(fields: &Fields) -> Option<Event> {
    let (bytes, text) = (|index| fields.bytes(index), |index| fields.text(index));
    let time = || fields.number(1);
    let test = || Some(Identity { class: text(2)?, name: text(3)?, label: text(4)? });
    let problem = || {
        let is_assertion = bytes(8)? == b"true";
        Some(Problem { message: text(5), class: text(6)?, trace: text(7)?, is_assertion })
    };
    let outcome = |outcome| Some(Event::Outcome(test(), outcome, time()?));
    match bytes(0)? {
        b"suite" => Some(Event::SuiteStarted(fields.number(5)?)),
        b"count" => Some(Event::Counted(fields.number(5)?)),
        b"start" => Some(Event::Started(test()?, time()?)),
        b"end" => Some(Event::Ended(test()?, time()?)),
        b"failure" => outcome(Outcome::Failure(problem()?)),
        b"error" => outcome(Outcome::Error(problem()?)),
        b"skip" => outcome(Outcome::Unmet(text(5))),
        b"ignore" => outcome(Outcome::Ignored(text(5))),
        b"suite-end" => Some(Event::SuiteEnded(time()?)),
        b"done" => Some(Event::Done),
        _ => fields.printed().map(|(stream, bytes)| Event::Printed(stream, bytes)),
    }
}
