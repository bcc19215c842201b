//! Reads a part of an archive whose length was promised.

use std::io::{self, Read, Take};

use crate::Error;

/// Like [`Take`], but it is an error if the input ends early.
pub(crate) struct Exact<R>(Take<R>);

impl<R: Read> Exact<R> {
    pub(crate) fn new(input: R, length: u64) -> Self {
        Self(input.take(length))
    }
}

impl<R: Read> Read for Exact<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match (self.0.read(buffer)?, self.0.limit()) {
            (0, missing @ 1..) if !buffer.is_empty() => Err(Error::CutShort { missing }.into()),
            (length, _) => Ok(length),
        }
    }
}
