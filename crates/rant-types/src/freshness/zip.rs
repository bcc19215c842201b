//! Compares sources with the entries of a zip file.

use std::time::SystemTime;

use jiff::tz::TimeZone;
use rant_engine::Context;

use super::compilations::{checksum, latest_start};
use super::is_newer;
use crate::resource::Resource;
use crate::zip_index::ZipIndex;

/// Tells which entries of an existing zip file are out of date.
pub struct ZipFreshness<'a> {
    index: &'a ZipIndex,
    zone: &'a TimeZone,
    /// When the archive was written, if the build has started a compiler since.
    packed_before_compiling: Option<SystemTime>,
    build: &'a Context,
}

impl<'a> ZipFreshness<'a> {
    /// The step of the format's clock, in milliseconds.
    pub const GRANULARITY: i64 = 2000;

    /// For an archive whose times are those of `zone`.
    pub fn new(index: &'a ZipIndex, zone: &'a TimeZone, build: &'a Context) -> Self {
        let packed_before_compiling = latest_start(build).and_then(|compiled| {
            index.path().metadata().ok()?.modified().ok().filter(|&packed| packed < compiled)
        });
        Self { index, zone, packed_before_compiling, build }
    }

    /// Whether the entry `name` must be made anew from `source`, and logs the reason as Ant does.
    /// The name of a directory ends in `/`, and its age does not count.
    pub fn is_out_of_date(&self, source: &Resource, name: &str, is_dir: bool) -> bool {
        if !is_dir && !source.exists() {
            return false;
        }
        let (build, source_name) = (self.build, source.name());
        let Some(entry) = self.index.last_entry(name) else {
            let name = name.trim_end_matches('/');
            build.verbose(format_args!("{source_name} added as {name} doesn't exist."));
            return true;
        };
        let has_changed_since =
            |packed| source.modified() > Some(packed) && checksum(source, build) != Some(entry.crc);
        let is_outdated = !is_dir
            && (is_newer(source.modified(), entry.modified(self.zone), Self::GRANULARITY)
                || self.packed_before_compiling.is_some_and(has_changed_since));
        if is_outdated {
            build.verbose(format_args!("{source_name} added as {name} is outdated."));
        } else {
            let archive = self.index.path().display();
            build.verbose(format_args!("{source_name} omitted as {archive}:{name} is up to date."));
        }
        is_outdated
    }
}
