//! What is known of a file at one moment, and how that changes.

use std::collections::BTreeMap;
use std::fs::Metadata;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// What is at a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum State {
    Missing,
    /// A directory or a device, of which only the presence counts.
    Present,
    File {
        size: u64,
        modified: Option<SystemTime>,
        /// When anything about it last changed, be it only its mode.
        touched: Option<SystemTime>,
    },
}

impl State {
    pub(crate) fn of(path: &Path) -> Self {
        path.metadata().ok().as_ref().into()
    }

    pub(crate) fn touched(self) -> Option<SystemTime> {
        match self {
            Self::File { touched, .. } => touched,
            _ => None,
        }
    }

    fn untouched(self) -> Self {
        match self {
            Self::File { size, modified, .. } => Self::File { size, modified, touched: None },
            other => other,
        }
    }
}

impl From<Option<&Metadata>> for State {
    fn from(metadata: Option<&Metadata>) -> Self {
        match metadata {
            None => Self::Missing,
            Some(file) if file.is_file() => Self::File {
                size: file.len(),
                modified: file.modified().ok(),
                touched: rant_platform::files::change_time(file),
            },
            Some(_) => Self::Present,
        }
    }
}

/// How a file differs from when the build read it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Change {
    pub(crate) read_at: SystemTime,
    /// `None` if only a program has looked.
    pub(crate) before: Option<State>,
    pub(crate) now: State,
}

impl Change {
    /// Whether size and time stayed, as when an editor restores the mode after a save.
    pub(crate) fn keeps_size_and_time(&self) -> bool {
        self.before.map(State::untouched) == Some(self.now.untouched())
    }

    /// Whether it looks like one step of a save: a file that is gone, empty or new.
    pub(crate) fn may_be_unfinished(&self) -> bool {
        self.before == Some(State::Missing)
            || matches!(self.now, State::Missing | State::File { size: 0, .. })
    }
}

/// The net change of each file. One that came and went has none.
#[derive(Default)]
pub(crate) struct Changes(pub(crate) BTreeMap<PathBuf, Change>);

impl Changes {
    pub(crate) fn add(&mut self, path: PathBuf, change: Change) {
        let net = match self.0.remove(&path) {
            Some(first) => {
                Change { now: change.now, read_at: first.read_at.min(change.read_at), ..first }
            }
            None => change,
        };
        if net.before != Some(net.now) {
            self.0.insert(path, net);
        }
    }
}
