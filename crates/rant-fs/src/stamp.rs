//! Tells whether a file has changed, without reading it.

use std::fs::{self, Metadata};
use std::path::Path;
use std::time::{Duration, SystemTime};

/// The clock that stamps files moves in steps of up to this length.
const CLOCK_STEP: Duration = Duration::from_millis(20);

/// The size and times of a file. While they stay the same, so does its content.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Stamp {
    size: u64,
    modified: Option<SystemTime>,
    /// Tells a file from one that was put in its place with the same size and time.
    created: Option<SystemTime>,
}

impl Stamp {
    /// The stamp of the file that `path` leads to, if there is one.
    pub fn of(path: impl AsRef<Path>) -> Option<Self> {
        fs::metadata(path).ok().as_ref().map(Self::from)
    }

    /// The same stamp, but equal for a file that is made again with the same size and time.
    #[must_use]
    pub fn ignoring_creation(self) -> Self {
        Self { created: None, ..self }
    }

    /// Whether the file was written so shortly before `now` that another write could keep the stamp.
    pub fn is_recent(&self, now: SystemTime) -> bool {
        self.modified.is_none_or(|time| now.duration_since(time).is_ok_and(|age| age < CLOCK_STEP))
    }
}

impl From<&Metadata> for Stamp {
    fn from(file: &Metadata) -> Self {
        Self { size: file.len(), modified: file.modified().ok(), created: file.created().ok() }
    }
}
