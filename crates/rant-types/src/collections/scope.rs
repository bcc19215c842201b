//! Where a scan looks and what for, kept so that it can be made again after the build.

use std::hash::{Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{Context, paths};

use super::NameFilter;
use super::walk::{Found, MAX_LINK_REPEATS, Walk};
use crate::patterns::Pattern;
use crate::resource::Resource;

/// A directory with the patterns of a scan. It holds all that the scan's selectors might select.
#[derive(Clone)]
pub struct Scope {
    pub(super) rules: Rules,
    pub(super) filter: NameFilter,
}

/// What makes two scopes the same.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Rules {
    /// `None` for patterns that are absolute.
    pub(super) dir: Option<PathBuf>,
    /// What is included, and what is excluded.
    pub(super) patterns: [Vec<String>; 2],
    pub(super) case_sensitive: bool,
    pub(super) follow_links: bool,
    /// How the names end that matter to the task.
    pub(super) suffix: &'static str,
}

/// What is in a [`Scope`] now.
#[non_exhaustive]
pub struct ScopeContents {
    /// The files and directories that match, in no order.
    pub matches: Vec<Resource>,
    /// The directories in which one more could appear.
    pub searched: Vec<PathBuf>,
}

/// A service that hears of each scan of a supervised build, with what matched.
#[derive(Default)]
pub struct ScanObserver(Option<Box<Observe>>);

type Observe = dyn Fn(&Scope, &[&Resource], &Context) + Send + Sync;

impl ScanObserver {
    /// One that calls `observe`.
    pub fn new(observe: impl Fn(&Scope, &[&Resource], &Context) + Send + Sync + 'static) -> Self {
        Self(Some(Box::new(observe)))
    }
}

impl Scope {
    pub(super) fn new(rules: Rules) -> Self {
        let [includes, excludes] =
            rules.patterns.each_ref().map(|it| Pattern::any_of(it, rules.case_sensitive));
        Self { rules, filter: NameFilter { includes, excludes } }
    }

    /// The directory at its top.
    pub fn dir(&self) -> &Path {
        self.rules.dir.as_deref().unwrap_or(Path::new("/"))
    }

    /// Whether a file at `path` would belong to it.
    pub fn admits(&self, path: &Path) -> bool {
        let name = self.rules.dir.as_ref().map_or(Some(path), |dir| path.strip_prefix(dir).ok());
        name.map(|it| paths::to_text(it).replace(std::path::MAIN_SEPARATOR, "/"))
            .is_some_and(|name| name.ends_with(self.rules.suffix) && self.filter.matches(&name))
    }

    /// Scans it. That needs no build, and logs nothing.
    pub fn contents(&self) -> ScopeContents {
        let walk = Walk { notes_searched: true, ..self.walk(None) };
        let Found { files, dirs, mut searched, .. } = walk.run(self.rules.dir.is_none());
        searched.push(self.dir().to_owned());
        let matches = files.into_iter().chain(dirs).filter(|it| self.matters(it)).collect();
        ScopeContents { matches, searched }
    }

    /// Scans it for a task.
    pub(super) fn scan(&self, max_link_repeats: Option<usize>, build: &Context) -> Found {
        let walk = Walk { build: Some(build), ..self.walk(max_link_repeats) };
        let found = walk.run(self.rules.dir.is_none());
        if build.is_supervised()
            && let Some(observe) = &build.service::<ScanObserver>().0
        {
            let matches = found.files.iter().chain(&found.dirs).filter(|it| self.matters(it));
            observe(self, &matches.collect::<Vec<_>>(), build);
        }
        found
    }

    fn matters(&self, found: &Resource) -> bool {
        found.name().ends_with(self.rules.suffix)
    }

    fn walk(&self, max_link_repeats: Option<usize>) -> Walk<'_> {
        Walk {
            base: Arc::from(self.dir()),
            filter: &self.filter,
            follow_links: self.rules.follow_links,
            max_link_repeats: max_link_repeats.unwrap_or(MAX_LINK_REPEATS),
            notes_searched: false,
            build: None,
        }
    }
}

impl PartialEq for Scope {
    fn eq(&self, other: &Self) -> bool {
        self.rules == other.rules
    }
}

impl Eq for Scope {}

impl Hash for Scope {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.rules.hash(state);
    }
}
