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
    /// Whether the file is again as it was, as is a draft that came and went.
    pub(crate) fn is_undone(&self) -> bool {
        self.before == Some(self.now)
    }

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

/// The net change of each file, over several looks and all the inputs that hold it.
#[derive(Default)]
pub(crate) struct Changes(pub(crate) BTreeMap<PathBuf, Change>);

impl Changes {
    pub(crate) fn add(&mut self, path: PathBuf, change: Change) {
        let net = self.0.entry(path).or_insert(change);
        (net.now, net.read_at) = (change.now, net.read_at.min(change.read_at));
    }
}

#[test]
fn a_file_that_came_and_went_in_two_file_sets_has_not_changed() {
    let step = |before, now| Change { read_at: SystemTime::now(), before: Some(before), now };
    let (came, went) = (step(State::Missing, State::Present), step(State::Present, State::Missing));
    let mut changes = Changes::default();
    [came, came, went, went].into_iter().for_each(|it| changes.add("draft".into(), it));
    assert!(changes.0[Path::new("draft")].is_undone());
}
