//! The content of a task's sources, which is read again only where a stamp has changed.

use std::collections::BTreeMap;
use std::time::SystemTime;

use rant_engine::paths;
use rant_types::archive::zip::ZipMember;
use rant_types::resource::Resource;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::{Digest, Version};

/// Fewer files than this are not worth waking other threads for.
const BATCH: usize = 128;

/// What the history says about an output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// It must be made, whatever its age.
    Due,
    /// It is what a clean build would make, whatever its age.
    Current,
    /// Nothing is known, so the ages decide as they do in Ant.
    Unknown,
}

impl Verdict {
    /// Whether the output must be made, where `by_age` is Ant's answer.
    pub fn or_else(self, by_age: impl FnOnce() -> bool) -> bool {
        self == Self::Due || self == Self::Unknown && by_age()
    }
}

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Sources(BTreeMap<String, Version>);

impl Sources {
    /// The digest of each source, or `None` where that would take a download or a filter. Earlier
    /// sources are forgotten. `started` is a time before any of these was looked at.
    pub(crate) fn read(&mut self, all: &[&Resource], started: SystemTime) -> Vec<Option<Digest>> {
        let version = |source: &&Resource| {
            let (file, metadata) = (source.file()?, source.metadata()?);
            let name = paths::to_text(file);
            let version = Version::stamped(file, metadata, started, self.0.get(&*name)).ok()?;
            Some((name.into_owned(), version))
        };
        let versions: Vec<_> = match all.len() {
            ..=BATCH => all.iter().map(version).collect(),
            _ => all.par_iter().with_min_len(BATCH).map(version).collect(),
        };
        let digests = all.iter().zip(&versions).map(|(source, version)| match version {
            Some((_, version)) => Some(version.digest()),
            None if source.is_dir() => Some(Digest::default()),
            None => source.content::<ZipMember>().map(ZipMember::entry).map(|entry| {
                Digest::of_parts(
                    [entry.size, entry.crc.into(), entry.mode.into()].map(u64::to_le_bytes),
                )
            }),
        });
        let digests = digests.collect();
        self.0 = versions.into_iter().flatten().collect();
        digests
    }

    /// One digest for sources under these names, in this order.
    pub(crate) fn read_named(
        &mut self,
        all: &[(String, &Resource)],
        started: SystemTime,
    ) -> Option<Digest> {
        let digests = self.read(&Vec::from_iter(all.iter().map(|(_, source)| *source)), started);
        let digests: Vec<_> = digests.into_iter().collect::<Option<_>>()?;
        let parts =
            all.iter().zip(&digests).flat_map(|((name, _), it)| [name.as_bytes(), it.as_ref()]);
        Some(Digest::of_parts(parts))
    }
}
