//! Keeps rant's speed from leaving old classes and archives in place.
//!
//! Ant takes a source that is only a second or two newer than its target for unchanged. It gets
//! away with that because its compiler takes about as long to start. rant's does not, so around a
//! compilation it looks closer.

use std::collections::HashMap;
use std::io;
use std::time::SystemTime;

use flate2::CrcReader;
use parking_lot::Mutex;
use rant_engine::Context;
use rant_types::freshness::Derivation;
use rant_types::resource::Resource;

#[derive(Default)]
struct Compilations {
    /// When the build started its first compilation, and its latest.
    started: Mutex<Option<(SystemTime, SystemTime)>>,
    /// The checksum that each source had when it was last given to a compiler.
    checksums: Mutex<HashMap<String, u32>>,
}

/// Records that a compiler starts on these sources now.
pub(crate) fn compiling(stale: &[Derivation], build: &Context) {
    let (compilations, now) = (build.service::<Compilations>(), SystemTime::now());
    compilations.started.lock().get_or_insert((now, now)).1 = now;
    let entry = |it: &Derivation| Some((it.source.to_string(), checksum(&it.source, build)?));
    compilations.checksums.lock().extend(stale.iter().filter_map(entry));
}

/// Whether the build has compiled one of these sources, and then given it another text.
pub(crate) fn has_regenerated(all: &[Derivation], build: &Context) -> bool {
    let compilations = build.service::<Compilations>();
    let Some((first, _)) = *compilations.started.lock() else { return false };
    let checksums = compilations.checksums.lock();
    all.iter().any(|Derivation { source, targets }| {
        let mut times = targets.iter().map(Resource::modified);
        times.any(|compiled| compiled >= Some(first) && source.modified() > compiled)
            && checksums.get(&source.to_string()).copied() != checksum(source, build)
    })
}

/// When `archive` was packed, if the build has run a compiler since.
pub(crate) fn packed_before_compiling(archive: &Resource, build: &Context) -> Option<SystemTime> {
    let (_, latest) = (*build.service::<Compilations>().started.lock())?;
    archive.modified().filter(|&packed| packed < latest)
}

/// Whether `source` was written after `packed`, and no longer has the checksum of its entry.
pub(crate) fn has_changed(
    source: &Resource,
    packed: SystemTime,
    crc: u32,
    build: &Context,
) -> bool {
    source.modified() > Some(packed) && checksum(source, build) != Some(crc)
}

fn checksum(source: &Resource, build: &Context) -> Option<u32> {
    let mut content = CrcReader::new(source.open(build).ok()?);
    io::copy(&mut content, &mut io::sink()).ok().map(|_| content.crc().sum())
}
