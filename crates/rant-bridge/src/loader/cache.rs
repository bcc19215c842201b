//! What was found in jars, kept for the build: every child build repeats its caller's `<taskdef>`s.

use std::collections::HashMap;
use std::path::PathBuf;

use parking_lot::Mutex;
use rant_fs::Stamp;

use super::Loader;

/// Answers about names on class paths, which hold for as long as the jars stay the same.
pub(super) struct SearchCache<T>(Mutex<HashMap<Key, T>>);

#[derive(PartialEq, Eq, Hash)]
struct Key {
    name: String,
    /// Each jar with its stamp, if it exists.
    jars: Vec<(PathBuf, Option<Stamp>)>,
    parent_last: bool,
}

impl Key {
    /// `None` if the loader has a folder, since nothing tells when a file in that has changed.
    fn new(name: &str, loader: &Loader) -> Option<Self> {
        let mut jars = Vec::new();
        for entry in &loader.entries {
            let stamp = match entry.metadata() {
                Ok(folder) if folder.is_dir() => return None,
                Ok(jar) => Some(Stamp::from(&jar)),
                Err(_) => None,
            };
            jars.push((entry.clone(), stamp));
        }
        Some(Self { name: name.to_owned(), jars, parent_last: loader.parent_last })
    }
}

impl<T> Default for SearchCache<T> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<T: Clone> SearchCache<T> {
    /// The earlier answer about `name`, or else that of `search`. Only one that `is_found` is
    /// kept: the build may yet put the name into a folder on Ant's own class path.
    pub(super) fn get_or_search(
        &self,
        name: &str,
        loader: &Loader,
        search: impl FnOnce() -> T,
        is_found: impl FnOnce(&T) -> bool,
    ) -> T {
        let Some(key) = Key::new(name, loader) else { return search() };
        if let Some(known) = self.0.lock().get(&key) {
            return known.clone();
        }
        let answer = search();
        if is_found(&answer) {
            self.0.lock().insert(key, answer.clone());
        }
        answer
    }
}
