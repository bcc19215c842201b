//! The file of events that `Channel.java` writes.

use std::io::{self, Read};

use rant_jvm::Stream;

/// How many bytes are read before their events are acted on.
const MOST_AT_ONCE: u64 = 1 << 20;

/// One event. The first field is its kind, and any may be null.
pub(crate) struct Fields(Vec<Option<Vec<u8>>>);

impl Fields {
    pub(crate) fn bytes(&self, index: usize) -> Option<&[u8]> {
        self.0.get(index)?.as_deref()
    }

    pub(crate) fn text(&self, index: usize) -> Option<String> {
        self.bytes(index).map(|it| String::from_utf8_lossy(it).into_owned())
    }

    pub(crate) fn number<T: std::str::FromStr>(&self, index: usize) -> Option<T> {
        self.text(index)?.parse().ok()
    }

    /// What a test has printed, if that is the event.
    pub(crate) fn printed(&self) -> Option<(Stream, Vec<u8>)> {
        let stream = match self.bytes(0)? {
            b"out" => Stream::Out,
            b"err" => Stream::Err,
            _ => return None,
        };
        Some((stream, self.bytes(1)?.to_vec()))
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
    pub(super) fn read(&mut self) -> io::Result<Option<Vec<Fields>>> {
        if self.file.by_ref().take(MOST_AT_ONCE).read_to_end(&mut self.unread)? == 0 {
            return Ok(None);
        }
        let (mut rest, mut events) = (self.unread.as_slice(), Vec::new());
        while let Some((fields, after)) = split_event(rest) {
            events.push(fields);
            rest = after;
        }
        self.unread.drain(..self.unread.len() - rest.len());
        Ok(Some(events))
    }
}

/// The first event, if it is whole, and what follows it.
fn split_event(bytes: &[u8]) -> Option<(Fields, &[u8])> {
    let (&count, mut rest) = bytes.split_first()?;
    let mut fields = Vec::new();
    for _ in 0..count {
        let (length, after) = rest.split_first_chunk()?;
        let length = usize::try_from(i32::from_be_bytes(*length)).ok();
        let field;
        (field, rest) = after.split_at_checked(length.unwrap_or(0))?;
        fields.push(length.map(|_| field.to_vec()));
    }
    Some((Fields(fields), rest))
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
        let printed: Vec<_> = events.iter().map(Fields::printed).collect();
        assert_eq!(printed, [Some((Stream::Out, b"hi".to_vec()))]);
    }
}
