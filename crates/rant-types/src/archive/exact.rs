//! Reads a part of an archive whose length was promised.

use std::io::{self, Read, Take};

/// Like [`Take`], but it is an error if the input ends early.
pub(super) struct Exact<R>(Take<R>);

impl<R: Read> Exact<R> {
    pub(super) fn new(input: R, length: u64) -> Self {
        Self(input.take(length))
    }
}

impl<R: Read> Read for Exact<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match (self.0.read(buffer)?, self.0.limit()) {
            (0, missing @ 1..) if !buffer.is_empty() => {
                let message = format!("unexpected EOF with {missing} bytes unread");
                Err(io::Error::new(io::ErrorKind::UnexpectedEof, message))
            }
            (length, _) => Ok(length),
        }
    }
}
