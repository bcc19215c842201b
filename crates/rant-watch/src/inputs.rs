//! What a build has read, as it was then.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rant_types::collections::Scope;
use rayon::prelude::*;

use crate::state::{Change, Changes, State};

/// The fewest files that are worth looking at on another thread.
pub(crate) const BATCH: usize = 256;

/// Something that a build has read.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Input {
    /// A file, the lack of one, or the presence of a directory.
    Path(PathBuf),
    /// What a scan found.
    Scan(Scope),
    /// What a program may have read, of which there is no list.
    Mention(Scope),
}

/// One look at an input.
pub(crate) struct Look {
    at: SystemTime,
    /// `None` until rant itself has looked.
    found: Option<HashMap<PathBuf, State>>,
    /// The directories in which it can change. Some may be missing.
    folders: HashSet<PathBuf>,
    /// Where those of its files are that are symbolic links.
    link_targets: HashSet<PathBuf>,
}

impl Look {
    pub(crate) fn new(at: SystemTime, found: Option<HashMap<PathBuf, State>>) -> Self {
        Self { at, found, folders: HashSet::new(), link_targets: HashSet::new() }
    }

    /// Adds how `later` differs. Without a list to compare, a file counts that was touched since.
    fn compare(self, later: &Self, changes: &mut Changes) {
        let (read_at, mut earlier) = (self.at, self.found);
        for (path, &now) in later.found.iter().flatten() {
            let before = earlier.as_mut().map(|it| it.remove(path).unwrap_or(State::Missing));
            if before.map_or(now.touched() >= Some(read_at), |before| before != now) {
                changes.add(path.clone(), Change { read_at, before, now });
            }
        }
        for (path, before) in earlier.into_iter().flatten() {
            changes.add(path, Change { read_at, before: Some(before), now: State::Missing });
        }
    }
}

impl Input {
    fn look(&self) -> Look {
        let mut look = Look::new(SystemTime::now(), None);
        let paths = match self {
            Self::Path(path) => {
                let folder = if path.is_dir() { Some(&**path) } else { path.parent() };
                look.folders.extend(folder.map(Path::to_owned));
                vec![path.clone()]
            }
            Self::Scan(scope) | Self::Mention(scope) => {
                let contents = scope.contents();
                look.folders.extend(contents.searched);
                contents.matches.iter().filter_map(|it| it.file().map(Path::to_owned)).collect()
            }
        };
        let inspected = paths.into_par_iter().with_min_len(BATCH).map(|it| (inspect(&it), it));
        let found = look.found.insert(HashMap::new());
        for ((state, link_target), path) in inspected.collect::<Vec<_>>() {
            look.folders.extend(link_target.as_deref().and_then(Path::parent).map(Path::to_owned));
            look.link_targets.extend(link_target);
            found.insert(path, state);
        }
        look
    }

    /// Whether activity at `path` can have changed it since `look`.
    fn is_concerned(&self, path: &Path, look: &Look) -> bool {
        look.link_targets.contains(path)
            || match self {
                Self::Path(own) => own.starts_with(path),
                Self::Scan(scope) | Self::Mention(scope) => {
                    scope.dir().starts_with(path)
                        || path.starts_with(scope.dir())
                            && (scope.admits(path) || look.folders.contains(path) || path.is_dir())
                }
            }
    }
}

/// What is at `path`, and where it leads if it is a link.
fn inspect(path: &Path) -> (State, Option<PathBuf>) {
    match fs::symlink_metadata(path).ok() {
        Some(link) if link.is_symlink() => (State::of(path), fs::canonicalize(path).ok()),
        other => (other.as_ref().into(), None),
    }
}

/// The inputs of a build, each with the latest look at it.
#[derive(Default)]
pub(crate) struct Inputs(HashMap<Input, Look>);

impl Inputs {
    pub(crate) fn contains(&self, input: &Input) -> bool {
        self.0.contains_key(input)
    }

    /// The first look counts, since a save after it is not wholly in the build's result.
    pub(crate) fn add(&mut self, input: Input, look: impl FnOnce() -> Look) {
        self.0.entry(input).or_insert_with(look);
    }

    /// Adds the inputs of an earlier build that this one has not reached, as they are now.
    pub(crate) fn keep(&mut self, earlier: Self) {
        for input in earlier.0.into_keys() {
            self.0.entry(input).or_insert_with_key(Input::look);
        }
    }

    /// Forgets the single files that a scan covers too.
    pub(crate) fn prune(&mut self) {
        let scans = self.0.iter().filter(|(input, _)| !matches!(input, Input::Path(_)));
        let found = scans.flat_map(|(_, look)| look.found.iter().flat_map(HashMap::keys));
        for path in found.cloned().collect::<Vec<_>>() {
            self.0.remove(&Input::Path(path));
        }
    }

    pub(crate) fn are_concerned(&self, path: &Path) -> bool {
        self.0.iter().any(|(input, look)| input.is_concerned(path, look))
    }

    /// Looks again at those that activity at `paths` concerns, or else at all.
    pub(crate) fn refresh(&mut self, paths: Option<&HashSet<PathBuf>>, changes: &mut Changes) {
        for (input, look) in &mut self.0 {
            if paths.is_none_or(|paths| paths.iter().any(|it| input.is_concerned(it, look))) {
                std::mem::replace(look, input.look()).compare(look, changes);
            }
        }
    }

    pub(crate) fn folders(&self) -> HashSet<&Path> {
        self.0.values().flat_map(|look| &look.folders).map(PathBuf::as_path).collect()
    }
}
