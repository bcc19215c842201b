//! What earlier builds made, and from which version of its source.
//!
//! The granularity hides a save that follows a build within a second, and rant ends that soon. But
//! two files of nearly the same age may as well come from one checkout, and then neither may replace
//! the other. The journal tells these cases apart. Without it, Ant's rule alone applies.

use std::collections::HashMap;
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use parking_lot::Mutex;
use rant_engine::{Closing, Context, Stage};
use rant_fs::Stamp;
use rant_platform::conventions::rant_cache_dir;

use super::compilations::checksum;
use super::millis;
use crate::resource::Resource;

/// Projects share this many files, which bounds the journal however many projects come and go.
const FILES: u64 = 64;
/// A file that has grown past this many bytes starts anew.
const MAX_LENGTH: u64 = 1 << 20;
/// By how many milliseconds the clock that stamps files may lag.
const CLOCK_LAG: i64 = 20;
/// A larger source is not saved twice within one step of that clock.
const SMALL: u64 = 64 << 10;

/// One making of a target. Times are in milliseconds since 1970.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    /// A hash of the paths of source and target, or of the target's alone.
    key: u64,
    source_version: u64,
    started: i64,
    build_ended: i64,
}

impl Entry {
    /// For a `target` that is about to be made from `source`.
    pub(super) fn new(source: &Resource, target: &Resource, build: &Context) -> Option<Self> {
        let (key, started) = (hash((source.file()?, target.file()?)), millis(SystemTime::now()));
        let source_version = version(source, started, build)?;
        Some(Self { key, source_version, started, build_ended: 0 })
    }

    /// Adds it to the journal, once the target is made.
    pub(super) fn record(self, build: &Context) {
        Journal::of(build).new.lock().entry(file_number(build)).or_default().push(self);
    }

    fn earlier(key: u64, build: &Context) -> Option<Self> {
        let (journal, number) = (Journal::of(build), file_number(build));
        let entries = Arc::clone(journal.old.lock().entry(number).or_insert_with(|| read(number)));
        entries.get(&key).copied()
    }

    fn to_bytes(self) -> [[u8; 8]; 4] {
        let [key, version] = [self.key, self.source_version].map(u64::to_le_bytes);
        [key, version, self.started.to_le_bytes(), self.build_ended.to_le_bytes()]
    }

    fn from_bytes(&[key, version, started, ended]: &[[u8; 8]; 4]) -> Self {
        let [key, source_version] = [key, version].map(u64::from_le_bytes);
        let [started, build_ended] = [started, ended].map(i64::from_le_bytes);
        Self { key, source_version, started, build_ended }
    }
}

/// Calls `make`, and records that it made `target` from `source` if it succeeds.
pub fn making<E>(
    source: &Resource,
    target: &Resource,
    build: &Context,
    make: impl FnOnce() -> Result<(), E>,
) -> Result<(), E> {
    let entry = Entry::new(source, target, build);
    make()?;
    entry.inspect(|it| it.record(build));
    Ok(())
}

/// Records that this build makes `target` from many sources, as it does an archive.
pub fn record_joined(target: &Path, build: &Context) {
    Entry { key: hash(target), source_version: 0, started: 0, build_ended: 0 }.record(build);
}

/// When the earlier build ended that [joined](record_joined) `target`, last changed at `modified`.
pub(super) fn end_of_joining(target: &Path, modified: i64, build: &Context) -> Option<i64> {
    Entry::earlier(hash(target), build).map(|it| it.build_ended).filter(|&end| modified <= end)
}

/// Whether `target` is as an earlier build left it, and `source` was saved since.
pub(super) fn is_saved_since_made(source: &Resource, target: &Resource, build: &Context) -> bool {
    let (Some(source_file), Some(target_file)) = (source.file(), target.file()) else {
        return false;
    };
    let (saved, made) = (source.modified_millis(), target.modified_millis());
    if saved < made || source.is_dir() || saved > millis(SystemTime::now()) {
        return false;
    }
    match Entry::earlier(hash((source_file, target_file)), build) {
        Some(entry) => {
            made <= entry.build_ended
                && saved >= entry.started.saturating_sub(CLOCK_LAG)
                && version(source, entry.started, build) != Some(entry.source_version)
        }
        None => end_of_joining(target_file, made, build)
            .is_some_and(|end| saved > made && saved >= end.saturating_sub(CLOCK_LAG)),
    }
}

/// The stamp of `source`, and its content too if a save after `started` could keep that stamp.
fn version(source: &Resource, started: i64, build: &Context) -> Option<u64> {
    let file = source.metadata()?;
    let is_recent = source.modified_millis() >= started.saturating_sub(CLOCK_LAG);
    let content =
        (is_recent && file.is_file() && file.len() <= SMALL).then(|| checksum(source, build));
    Some(hash((Stamp::from(file), content)))
}

/// The entries in each file, and those that go there when the build ends.
#[derive(Default)]
struct Journal {
    old: Mutex<HashMap<u64, Arc<HashMap<u64, Entry>>>>,
    new: Mutex<HashMap<u64, Vec<Entry>>>,
}

impl Closing for Journal {
    const STAGE: Stage = Stage::State;
}

impl Drop for Journal {
    fn drop(&mut self) {
        for (number, entries) in self.new.get_mut().drain() {
            // A build does not depend on a cache folder that can be written.
            let _ = append(number, entries);
        }
    }
}

fn file_number(build: &Context) -> u64 {
    hash(build.base_dir()) % FILES
}

fn file(number: u64) -> io::Result<PathBuf> {
    Ok(rant_cache_dir().ok_or(io::ErrorKind::NotFound)?.join(format!("journal/{number:02}")))
}

#[expect(clippy::disallowed_methods, reason = "the journal is rant's own, not the task's")]
fn read(number: u64) -> Arc<HashMap<u64, Entry>> {
    let bytes = file(number).and_then(fs::read).unwrap_or_default();
    let entries = bytes.as_chunks().0.as_chunks().0.iter().map(Entry::from_bytes);
    Arc::new(entries.map(|it| (it.key, it)).collect())
}

#[expect(clippy::disallowed_methods, reason = "the journal is rant's own, not the task's")]
fn append(number: u64, entries: Vec<Entry>) -> io::Result<()> {
    let (path, build_ended) = (file(number)?, millis(SystemTime::now()));
    let is_whole = |length: u64| length.is_multiple_of(size_of::<[[u8; 8]; 4]>() as u64);
    match path.metadata().map(|it| it.len()) {
        Ok(length) if length <= MAX_LENGTH && is_whole(length) => {}
        Ok(_) => fs::remove_file(&path)?,
        Err(_) => fs::create_dir_all(path.parent().unwrap_or(&path))?,
    }
    let bytes: Vec<_> =
        entries.into_iter().map(|it| Entry { build_ended, ..it }.to_bytes()).collect();
    let mut file = File::options().append(true).create(true).open(path)?;
    file.write_all(bytes.as_flattened().as_flattened())
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
