//! What the JVM reports as tests run. `Platform.java` sends it.

use rant_jvm::Stream;

use super::results::{Class, Ended, Kind, Outcome, Problem};
use crate::testing::Fields;

pub(super) enum Event {
    /// The selected class with this index begins.
    SuiteStarted(usize),
    /// It, or a class inside it, starts to run.
    Entered(Class),
    Ended(Ended),
    /// It took this many milliseconds.
    SuiteEnded(u64),
    /// The platform could not run it, and threw what has this stack trace.
    Broken(String),
    Printed(Stream, Vec<u8>),
    /// The JVM has done all that it was to do.
    Done,
}

pub(super) fn decode(fields: &Fields) -> Option<Event> {
    Some(match fields.bytes(0)? {
        b"suite" => Event::SuiteStarted(fields.number(1)?),
        b"class" => Event::Entered(class(fields)?),
        b"end" => Event::Ended(ended(fields)?),
        b"suite-end" => Event::SuiteEnded(fields.number(1)?),
        b"broken" => Event::Broken(fields.text(1)?),
        b"done" => Event::Done,
        _ => fields.printed().map(|(stream, bytes)| Event::Printed(stream, bytes))?,
    })
}

fn class(fields: &Fields) -> Option<Class> {
    Some(Class { id: fields.text(1)?, name: fields.text(2)? })
}

fn ended(fields: &Fields) -> Option<Ended> {
    let message = fields.text(8);
    let problem =
        |message| Some(Problem { message, class: fields.text(9)?, trace: fields.text(10)? });
    Some(Ended {
        class: class(fields),
        kind: match fields.bytes(3)? {
            b"test" => Kind::Test,
            b"class" => Kind::Class,
            _ => Kind::Container,
        },
        legacy_name: fields.text(4)?,
        display_name: fields.text(5)?,
        millis: fields.number(6)?,
        outcome: match fields.bytes(7)? {
            b"SUCCESSFUL" => Outcome::Passed,
            b"SKIPPED" => {
                Outcome::Skipped { reason: message.unwrap_or_default(), tests: fields.number(9)? }
            }
            b"ABORTED" => Outcome::Aborted(problem(message)),
            _ => Outcome::Failed(problem(message)),
        },
    })
}
