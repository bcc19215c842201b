//! Keeps rant's speed from leaving old classes and archives in place.
//!
//! Ant takes a source that is only a second or two newer than its target for unchanged. It gets
//! away with that because its compiler takes about as long to start. rant's does not, so around a
//! compilation it looks closer.

use std::io;
use std::time::SystemTime;

use flate2::CrcReader;
use parking_lot::Mutex;
use rant_engine::Context;
use rant_types::freshness::Derivation;
use rant_types::resource::Resource;

/// When the build started its first compilation, and its latest.
#[derive(Default)]
struct Compilations(Mutex<Option<(SystemTime, SystemTime)>>);

/// Records that a compiler starts now.
pub(crate) fn compiling(build: &Context) {
    let (compilations, now) = (build.service::<Compilations>(), SystemTime::now());
    compilations.0.lock().get_or_insert((now, now)).1 = now;
}

/// Whether the build has compiled one of these sources, and then written it anew.
pub(crate) fn has_regenerated(all: &[Derivation], build: &Context) -> bool {
    let Some((first, _)) = *build.service::<Compilations>().0.lock() else { return false };
    all.iter().any(|Derivation { source, targets }| {
        let mut times = targets.iter().map(Resource::modified);
        times.any(|compiled| compiled >= Some(first) && source.modified() > compiled)
    })
}

/// When `archive` was packed, if the build has run a compiler since.
pub(crate) fn packed_before_compiling(archive: &Resource, build: &Context) -> Option<SystemTime> {
    let (_, latest) = (*build.service::<Compilations>().0.lock())?;
    archive.modified().filter(|&packed| packed < latest)
}

/// Whether `source` was written after `packed`, and no longer has the checksum of its entry.
pub(crate) fn has_changed(
    source: &Resource,
    packed: SystemTime,
    crc: u32,
    build: &Context,
) -> bool {
    let checksum = || {
        let mut content = CrcReader::new(source.open(build).ok()?);
        io::copy(&mut content, &mut io::sink()).ok().map(|_| content.crc().sum())
    };
    source.modified() > Some(packed) && checksum() != Some(crc)
}
