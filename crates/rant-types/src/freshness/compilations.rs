//! Finds the changes that the granularity hides around a compilation.
//!
//! Ant takes a source that is only a second or two newer than its target for unchanged. That rarely
//! matters there, as its compiler takes about as long to start. rant compiles sooner, so after a
//! compilation it also compares checksums.

use std::collections::HashMap;
use std::time::{Duration, SystemTime};

use parking_lot::Mutex;
use rant_engine::Context;
use rant_fs::Stamp;

use super::journal::Entry;
use super::{Derivation, GRANULARITY, out_of_date};
use crate::resource::Resource;

#[derive(Default)]
struct Compilations {
    /// When the build started its first compilation, and its latest.
    started: Mutex<Option<(SystemTime, SystemTime)>>,
    /// The checksum that each source had when it was last given to a compiler.
    checksums: Mutex<HashMap<String, u32>>,
}

/// Like [`out_of_date`], for sources and their classes. No granularity applies if this build has
/// compiled one of the sources and then changed it.
pub fn sources_to_compile(all: Vec<Derivation>, build: &Context) -> Vec<Derivation> {
    let granularity = if any_changed_since_compiled(&all, build) { 0 } else { GRANULARITY };
    out_of_date(all, granularity, build)
}

/// Records that a compiler starts on these sources now.
pub fn record_compilation(sources: &[Derivation], build: &Context) {
    let (compilations, now) = (build.service::<Compilations>(), SystemTime::now());
    compilations.started.lock().get_or_insert((now, now)).1 = now;
    let entry = |it: &Derivation| Some((it.source.to_string(), checksum(&it.source, build)?));
    compilations.checksums.lock().extend(sources.iter().filter_map(entry));
}

/// One run of a compiler, from before it reads its sources until it has written their classes.
#[must_use]
pub struct Compilation<'a> {
    sources: &'a [Derivation],
    entries: Vec<Entry>,
}

impl<'a> Compilation<'a> {
    /// A compiler starts on these sources now.
    pub fn start(sources: &'a [Derivation], build: &Context) -> Self {
        record_compilation(sources, build);
        let entry = |it: &Derivation| Entry::new(&it.source, it.targets.first()?, build);
        Self { sources, entries: sources.iter().filter_map(entry).collect() }
    }

    /// The compiler has ended. A class whose source was saved meanwhile is made to look out of date.
    pub fn finish(self, has_succeeded: bool, build: &Context) {
        if has_succeeded {
            self.entries.into_iter().for_each(|it| it.record(build));
        }
        let margin = Duration::from_millis(2 * GRANULARITY.unsigned_abs());
        for Derivation { source, targets } in self.sources {
            let Some(saved) = saved_since_compiled(source, build) else { continue };
            for class in targets.iter().filter_map(Resource::file) {
                // This fails where the compiler wrote no class, and a missing one is out of date.
                let _ = build.files().set_modified(class, saved.checked_sub(margin));
            }
        }
    }
}

/// When `source` was saved, if it now has other content than a compiler was last given.
fn saved_since_compiled(source: &Resource, build: &Context) -> Option<SystemTime> {
    let current = source.refreshed();
    let stamp = |it: &Resource| it.metadata().map(Stamp::from);
    let given =
        || build.service::<Compilations>().checksums.lock().get(&source.to_string()).copied();
    current
        .modified()
        .filter(|_| stamp(&current) != stamp(source) && given() != checksum(source, build))
}

/// When the build last started a compiler.
pub(super) fn latest_start(build: &Context) -> Option<SystemTime> {
    build.service::<Compilations>().started.lock().map(|(_, latest)| latest)
}

pub(super) fn checksum(source: &Resource, build: &Context) -> Option<u32> {
    rant_fs::digest::crc32(source.open(build).ok()?).ok()
}

fn any_changed_since_compiled(all: &[Derivation], build: &Context) -> bool {
    let compilations = build.service::<Compilations>();
    let Some((first, _)) = *compilations.started.lock() else { return false };
    let checksums = compilations.checksums.lock();
    all.iter().any(|Derivation { source, targets }| {
        let mut times = targets.iter().map(Resource::modified);
        times.any(|compiled| compiled >= Some(first) && source.modified() > compiled)
            && checksums.get(&source.to_string()).copied() != checksum(source, build)
    })
}
