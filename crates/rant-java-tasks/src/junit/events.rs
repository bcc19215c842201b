//! What the JVM reports as tests run. `Channel.java` writes it.

use std::io::{self, Read};

use rant_jvm::Stream;

use super::results::{Identity, Outcome, Problem};

/// How many bytes are read before their events are acted on.
const MOST_AT_ONCE: u64 = 1 << 20;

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

/// Reads the events of a file that is still growing.
pub(super) struct Follower<R> {
    file: R,
    unread: Vec<u8>,
}

impl<R: Read> Follower<R> {
    pub(super) fn new(file: R) -> Self {
        Self { file, unread: Vec::new() }
    }

    /// Some more events, or `None` if the file has not grown.
    pub(super) fn read(&mut self) -> io::Result<Option<Vec<Event>>> {
        if self.file.by_ref().take(MOST_AT_ONCE).read_to_end(&mut self.unread)? == 0 {
            return Ok(None);
        }
        let (mut rest, mut events) = (self.unread.as_slice(), Vec::new());
        while let Some((fields, after)) = split_event(rest) {
            events.extend(decode(&fields));
            rest = after;
        }
        self.unread.drain(..self.unread.len() - rest.len());
        Ok(Some(events))
    }
}

type Fields<'a> = Vec<Option<&'a [u8]>>;

/// The fields of the first event, if it is whole, and what follows it.
fn split_event(bytes: &[u8]) -> Option<(Fields<'_>, &[u8])> {
    let (&count, mut rest) = bytes.split_first()?;
    let mut fields = Vec::new();
    for _ in 0..count {
        let (length, after) = rest.split_first_chunk()?;
        let length = usize::try_from(i32::from_be_bytes(*length)).ok();
        let field;
        (field, rest) = after.split_at_checked(length.unwrap_or(0))?;
        fields.push(length.map(|_| field));
    }
    Some((fields, rest))
}

/// After its kind, an event has its time, the test's class, name and label, and then its details,
/// as `Report.java` sends them. What a test prints has only its bytes.
fn decode(fields: &Fields<'_>) -> Option<Event> {
    let bytes = |index: usize| *fields.get(index)?;
    let text = |index| bytes(index).map(|it| String::from_utf8_lossy(it).into_owned());
    let time = || text(1)?.parse().ok();
    let test = || Some(Identity { class: text(2)?, name: text(3)?, label: text(4)? });
    let problem = || {
        let is_assertion = bytes(8)? == b"true";
        Some(Problem { message: text(5), class: text(6)?, trace: text(7)?, is_assertion })
    };
    let outcome = |outcome| Some(Event::Outcome(test(), outcome, time()?));
    match bytes(0)? {
        b"suite" => Some(Event::SuiteStarted(text(5)?.parse().ok()?)),
        b"count" => Some(Event::Counted(text(5)?.parse().ok()?)),
        b"start" => Some(Event::Started(test()?, time()?)),
        b"end" => Some(Event::Ended(test()?, time()?)),
        b"failure" => outcome(Outcome::Failure(problem()?)),
        b"error" => outcome(Outcome::Error(problem()?)),
        b"skip" => outcome(Outcome::Unmet(text(5))),
        b"ignore" => outcome(Outcome::Ignored(text(5))),
        b"suite-end" => Some(Event::SuiteEnded(time()?)),
        b"out" => Some(Event::Printed(Stream::Out, bytes(1)?.to_vec())),
        b"err" => Some(Event::Printed(Stream::Err, bytes(1)?.to_vec())),
        b"done" => Some(Event::Done),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use std::collections::VecDeque;

    use super::*;

    #[test]
    fn an_event_waits_for_its_last_byte() {
        let bytes = b"\x02\0\0\0\x03out\0\0\0\x02hi";
        let mut follower = Follower::new(VecDeque::from(bytes[..13].to_vec()));
        assert!(follower.read().unwrap().unwrap().is_empty());
        assert!(follower.read().unwrap().is_none());
        follower.file.extend(&bytes[13..]);
        let events = follower.read().unwrap().unwrap();
        assert!(matches!(&events[..], [Event::Printed(Stream::Out,text)] if text == b"hi"));
    }
}
