//! A call that is made only to warm a JVM up.

use std::io::{self, Read, Write};

use serde::{Deserialize, Serialize};

use super::Handler;
use super::frame::{ANYONE, Frame, Kind};

/// A call that loads the classes which later calls need, and leaves nothing that they could notice.
///
/// It fills the class-data archive, and warms up the JVM that waits for the next build.
#[derive(Clone, Debug, Hash, Serialize, Deserialize)]
pub struct Rehearsal {
    request: Vec<String>,
    answer: Vec<String>,
}

impl Rehearsal {
    /// A call whose every question gets the same `answer`, as no build is there to ask.
    pub fn new(handler: Handler<'_>, arguments: Vec<String>, answer: Vec<String>) -> Self {
        Self { request: handler.request(arguments), answer }
    }

    /// The entries of the handler's class path.
    pub(super) fn class_path(&self) -> impl Iterator<Item = &str> {
        self.request[0].split_terminator('\0')
    }

    /// Makes the call on a channel that nothing else uses meanwhile.
    pub(super) fn perform(&self, source: &mut impl Read, sink: &mut impl Write) -> io::Result<()> {
        Frame { kind: Kind::Call, to: ANYONE, from: 1, words: self.request.clone() }.write(sink)?;
        loop {
            let Frame { kind, from, words, .. } = Frame::read(source)?;
            match kind {
                Kind::Call => Frame::to(from, Kind::Return, self.answer.clone()).write(sink)?,
                Kind::Note => {}
                Kind::Return => return Ok(()),
                Kind::Fail => return Err(io::Error::other(words.join("\n"))),
            }
        }
    }
}
