//! Reads and compresses small entries on several threads, and hands them over in order.
//!
//! They go through libdeflate, which cannot stream, so long streams need zlib-rs beside it. On the
//! classes of `ant.jar`, libdeflate takes two thirds of the time of zlib-ng, which zlib-rs is
//! modelled on, for the same size.

use std::io::{self, Read};
use std::sync::mpsc;
use std::thread;

use libdeflater::{CompressionLvl, Compressor};

use super::header::Summary;
use super::{NewEntry, Source, ZipWriter};
use crate::deflate::threads;

/// The largest entry that is held in memory. A thread holds about three such at a time.
const LARGEST: u64 = 2 << 20;
/// The work that is worth handing from one thread to another, in bytes.
const BATCH: u64 = 128 << 10;
/// What opening a file costs, in the same unit.
const COST_OF_ENTRY: u64 = 1 << 10;

pub(super) enum Piece {
    /// The data as it goes into the archive.
    Packed(Summary, Vec<u8>),
    /// The entry is to be streamed.
    Large,
}

/// Calls `write` for each entry in turn, while later ones are being packed.
pub(super) fn for_each<S: Source>(
    writer: &ZipWriter<'_, S>,
    entries: &[NewEntry<S::Data>],
    mut write: impl FnMut(&NewEntry<S::Data>, Piece) -> io::Result<()>,
) -> io::Result<()> {
    let batches = batches(&writer.source, entries);
    let threads = if batches.len() > 1 { threads().min(batches.len()) } else { 1 };
    if threads == 1 {
        let mut packer = Packer::new(writer);
        return entries.iter().try_for_each(|entry| write(entry, packer.pack(entry)?));
    }
    // The threads take batches in rotation, so reading their queues in rotation keeps the order.
    thread::scope(|scope| {
        let start = |first: usize| {
            let (sender, queue) = mpsc::sync_channel(1);
            let mut own = batches.iter().skip(first).step_by(threads);
            let work = move || {
                let mut packer = Packer::new(writer);
                _ = own.try_for_each(|batch| sender.send(packer.pack_all(batch)));
            };
            thread::Builder::new().spawn_scoped(scope, work).map(|_| queue)
        };
        let queues = (0..threads).map(start).collect::<io::Result<Vec<_>>>()?;
        for (batch, queue) in batches.iter().zip(queues.iter().cycle()) {
            let pieces = queue.recv().map_err(io::Error::other)??;
            batch.iter().zip(pieces).try_for_each(|(entry, piece)| write(entry, piece))?;
        }
        Ok(())
    })
}

fn batches<'a, S: Source>(
    source: &S,
    entries: &'a [NewEntry<S::Data>],
) -> Vec<&'a [NewEntry<S::Data>]> {
    let mut work = 0;
    let ends_batch = |entry: &NewEntry<S::Data>| {
        work += COST_OF_ENTRY + small_size(source, entry).unwrap_or(0);
        let is_full = work >= BATCH;
        if is_full {
            work = 0;
        }
        is_full
    };
    entries.split_inclusive(ends_batch).collect()
}

fn small_size<S: Source>(source: &S, entry: &NewEntry<S::Data>) -> Option<u64> {
    source.size(&entry.data).filter(|&size| size <= LARGEST)
}

/// One thread's compressor and buffers.
struct Packer<'a, S> {
    writer: &'a ZipWriter<'a, S>,
    compressor: Compressor,
    content: Vec<u8>,
    compressed: Vec<u8>,
}

impl<'a, S: Source> Packer<'a, S> {
    fn new(writer: &'a ZipWriter<'a, S>) -> Self {
        let level = writer.level.and_then(|level| CompressionLvl::new(level.cast_signed()).ok());
        let compressor = Compressor::new(level.unwrap_or_default());
        Self { writer, compressor, content: Vec::new(), compressed: Vec::new() }
    }

    fn pack_all(&mut self, batch: &[NewEntry<S::Data>]) -> io::Result<Vec<Piece>> {
        batch.iter().map(|entry| self.pack(entry)).collect()
    }

    fn pack(&mut self, entry: &NewEntry<S::Data>) -> io::Result<Piece> {
        let Some(size) = small_size(&self.writer.source, entry) else { return Ok(Piece::Large) };
        if let Some((summary, mut reader)) = self.writer.open_compressed(entry)? {
            if summary.compressed_size > LARGEST {
                return Ok(Piece::Large);
            }
            let mut data = vec![0; summary.compressed_size as usize];
            reader.read_exact(&mut data)?;
            return Ok(Piece::Packed(summary, data));
        }

        self.content.clear();
        self.content.reserve(size as usize + 1);
        let size = self
            .writer
            .source
            .open(&entry.data)?
            .take(LARGEST + 1)
            .read_to_end(&mut self.content)?;
        if size as u64 > LARGEST {
            return Ok(Piece::Large);
        }
        let data = if entry.deflate { self.deflate()? } else { &self.content }.to_vec();
        let crc = libdeflater::crc32(&self.content);
        let summary = Summary { crc, size: size as u64, compressed_size: data.len() as u64 };
        Ok(Piece::Packed(summary, data))
    }

    fn deflate(&mut self) -> io::Result<&[u8]> {
        let bound = self.compressor.deflate_compress_bound(self.content.len());
        self.compressed.resize(bound.max(self.compressed.len()), 0);
        let length = self.compressor.deflate_compress(&self.content, &mut self.compressed);
        Ok(&self.compressed[..length.map_err(io::Error::other)?])
    }
}
