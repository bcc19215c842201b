//! Tests of age by which a buildfile skips its own work.

use rant_engine::{Context, Result};
use rant_types::freshness::{Derivation, millis};
use serde::{Deserialize, Serialize};

use crate::sources::Sources;
use crate::{Digest, Record};

#[derive(Default, Serialize, Deserialize)]
struct Notes {
    sources: Sources,
    /// The times of the targets at the last test.
    targets: Digest,
    /// The sources at the last test.
    tested: Option<Digest>,
    /// The sources that the targets were made from.
    origin: Option<Digest>,
}

/// Whether a source has changed, come or gone since its targets were last made, whatever the ages say.
/// `all` is called only in an incremental build.
pub fn have_sources_changed(
    all: impl FnOnce() -> Result<Vec<Derivation>>,
    build: &Context,
) -> bool {
    let Some(mut record) = Record::<Notes>::open("".as_ref(), &[], build) else { return false };
    // The test itself reports what is wrong with its sources.
    let all = all().unwrap_or_default();
    let named: Vec<_> = all.iter().map(|it| (it.source.to_string(), &it.source)).collect();
    let mut times: Vec<_> =
        all.iter().flat_map(|it| &it.targets).map(|it| it.modified().map_or(0, millis)).collect();
    times.sort_unstable();
    let targets = Digest::of_parts(times.last().map(|newest| newest.to_le_bytes()));

    let started = record.history.started;
    let notes = &mut record.notes;
    let sources = notes.sources.read_named(&named, started);
    if targets != notes.targets {
        notes.origin = notes.tested.or(sources);
    }
    (notes.targets, notes.tested) = (targets, sources);
    notes.origin != sources
}
