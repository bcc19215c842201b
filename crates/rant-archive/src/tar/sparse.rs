//! Sparse files: the four ways in which GNU tar lists their data, and the holes between.

use std::collections::VecDeque;
use std::io::{self, Read};
use std::ops::Range;

use tar::{GnuExtSparseHeader, GnuSparseHeader, Header};

use super::header::Found;
use super::{BLOCK, TarEntry};
use crate::error::damaged;
use crate::exact::Exact;

/// How the keys of the pax records about sparse files start.
const PREFIX: &[u8] = b"GNU.sparse.";

/// The parts of a file that are stored, in their order. The rest is zeros.
pub(super) type Runs = VecDeque<Range<u64>>;

/// Reads the map of `entry`, if it is sparse, and gives it the size that it has with its holes.
pub(super) fn complete(
    mut entry: TarEntry,
    header: &Header,
    pax: &[(&[u8], &[u8])],
    input: &mut impl Read,
) -> io::Result<Found> {
    let values = |keys: &[&str]| -> io::Result<Vec<u64>> {
        let is_wanted = |key: &[u8]| keys.iter().any(|it| it.as_bytes() == key);
        let found = pax.iter().filter(|(key, _)| key.strip_prefix(PREFIX).is_some_and(is_wanted));
        found.flat_map(|(_, value)| value.split(|&byte| byte == b',')).map(decimal).collect()
    };
    let mut stored = entry.size;
    let gnu = header.as_gnu().filter(|_| header.entry_type().is_gnu_sparse());
    // Offsets and lengths, in turn.
    let map = if let Some(gnu) = gnu {
        entry.size = gnu.real_size()?;
        map_in_headers(&gnu.sparse, gnu.is_extended(), input)?
    } else if let Some(&size) = values(&["realsize", "size"])?.first() {
        entry.size = size;
        match values(&["major"])?[..] {
            [1] => map_in_data(input, &mut stored)?,
            _ => values(&["map", "offset", "numbytes"])?,
        }
    } else {
        vec![0, stored]
    };
    let runs = runs(&map, stored, entry.size).ok_or_else(bad_map)?;
    Ok(Found { entry, stored, runs })
}

fn map_in_headers(
    first: &[GnuSparseHeader],
    mut has_more: bool,
    input: &mut impl Read,
) -> io::Result<Vec<u64>> {
    let numbers = |runs: &[GnuSparseHeader]| -> io::Result<Vec<u64>> {
        runs.iter().filter(|it| !it.is_empty()).flat_map(|it| [it.offset(), it.length()]).collect()
    };
    let mut map = numbers(first)?;
    while has_more {
        let mut header = GnuExtSparseHeader::new();
        input.read_exact(header.as_mut_bytes())?;
        map.extend(numbers(header.sparse())?);
        has_more = header.is_extended();
    }
    Ok(map)
}

/// Reads a count and as many pairs, a number on each line, from the first blocks of the data.
fn map_in_data(input: &mut impl Read, stored: &mut u64) -> io::Result<Vec<u64>> {
    let (mut numbers, mut line) = (Vec::<u64>::new(), Vec::new());
    loop {
        let mut block = [0; BLOCK as usize];
        *stored = stored.checked_sub(BLOCK).ok_or_else(bad_map)?;
        input.read_exact(&mut block)?;
        for byte in block {
            if byte != b'\n' {
                line.push(byte);
                continue;
            }
            numbers.push(decimal(&line)?);
            line.clear();
            if numbers.len() as u64 > numbers[0].saturating_mul(2) {
                return Ok(numbers.split_off(1));
            }
        }
        if line.len() > BLOCK as usize {
            return Err(bad_map());
        }
    }
}

/// `None` unless the runs are in order, lie within the file and add up to what is stored.
fn runs(map: &[u64], stored: u64, size: u64) -> Option<Runs> {
    let (mut runs, mut end, mut total) = (Runs::new(), 0, 0);
    for &[start, length] in map.as_chunks().0 {
        end = start.checked_add(length).filter(|&it| start >= end && it <= size)?;
        total += length;
        runs.push_back(start..end);
    }
    (total == stored).then_some(runs)
}

fn decimal(digits: &[u8]) -> io::Result<u64> {
    str::from_utf8(digits).ok().and_then(|it| it.parse().ok()).ok_or_else(bad_map)
}

fn bad_map() -> io::Error {
    damaged("the map of a sparse file is damaged")
}

/// The content of an entry: its stored runs, with zeros between them.
pub(super) struct Filled<R> {
    data: Exact<R>,
    runs: Runs,
    position: u64,
    size: u64,
}

impl<R: Read> Filled<R> {
    pub(super) fn new(data: R, found: &Found) -> Self {
        let (runs, size) = (found.runs.clone(), found.entry.size);
        Self { data: Exact::new(data, found.stored), runs, position: 0, size }
    }
}

impl<R: Read> Read for Filled<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.runs.front().is_some_and(|run| run.end <= self.position) {
            self.runs.pop_front();
        }
        let run = self.runs.front().cloned().unwrap_or(self.size..self.size);
        let length = if self.position < run.start {
            io::repeat(0).take(run.start - self.position).read(buffer)?
        } else {
            self.data.by_ref().take(run.end - self.position).read(buffer)?
        };
        self.position += length as u64;
        Ok(length)
    }
}
