//! Tells whether a file has changed, without reading it.

use std::fs::{self, Metadata};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::Path;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use rant_platform::files::change_time;

/// The clock that stamps files moves in steps of up to this length.
const CLOCK_STEP: Duration = Duration::from_millis(20);

/// The step of a file system that keeps only whole seconds.
const COARSE_STEP: Duration = Duration::from_secs(2);

/// The size and times of a file. While they stay the same, so does its content.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Stamp {
    size: u64,
    modified: Option<SystemTime>,
    /// Tells a file from one that was put in its place with the same size and time.
    created: Option<SystemTime>,
    /// Shows an edit that keeps the size and puts the old time back.
    changed: Option<SystemTime>,
}

impl Stamp {
    /// The stamp of the file that `path` leads to, if there is one.
    pub fn of(path: impl AsRef<Path>) -> Option<Self> {
        fs::metadata(path).ok().as_ref().map(Self::from)
    }

    /// The same stamp, but equal for a file that is made again with the same size and time.
    #[must_use]
    pub fn ignoring_creation(self) -> Self {
        Self { created: None, changed: None, ..self }
    }

    /// Whether the file was written so shortly before `now` that another write could keep the stamp.
    pub fn is_recent(&self, now: SystemTime) -> bool {
        self.modified.is_none_or(|time| now.duration_since(time).is_ok_and(|age| age < CLOCK_STEP))
    }

    /// Whether the file's times show a change after `time`.
    pub fn has_changed_since(&self, time: SystemTime) -> bool {
        self.changed.or(self.modified).is_none_or(|changed| changed > time)
    }

    /// A number to keep between builds, for a stamp that was taken at `taken` or later. There is
    /// none if the file could change and keep its stamp.
    pub fn number(&self, taken: SystemTime) -> Option<u64> {
        let changed = self.changed?;
        let is_coarse = changed.duration_since(UNIX_EPOCH).is_ok_and(|it| it.subsec_nanos() == 0);
        let is_settled = changed + if is_coarse { COARSE_STEP } else { CLOCK_STEP } <= taken;
        is_settled.then(|| BuildHasherDefault::<DefaultHasher>::default().hash_one(self))
    }
}

impl From<&Metadata> for Stamp {
    fn from(file: &Metadata) -> Self {
        Self {
            size: file.len(),
            modified: file.modified().ok(),
            created: file.created().ok(),
            changed: change_time(file),
        }
    }
}
