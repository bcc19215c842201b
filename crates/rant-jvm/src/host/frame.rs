//! One message between rant and the host.
//!
//! It is four big-endian 32-bit numbers (kind, receiver, sender, number of words), then each word
//! as its length and its UTF-8 bytes. Whoever waits for an answer has a mailbox of its own, so
//! calls may nest and overlap freely.

use std::io::{self, Read, Write};

/// The receiver of a call that no waiting thread is meant to serve.
pub(crate) const ANYONE: u32 = 0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Asks for a `Return` or a `Fail`.
    Call,
    Return,
    /// Its words are a message and, from Java, a stack trace.
    Fail,
    /// Asks for nothing.
    Note,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Frame {
    pub(crate) kind: Kind,
    pub(crate) to: u32,
    pub(crate) from: u32,
    pub(crate) words: Vec<String>,
}

impl Frame {
    /// A frame that needs no answer.
    pub(crate) fn to(to: u32, kind: Kind, words: Vec<String>) -> Self {
        Self { kind, to, from: ANYONE, words }
    }

    pub(crate) fn read(source: &mut impl Read) -> io::Result<Self> {
        let kinds = [Kind::Call, Kind::Return, Kind::Fail, Kind::Note];
        let kind = *kinds.get(number(source)? as usize).ok_or(io::ErrorKind::InvalidData)?;
        let (to, from, count) = (number(source)?, number(source)?, number(source)?);
        let words = (0..count).map(|_| word(source)).collect::<io::Result<_>>()?;
        Ok(Self { kind, to, from, words })
    }

    pub(crate) fn write(&self, sink: &mut impl Write) -> io::Result<()> {
        let length = |length: usize| i32::try_from(length).map_err(io::Error::other);
        let mut bytes = [self.kind as u32, self.to, self.from].map(u32::to_be_bytes).concat();
        bytes.extend(length(self.words.len())?.to_be_bytes());
        for word in &self.words {
            bytes.extend(length(word.len())?.to_be_bytes());
            bytes.extend(word.as_bytes());
        }
        sink.write_all(&bytes)
    }
}

fn number(source: &mut impl Read) -> io::Result<u32> {
    let mut bytes = [0; 4];
    source.read_exact(&mut bytes)?;
    Ok(u32::from_be_bytes(bytes))
}

fn word(source: &mut impl Read) -> io::Result<String> {
    let (length, mut word) = (number(source)?, String::new());
    let whole = source.take(length.into()).read_to_string(&mut word)? == length as usize;
    if whole { Ok(word) } else { Err(io::ErrorKind::UnexpectedEof.into()) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_what_was_written_and_nothing_shorter() {
        let words = vec![String::new(), "é\0\n".to_owned()];
        let (frame, mut bytes) = (Frame { kind: Kind::Note, to: 7, from: 9, words }, Vec::new());
        frame.write(&mut bytes).unwrap();
        assert_eq!(Frame::read(&mut &bytes[..]).unwrap(), frame);
        assert!((0..bytes.len()).all(|cut| Frame::read(&mut &bytes[..cut]).is_err()));
    }
}
