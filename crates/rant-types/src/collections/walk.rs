//! Walks a directory tree, entering only what the patterns can still match.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{Context, paths};
use rant_platform::conventions::{IS_DOS_LIKE, NAMES_IGNORE_CASE};
use rayon::prelude::*;
use walkdir::{FileType, WalkDir};

use super::NameFilter;
use crate::patterns::Progress;
use crate::resource::Resource;

/// How often one link may be followed on the way to a file, unless a set says otherwise.
pub(super) const MAX_LINK_REPEATS: usize = 5;

/// How many entries one thread reads before it offers the remaining directories to the others.
const ENTRIES_PER_JOB: usize = 1_000;

/// The rules of one walk.
pub(super) struct Walk<'a> {
    pub(super) base: Arc<Path>,
    pub(super) filter: &'a NameFilter,
    pub(super) follow_links: bool,
    /// How often one link may be followed on the way to a file.
    pub(super) max_link_repeats: usize,
    /// Whether to list the directories that are read.
    pub(super) notes_searched: bool,
    /// The build whose time limit ends the walk.
    pub(super) build: Option<&'a Context>,
}

/// What a walk found, in no order.
#[derive(Default)]
pub(super) struct Found {
    pub(super) files: Vec<Resource>,
    pub(super) dirs: Vec<Resource>,
    pub(super) unfollowed: Vec<PathBuf>,
    pub(super) loops: Vec<PathBuf>,
    pub(super) searched: Vec<PathBuf>,
    pub(super) left_out_any: bool,
    pending: Vec<Directory>,
    entries: usize,
}

/// A directory that is being read, or waits for that.
struct Directory {
    /// Its name relative to the base, ending in `/`; empty for the base.
    prefix: String,
    includes: Progress,
    excludes: Progress,
    /// The links that lead here, each as its name and the directory that it points to.
    links: Vec<(String, PathBuf)>,
}

impl Walk<'_> {
    /// Everything below the base. With `is_root`, the patterns are absolute and the base is `/`.
    pub(super) fn run(&self, is_root: bool) -> Found {
        let NameFilter { includes, excludes } = self.filter;
        let top = |root: Option<&str>| {
            let [includes, excludes] = [includes, excludes].map(|pattern| {
                root.map_or_else(
                    || pattern.start().clone(),
                    |it| pattern.enter(pattern.start(), it),
                )
            });
            let prefix = root.map(|it| [it.trim_end_matches('/'), "/"].concat());
            Directory { prefix: prefix.unwrap_or_default(), includes, excludes, links: vec![] }
        };
        let mut pending = vec![top(is_root.then_some("/"))];
        if is_root && IS_DOS_LIKE {
            pending.extend(('A'..='Z').chain('a'..='z').map(|it| top(Some(&format!("{it}:")))));
            pending.retain(|root| !root.includes.is_dead());
        }
        self.finish(Found { pending, ..Found::default() })
    }

    /// Reads the pending directories: here while the tree seems small, and then on all cores.
    fn finish(&self, mut found: Found) -> Found {
        if self.build.is_some_and(Context::is_out_of_time) {
            found.pending.clear();
        }
        while found.entries < ENTRIES_PER_JOB
            && let Some(directory) = found.pending.pop()
        {
            match self.filter.includes.spelled_out(&directory.includes) {
                Some(names) => self.look_up(&directory, &names, &mut found),
                None => self.list(directory, &mut found),
            }
        }
        if found.pending.is_empty() {
            return found;
        }
        let pending = std::mem::take(&mut found.pending).into_par_iter();
        let jobs = pending.map(|it| self.finish(Found { pending: vec![it], ..Found::default() }));
        jobs.collect::<Vec<_>>().into_iter().fold(found, Found::merge)
    }

    /// Asks for just the entries that the patterns name.
    fn look_up(&self, directory: &Directory, names: &[(&str, bool)], found: &mut Found) {
        found.left_out_any = true;
        let here = self.path_of(directory);
        for &(name, ends_pattern) in names {
            let path = here.join(paths::from_text(name));
            let Ok(entry) = walkdir::symlink_metadata(&path) else { continue };
            if NAMES_IGNORE_CASE && !entry.is_symlink() && !is_spelled_as_on_disk(&path) {
                continue;
            }
            // Ant takes no dangling link or device by its name, and no file for `name/**`.
            let is_wanted = match entry.is_symlink() {
                true => !self.follow_links || path.is_dir() || ends_pattern && path.is_file(),
                false => entry.is_dir() || ends_pattern && entry.is_file(),
            };
            if is_wanted {
                let inner = self.visit(directory, name, &path, entry.file_type(), found);
                found.pending.extend(inner);
            }
        }
    }

    /// Reads the tree below `top`. What cannot be read counts as empty, as in Ant.
    fn list(&self, top: Directory, found: &mut Found) {
        let mut entries = WalkDir::new(self.path_of(&top)).min_depth(1).into_iter();
        let mut open = vec![top];
        while let Some(entry) = entries.next() {
            let Ok(entry) = entry else { continue };
            open.truncate(entry.depth());
            let Some(parent) = open.last() else { continue };
            let (name, kind) = (paths::to_text(entry.file_name()), entry.file_type());
            match self.visit(parent, &name, entry.path(), kind, found) {
                Some(inner) if kind.is_dir() && found.entries < ENTRIES_PER_JOB => open.push(inner),
                inner => {
                    found.pending.extend(inner);
                    if kind.is_dir() {
                        entries.skip_current_dir();
                    }
                }
            }
        }
    }

    /// Records an entry of `parent`, and returns it if it is a directory worth reading.
    fn visit(
        &self,
        parent: &Directory,
        name: &str,
        path: &Path,
        kind: FileType,
        found: &mut Found,
    ) -> Option<Directory> {
        found.entries += 1;
        let NameFilter { includes, excludes } = self.filter;
        let is_excluded = || {
            name.starts_with(crate::output::TEMPORARY_PREFIX)
                || excludes.accepts(&parent.excludes, name)
        };
        if kind.is_symlink() && !self.follow_links {
            found.left_out_any = true;
            found.unfollowed.extend((!is_excluded()).then(|| path.to_owned()));
            return None;
        }
        let is_dir = kind.is_dir() || kind.is_symlink() && path.is_dir();
        let mut links = if is_dir { parent.links.clone() } else { Vec::new() };
        if is_dir && kind.is_symlink() {
            let link = (name.to_owned(), fs::canonicalize(path).ok()?);
            if links.iter().filter(|&it| *it == link).count() >= self.max_link_repeats {
                found.left_out_any = true;
                found.loops.push(path.to_owned());
                return None;
            }
            links.push(link);
        }
        if includes.accepts(&parent.includes, name) && !is_excluded() {
            let name = [&parent.prefix, name].concat();
            let list = if is_dir { &mut found.dirs } else { &mut found.files };
            list.push(Resource::in_dir(&self.base, name, path.to_owned()));
        } else {
            found.left_out_any = true;
        }
        if !is_dir || name.starts_with(crate::output::TEMPORARY_PREFIX) {
            return None;
        }
        let inner = Directory {
            prefix: [&parent.prefix, name, "/"].concat(),
            includes: includes.enter(&parent.includes, name),
            excludes: excludes.enter(&parent.excludes, name),
            links,
        };
        let is_hopeless = inner.includes.is_dead() || excludes.covers(&inner.excludes);
        found.left_out_any |= is_hopeless;
        found.searched.extend((self.notes_searched && !is_hopeless).then(|| path.to_owned()));
        (!is_hopeless).then_some(inner)
    }

    fn path_of(&self, directory: &Directory) -> PathBuf {
        paths::join(&self.base, &directory.prefix)
    }
}

fn is_spelled_as_on_disk(path: &Path) -> bool {
    let is_listed = || {
        let entries = WalkDir::new(path.parent().unwrap_or(path)).min_depth(1).max_depth(1);
        entries.into_iter().flatten().any(|it| Some(it.file_name()) == path.file_name())
    };
    // A link that only a file server or Wine can see leads to another name.
    fs::canonicalize(path).ok().is_none_or(|it| it.file_name() == path.file_name() || is_listed())
}

impl Found {
    fn merge(mut self, mut other: Self) -> Self {
        self.files.append(&mut other.files);
        self.dirs.append(&mut other.dirs);
        self.unfollowed.append(&mut other.unfollowed);
        self.loops.append(&mut other.loops);
        self.searched.append(&mut other.searched);
        self.left_out_any |= other.left_out_any;
        self
    }
}
