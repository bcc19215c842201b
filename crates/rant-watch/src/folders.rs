//! Asks the system to report activity in some directories.
//!
//! Each is watched by itself, so that a tree which no pattern can match costs nothing.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;
use std::{fs, io};

use notify::event::{EventKind, ModifyKind};
use notify::{ErrorKind, Event, RecommendedWatcher, RecursiveMode, Watcher};
use rant_engine::{Error, Result};

/// What the system has reported.
#[derive(Default)]
pub(crate) struct Activity {
    /// Where, under the names that the build uses.
    pub(crate) paths: HashSet<PathBuf>,
    /// Those that got new content, as opposed to a new mode or owner.
    pub(crate) rewritten: HashSet<PathBuf>,
    /// Whether reports were lost, so that anything may have happened.
    pub(crate) is_incomplete: bool,
}

impl Activity {
    pub(crate) fn add(&mut self, more: Self) {
        self.paths.extend(more.paths);
        self.rewritten.extend(more.rewritten);
        self.is_incomplete |= more.is_incomplete;
    }
}

pub(crate) struct Folders {
    watcher: RecommendedWatcher,
    events: Receiver<notify::Result<Event>>,
    /// The real path of each watched directory, with the names that the build has for it.
    watched: HashMap<PathBuf, HashSet<PathBuf>>,
}

impl Folders {
    pub(crate) fn new() -> Result<Self> {
        let (sender, events) = mpsc::channel();
        let watcher = notify::recommended_watcher(move |event: notify::Result<Event>| {
            if !event.as_ref().is_ok_and(|it| it.kind.is_access()) {
                // Nobody listens once the watch has ended.
                let _ = sender.send(event);
            }
        });
        let watcher = watcher.map_err(|cause| {
            let help =
                "on Linux, end other watchers or raise fs.inotify.max_user_instances with sysctl";
            Error::new(format_args!("Cannot watch files: {cause}")).with_help(help.to_owned())
        })?;
        Ok(Self { watcher, events, watched: HashMap::new() })
    }

    /// Watches these directories and no others; for a missing one, the nearest above it. Says
    /// whether one is new, in which activity may have gone unreported until now.
    pub(crate) fn update(&mut self, folders: HashSet<&Path>) -> Result<bool> {
        let mut wanted = HashMap::<_, HashSet<_>>::new();
        for folder in folders {
            let found = folder.ancestors().find_map(|it| Some((it, fs::canonicalize(it).ok()?)));
            if let Some((name, real)) = found {
                wanted.entry(real).or_default().insert(name.to_owned());
            }
        }
        let old = std::mem::replace(&mut self.watched, wanted);
        let mut paths = self.watcher.paths_mut();
        for folder in old.keys().filter(|it| !self.watched.contains_key(*it)) {
            // The system has already dropped the watch of a directory that is gone.
            let _ = paths.remove(folder);
        }
        let (mut has_new, mut gone) = (false, Vec::new());
        for folder in self.watched.keys().filter(|it| !old.contains_key(*it)) {
            has_new = true;
            match paths.add(folder, RecursiveMode::NonRecursive) {
                Ok(()) => {}
                Err(_) if !folder.exists() => gone.push(folder.clone()),
                Err(cause) if is_forbidden(&cause) => {}
                Err(cause) => return Err(explain(&cause, folder, self.watched.len())),
            }
        }
        paths.commit().map_err(|cause| Error::new(format_args!("Cannot watch files: {cause}")))?;
        gone.iter().for_each(|it| drop(self.watched.remove(it)));
        Ok(has_new)
    }

    /// Waits for activity, without using the processor. `None` if there is none within `timeout`.
    pub(crate) fn next(&mut self, timeout: Option<Duration>) -> Option<Activity> {
        let first = match timeout {
            Some(timeout) => self.events.recv_timeout(timeout).ok()?,
            None => self.events.recv().ok()?,
        };
        let mut activity = Activity::default();
        for event in [first].into_iter().chain(self.events.try_iter()).collect::<Vec<_>>() {
            match event {
                Ok(event) if !event.need_rescan() => self.note(&event, &mut activity),
                _ => {
                    activity.is_incomplete = true;
                    self.forget(Path::new(""));
                }
            }
        }
        Some(activity)
    }

    fn note(&mut self, event: &Event, activity: &mut Activity) {
        for path in &event.paths {
            let siblings = path.parent().and_then(|it| self.watched.get(it)).into_iter().flatten();
            let inside = siblings.filter_map(|folder| Some(folder.join(path.file_name()?)));
            let own = self.watched.get(path).into_iter().flatten().cloned();
            let names: Vec<_> = inside.chain(own).chain([path.clone()]).collect();
            if !matches!(event.kind, EventKind::Modify(ModifyKind::Metadata(_))) {
                activity.rewritten.extend(names.iter().cloned());
            }
            activity.paths.extend(names);
            // A watch stays with its directory, so one that takes the name needs its own.
            let is_gone =
                matches!(event.kind, EventKind::Remove(_) | EventKind::Modify(ModifyKind::Name(_)));
            if is_gone && self.watched.contains_key(path) {
                self.forget(path);
            }
        }
    }

    /// Stops watching `tree`, until the next update.
    fn forget(&mut self, tree: &Path) {
        for (folder, _) in self.watched.extract_if(|it, _| it.starts_with(tree)) {
            let _ = self.watcher.unwatch(&folder);
        }
    }
}

/// A directory that cannot be read counts as empty in a scan too.
fn is_forbidden(cause: &notify::Error) -> bool {
    matches!(&cause.kind, ErrorKind::Io(it) if it.kind() == io::ErrorKind::PermissionDenied)
}

fn explain(cause: &notify::Error, folder: &Path, count: usize) -> Error {
    if !matches!(cause.kind, ErrorKind::MaxFilesWatch) {
        return Error::new(format_args!("Cannot watch {}: {cause}", folder.display()));
    }
    let help = "raise it, as with `sudo sysctl fs.inotify.max_user_watches=524288`, or exclude \
                large trees from the file sets";
    Error::new(format_args!(
        "Cannot watch the {count} folders that the build reads: the system's limit on watches is reached"
    ))
    .with_help(help.to_owned())
}

#[test]
fn running_out_of_watches_names_the_setting() {
    let error = explain(&notify::Error::new(ErrorKind::MaxFilesWatch), Path::new("src"), 9000);
    assert!(error.message().contains("9000 folders"));
    assert!(error.help().is_some_and(|it| it.contains("fs.inotify.max_user_watches")));
}
