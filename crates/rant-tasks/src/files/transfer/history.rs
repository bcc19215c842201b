//! What an incremental build knows about the copies.

use std::path::Path;

use rant_engine::{Context, Result};
use rant_incremental::{Copies, Copying, Verdict};
use rant_types::freshness::Derivation;
use rant_types::resource::Resource;

use super::{Plan, Transfer};

impl Transfer {
    /// In an incremental build, removes the earlier copies that `all` the sources no longer give.
    pub(super) fn recall<'a>(
        &self,
        destination: &Path,
        all: impl Iterator<Item = &'a Derivation>,
        build: &Context,
    ) -> Result<Option<Copies>> {
        if self.removes_sources {
            return Ok(None);
        }
        let sets = self.collections.iter().filter_map(|it| it.as_file_set());
        let folders: Vec<_> = sets.filter_map(|set| set.dir().ok()).collect();
        let Some(mut copies) = Copies::begin(destination, self.file.as_deref(), &folders, build)
        else {
            return Ok(None);
        };
        let most = if self.enable_multiple_mappings { usize::MAX } else { 1 };
        let pairs = all.flat_map(|job| {
            job.targets.iter().take(most).filter_map(|target| Some((&job.source, target.file()?)))
        });
        copies.plan(&Vec::from_iter(pairs), self.copying())?;
        Ok(Some(copies))
    }

    fn copying(&self) -> Copying {
        let is_converted = self.encoding.is_some() || self.output_encoding.is_some();
        let is_filtered =
            self.filtering || !self.filter_sets.is_empty() || !self.filter_chains.is_empty();
        match (is_filtered || is_converted, self.preserve_last_modified) {
            (true, _) => Copying::Filtered,
            (false, true) => Copying::WithTime,
            (false, false) => Copying::Plain,
        }
    }
}

impl Plan {
    pub(super) fn verdict(&self, target: &Resource) -> Verdict {
        let known = self.copies.as_ref().zip(target.file());
        known.map_or(Verdict::Unknown, |(copies, file)| copies.verdict(file))
    }

    /// Keeps the `jobs` that are due. `by_age` does that for those of which nothing is known.
    pub(super) fn keep_due(
        &self,
        mut jobs: Vec<Derivation>,
        by_age: impl FnOnce(Vec<Derivation>) -> Vec<Derivation>,
    ) -> Vec<Derivation> {
        if self.copies.is_none() {
            return by_age(jobs);
        }
        let has =
            |job: &Derivation, verdict| job.targets.iter().any(|it| self.verdict(it) == verdict);
        let mut due: Vec<_> = jobs.extract_if(.., |job| has(job, Verdict::Due)).collect();
        jobs.retain(|job| has(job, Verdict::Unknown));
        due.append(&mut by_age(jobs));
        due
    }
}
