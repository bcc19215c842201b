//! An entry of a zip file, as a resource.

use std::fmt;
use std::sync::Arc;
use std::time::{SystemTime, UNIX_EPOCH};

use jiff::tz::TimeZone;
use rant_engine::{At, Context, Result, paths};

use super::{ZipEntry, ZipIndex};
use crate::resource::{Content, Reader, Resource, Stat};

/// The content of a resource that lies in a zip file.
pub struct ZipMember {
    index: Arc<ZipIndex>,
    position: usize,
    modified: Option<SystemTime>,
}

impl ZipMember {
    /// Every entry of the archive, in its order, with times in the system's zone.
    pub fn all(index: &Arc<ZipIndex>) -> impl Iterator<Item = Resource> {
        Self::all_in(index, TimeZone::system())
    }

    pub(crate) fn all_in(index: &Arc<ZipIndex>, zone: TimeZone) -> impl Iterator<Item = Resource> {
        (0..index.entries().len()).map(move |position| Self::resource(index, position, &zone))
    }

    /// The first entry of this name, with its time in the system's zone.
    pub fn find(index: &Arc<ZipIndex>, name: &str) -> Option<Resource> {
        Self::find_in(index, name, &TimeZone::system())
    }

    pub(crate) fn find_in(index: &Arc<ZipIndex>, name: &str, zone: &TimeZone) -> Option<Resource> {
        Some(Self::resource(index, index.position(name)?, zone))
    }

    fn resource(index: &Arc<ZipIndex>, position: usize, zone: &TimeZone) -> Resource {
        let entry = &index.entries()[position];
        // No resource of Ant's is older than 1970.
        let modified = entry.modified(zone).map(|time| time.max(UNIX_EPOCH));
        let member = Self { index: Arc::clone(index), position, modified };
        Resource::new(entry.name.clone(), Arc::new(member))
    }

    /// What the archive says about it.
    pub fn entry(&self) -> &ZipEntry {
        &self.index.entries()[self.position]
    }

    pub(super) fn index(&self) -> &ZipIndex {
        &self.index
    }
}

impl Content for ZipMember {
    fn stat(&self) -> Option<Stat> {
        let entry = self.entry();
        Some(Stat { is_dir: entry.is_dir(), size: Some(entry.size), modified: self.modified })
    }

    fn open(&self, _: &Context) -> Result<Reader> {
        self.index.open(self.entry()).at(self.index.path())
    }

    fn element(&self) -> &'static str {
        "zipentry"
    }
}

impl fmt::Display for ZipMember {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", paths::to_text(self.index.path()), self.entry().name)
    }
}
