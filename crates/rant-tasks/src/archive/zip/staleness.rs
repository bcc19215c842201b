//! Compares the sources with the entries of the archive that is there.

use std::time::SystemTime;

use rant_engine::{Context, Error, Result};
use rant_types::archive::{Contents, Placement, ZipIndex};
use rant_types::freshness::{self, millis};
use rant_types::resource::Resource;

use super::Job;
use crate::archive::clock::ZipClock;
use crate::head_start;

/// The step of the format's clock, in milliseconds.
const GRANULARITY: i64 = 2000;

impl Job<'_> {
    /// Whether a source is missing from the archive or newer than its entry. For an update, only
    /// such sources are kept. As with Ant, an entry that has lost its source is no reason to act.
    pub(in crate::archive) fn find_changes(&mut self) -> Result<bool> {
        if !self.exists || self.clock.is_reproducible {
            return Ok(true);
        }
        let index = ZipIndex::encoded(self.dest, self.options.naming.encoding, self.build);
        let index = index.map_err(|cause| {
            Error::new(format_args!("Problem reading {}", self.dest.display()))
                .with_help(format!("{cause}; delete it to have it made anew"))
        })?;
        let packed_before_compiling = head_start::packed_before_compiling(
            &Resource::from_file(self.dest.to_owned()),
            self.build,
        );
        let old =
            Old { index: &index, packed_before_compiling, clock: &self.clock, build: self.build };
        let mut has_changes = false;
        for Contents { dirs, files, placement, .. } in &mut self.sources {
            freshness::warn_of_future(files.iter(), GRANULARITY, self.build);
            for (resources, is_dir) in [(files, false), (dirs, true)] {
                let is_stale = |resource: &Resource| old.is_stale(resource, placement, is_dir);
                if self.updates {
                    resources.retain(is_stale);
                    has_changes |= !resources.is_empty();
                } else {
                    // Not `any`, as each gets its line in the log.
                    has_changes |= resources.iter().filter(|it| is_stale(it)).count() > 0;
                }
            }
            if has_changes && !self.updates {
                break;
            }
        }
        Ok(has_changes)
    }
}

struct Old<'a> {
    index: &'a ZipIndex,
    packed_before_compiling: Option<SystemTime>,
    clock: &'a ZipClock,
    build: &'a Context,
}

impl Old<'_> {
    fn is_stale(&self, source: &Resource, placement: &Placement, is_dir: bool) -> bool {
        if !is_dir && !source.exists() {
            return false;
        }
        let (name, placed) = (source.name(), placement.name_for(source.name(), is_dir));
        let Some(entry) = self.index.last_entry(&placed) else {
            let placed = placed.trim_end_matches('/');
            self.build.verbose(format_args!("{name} added as {placed} doesn't exist."));
            return true;
        };
        let packed = || entry.modified(&self.clock.zone).map_or(0, millis);
        let is_newer = |time| millis(time).saturating_sub(GRANULARITY) > packed();
        let has_changed = |packed| head_start::has_changed(source, packed, entry.crc, self.build);
        let is_outdated = !is_dir
            && (source.modified().is_none_or(is_newer)
                || self.packed_before_compiling.is_some_and(has_changed));
        if is_outdated {
            self.build.verbose(format_args!("{name} added as {placed} is outdated."));
        } else {
            let archive = self.index.path().display();
            self.build.verbose(format_args!("{name} omitted as {archive}:{placed} is up to date."));
        }
        is_outdated
    }
}
