//! Deflates a long stream on several threads.
//!
//! Each chunk is compressed on its own, primed with the end of the one before, and is padded to a
//! whole byte. The chunks then join into one ordinary stream.

use std::io::{self, Read, Write};
use std::num::NonZero;
use std::thread;

use flate2::{Compress, Compression, FlushCompress};
use rayon::prelude::*;

const CHUNK: usize = 256 << 10;
const CHUNKS_PER_THREAD: usize = 4;
/// How far back Deflate can refer.
const WINDOW: usize = 32 << 10;
const EMPTY_FINAL_BLOCK: [u8; 2] = [0x03, 0x00];

/// How many threads to compress on. The limit bounds memory.
pub(crate) fn threads() -> usize {
    thread::available_parallelism().map_or(1, NonZero::get).min(8)
}

/// A Deflate encoder whose output does not depend on the number of threads.
pub(crate) struct Deflater<W> {
    out: W,
    level: Compression,
    /// The last bytes that were compressed, followed by those that are waiting.
    input: Vec<u8>,
    done: usize,
    /// How many waiting bytes keep every thread busy.
    round: usize,
}

impl<W: Write> Deflater<W> {
    pub(crate) fn new(out: W, level: Option<u32>) -> Self {
        // zlib-rs trades size for speed, so it takes one level more to match the JDK's zlib.
        let level = Compression::new(match level.unwrap_or(6) {
            level @ 1..=6 => level + 1,
            level => level,
        });
        Self {
            out,
            level,
            input: Vec::new(),
            done: 0,
            round: CHUNK * CHUNKS_PER_THREAD * threads(),
        }
    }

    /// Takes all that `reader` has, and returns its length.
    pub(crate) fn copy_from(&mut self, reader: &mut impl Read) -> io::Result<u64> {
        let mut total = 0;
        loop {
            let room = self.make_room()?;
            match reader.take(room as u64).read_to_end(&mut self.input)? {
                0 => return Ok(total),
                length => total += length as u64,
            }
        }
    }

    pub(crate) fn finish(mut self) -> io::Result<W> {
        self.compress()?;
        self.out.write_all(&EMPTY_FINAL_BLOCK)?;
        Ok(self.out)
    }

    fn make_room(&mut self) -> io::Result<usize> {
        if self.input.len() - self.done == self.round {
            self.compress()?;
        }
        Ok(self.round - (self.input.len() - self.done))
    }

    fn compress(&mut self) -> io::Result<()> {
        let (input, level) = (&self.input, self.level);
        let chunks = (self.done..input.len()).into_par_iter().step_by(CHUNK).map(|start| {
            let (before, rest) = input.split_at(start);
            deflate(&before[start.saturating_sub(WINDOW)..], &rest[..rest.len().min(CHUNK)], level)
        });
        for chunk in chunks.collect::<Vec<_>>() {
            self.out.write_all(&chunk?)?;
        }
        self.input.drain(..self.input.len().saturating_sub(WINDOW));
        self.done = self.input.len();
        Ok(())
    }
}

impl<W: Write> Write for Deflater<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let length = self.make_room()?.min(bytes.len());
        self.input.extend_from_slice(&bytes[..length]);
        Ok(length)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.compress()?;
        self.out.flush()
    }
}

fn deflate(before: &[u8], chunk: &[u8], level: Compression) -> io::Result<Vec<u8>> {
    let mut compressor = Compress::new(level, false);
    if !before.is_empty() {
        compressor.set_dictionary(before)?;
    }
    let mut compressed = Vec::new();
    while compressed.len() == compressed.capacity() {
        compressed.reserve(chunk.len() + 1024);
        let rest = &chunk[compressor.total_in() as usize..];
        compressor.compress_vec(rest, &mut compressed, FlushCompress::Sync)?;
    }
    Ok(compressed)
}
