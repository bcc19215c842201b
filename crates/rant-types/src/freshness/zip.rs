//! Compares sources with the entries of a zip file.

use std::time::SystemTime;

use jiff::tz::TimeZone;
use rant_engine::Context;

use super::compilations::{checksum, latest_start};
use super::journal::end_of_joining;
use super::{is_newer, millis};
use crate::resource::Resource;
use crate::zip_index::ZipIndex;

/// Tells which entries of an existing zip file are out of date.
pub struct ZipFreshness<'a> {
    index: &'a ZipIndex,
    zone: &'a TimeZone,
    /// When the archive was written.
    packed: Option<SystemTime>,
    build: &'a Context,
}

impl<'a> ZipFreshness<'a> {
    /// The step of the format's clock, in milliseconds.
    pub const GRANULARITY: i64 = 2000;

    /// For an archive whose times are those of `zone`.
    pub fn new(index: &'a ZipIndex, zone: &'a TimeZone, build: &'a Context) -> Self {
        let packed = index.path().metadata().and_then(|it| it.modified()).ok();
        Self { index, zone, packed, build }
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
        let is_outdated = !is_dir
            && (is_newer(source.modified(), entry.modified(self.zone), Self::GRANULARITY)
                || self.may_hide_change(source) && checksum(source, build) != Some(entry.crc));
        if is_outdated {
            build.verbose(format_args!("{source_name} added as {name} is outdated."));
        } else {
            let archive = self.index.path().display();
            build.verbose(format_args!("{source_name} omitted as {archive}:{name} is up to date."));
        }
        is_outdated
    }

    /// Whether `source` is no older than the archive, and Ant would have let time pass between the
    /// two: by starting a compiler, or another build.
    fn may_hide_change(&self, source: &Resource) -> bool {
        self.packed.filter(|&packed| source.modified() >= Some(packed)).is_some_and(|packed| {
            latest_start(self.build) > Some(packed) && source.modified() > Some(packed)
                || end_of_joining(self.index.path(), millis(packed), self.build).is_some()
        })
    }
}
