//! Which files of a directory are meant: all of a `<fileset>` but its `dir`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{Choice, Context, Effect, Element, Error, Result, bail, paths};
use rant_platform::conventions::IS_DOS_LIKE;
use rayon::slice::ParallelSliceMut;

use super::scope::{Rules, Scope};
use super::walk::Found;
use crate::fallible::try_all;
use crate::patterns::{DefaultExcludes, Pattern, PatternSet, Patterns};
use crate::resource::{Resource, java_compare};
use crate::selectors::{FileSelector, narrow};

/// Patterns and selectors that pick files. A task that is an implicit fileset flattens this.
#[derive(Element, Clone)]
#[non_exhaustive]
pub struct FileSelection {
    /// The patterns.
    #[element(flatten)]
    pub patterns: PatternSet,
    /// Whether to leave out the files of version control and the backups of editors.
    #[element(default = "true")]
    pub default_excludes: bool,
    /// Whether letter case matters in the patterns.
    #[element(default = "true")]
    pub case_sensitive: bool,
    /// Whether symbolic links are followed. If not, they are left out.
    #[element(default = "true")]
    pub follow_symlinks: bool,
    /// Selectors, all of which must select a file.
    #[element(nested)]
    pub selectors: Vec<Arc<dyn FileSelector>>,
}

/// Everything but the default excludes.
impl Default for FileSelection {
    fn default() -> Self {
        Self {
            patterns: PatternSet::default(),
            default_excludes: true,
            case_sensitive: true,
            follow_symlinks: true,
            selectors: Vec::new(),
        }
    }
}

/// What a [`FileSelection`] found in a directory. Each list is sorted by name.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Scan {
    /// The selected files.
    pub files: Vec<Resource>,
    /// The selected directories. The scanned one itself has the empty name.
    pub dirs: Vec<Resource>,
    /// The symbolic links that were met and not followed, but for those that are excluded.
    pub unfollowed_links: Vec<PathBuf>,
    /// Whether it is certain that nothing in the directory was left out.
    pub is_everything: bool,
}

/// The `type` of an element that takes files, directories or both.
#[derive(Choice, Clone, Copy, PartialEq)]
pub enum Wanted {
    /// Only files.
    File,
    /// Only directories.
    Dir,
    /// Both.
    Both,
}

impl Wanted {
    /// Whether `resource` is of such a kind.
    pub fn admits(self, resource: &Resource) -> bool {
        self != if resource.is_dir() { Self::File } else { Self::Dir }
    }

    /// What is wanted of a scan: first the files, then the directories.
    pub fn of(self, scan: Scan) -> Vec<Resource> {
        match self {
            Self::File => scan.files,
            Self::Dir => scan.dirs,
            Self::Both => scan.files.into_iter().chain(scan.dirs).collect(),
        }
    }
}

/// The patterns of a [`FileSelection`], ready to test names.
#[derive(Clone, Debug)]
pub struct NameFilter {
    pub(super) includes: Pattern,
    pub(super) excludes: Pattern,
}

impl NameFilter {
    /// Whether `name`, with `/` between its parts, is included and not excluded.
    pub fn matches(&self, name: &str) -> bool {
        self.includes.matches(name) && !self.excludes.matches(name)
    }
}

impl FileSelection {
    /// The same selection, with one more pattern to include.
    #[must_use]
    pub fn including(mut self, pattern: &str) -> Self {
        self.patterns.include(pattern);
        self
    }

    /// What a scan for `file` can find: just that, or else anything in its directory.
    pub fn extent_of<'a>(&self, file: &'a Path) -> &'a Path {
        let has_wildcard =
            file.file_name().is_some_and(|it| paths::to_text(it).contains(['*', '?']));
        let finds_others = has_wildcard || !self.patterns.is_empty() || !self.case_sensitive;
        file.parent().filter(|_| finds_others).unwrap_or(file)
    }

    /// Whether the buildfile gave any pattern or selector.
    pub fn is_restricted(&self) -> bool {
        !self.patterns.is_empty() || !self.selectors.is_empty()
    }

    /// The patterns, with the default excludes if they apply.
    pub fn name_filter(&self, build: &Context) -> Result<NameFilter> {
        let all = self.all_patterns(build)?;
        let [includes, excludes] = all.map(|it| Pattern::any_of(it, self.case_sensitive));
        Ok(NameFilter { includes, excludes })
    }

    /// The same as a test for the entries of an archive.
    pub fn entry_filter(&self, build: &Context) -> Result<impl Fn(&Resource) -> bool + use<>> {
        let all = self.all_patterns(build)?;
        let [includes, excludes] = all.map(|it| Pattern::for_entries(it, self.case_sensitive));
        Ok(move |entry: &Resource| {
            includes.matches_entry(entry.name()) && !excludes.matches_entry(entry.name())
        })
    }

    /// What is included, and what is excluded.
    fn all_patterns(&self, build: &Context) -> Result<[Vec<String>; 2]> {
        let Patterns { includes, excludes } = self.patterns.patterns(build)?;
        Ok([includes.unwrap_or_else(|| vec!["**".to_owned()]), self.all_excludes(excludes, build)])
    }

    fn all_excludes(&self, own: Option<Vec<String>>, build: &Context) -> Vec<String> {
        let mut excludes = own.unwrap_or_default();
        if self.default_excludes {
            excludes.append(&mut build.service::<DefaultExcludes>().patterns());
        }
        excludes
    }

    /// Whether all the selectors select `file`.
    pub fn selects(&self, file: &Resource, build: &Context) -> Result<bool> {
        try_all(&self.selectors, |it| it.selects(file, build))
    }

    /// Finds the selected files and directories in `dir`, which must exist.
    pub fn scan(&self, dir: &Path, build: &Context) -> Result<Scan> {
        self.scan_with(dir, None, build)
    }

    /// The same, for a task that uses only the files whose names end in `suffix`. It gets all, but a
    /// [`ScanObserver`](super::ScanObserver) hears only of those.
    pub fn scan_for(&self, suffix: &'static str, dir: &Path, build: &Context) -> Result<Scan> {
        self.scan_dir(dir, suffix, None, build)
    }

    pub(super) fn scan_with(
        &self,
        dir: &Path,
        max_link_repeats: Option<usize>,
        build: &Context,
    ) -> Result<Scan> {
        self.scan_dir(dir, "", max_link_repeats, build)
    }

    fn scan_dir(
        &self,
        dir: &Path,
        suffix: &'static str,
        max_link_repeats: Option<usize>,
        build: &Context,
    ) -> Result<Scan> {
        build.permit(|| Effect::Reads(dir.to_owned()))?;
        match dir.metadata() {
            Ok(found) if found.is_dir() => {}
            Ok(_) => bail!("{} is not a directory.", dir.display()),
            Err(_) => {
                let help = "create it first, or give a <fileset> `erroronmissingdir=\"false\"`";
                let error = Error::new(format_args!("{} does not exist.", dir.display()));
                return Err(error.with_help(help.to_owned()));
            }
        }
        let scope =
            Scope::new(Rules { suffix, ..self.rules(Some(dir), self.all_patterns(build)?) });
        if !self.follow_symlinks && dir.is_symlink() {
            return Ok(Scan { unfollowed_links: vec![dir.to_owned()], ..Scan::default() });
        }
        let mut found = scope.scan(max_link_repeats, build);
        if scope.filter.matches("") {
            found.dirs.push(Resource::in_dir(&dir.into(), String::new(), dir.to_owned()));
        }
        self.sift(found, build)
    }

    /// Finds what the absolute patterns select. Each resource is named by its whole path.
    pub(super) fn scan_absolute(&self, build: &Context) -> Result<Scan> {
        let Patterns { includes, excludes } = self.patterns.patterns(build)?;
        let is_absolute = |it: &String| it.starts_with(['/', '\\']) || Path::new(it).is_absolute();
        let includes = includes.into_iter().flatten().filter(is_absolute);
        let scope =
            Scope::new(self.rules(None, [includes.collect(), self.all_excludes(excludes, build)]));
        build.permit(|| Effect::Reads("/".into()))?;
        self.sift(scope.scan(None, build), build)
    }

    /// Where and for what a scan of `dir` would look.
    pub fn scope(&self, dir: &Path, build: &Context) -> Result<Scope> {
        Ok(Scope::new(self.rules(Some(dir), self.all_patterns(build)?)))
    }

    fn rules(&self, dir: Option<&Path>, patterns: [Vec<String>; 2]) -> Rules {
        let (case_sensitive, follow_links) = (self.case_sensitive, self.follow_symlinks);
        Rules { dir: dir.map(Path::to_owned), patterns, case_sensitive, follow_links, suffix: "" }
    }

    /// Puts what a walk found in order, and lets the selectors have their say.
    fn sift(&self, mut found: Found, build: &Context) -> Result<Scan> {
        found.loops.sort();
        for link in &found.loops {
            let link = link.display();
            build.warn(format_args!(
                "skipping symbolic link {link} -- too many levels of symbolic links."
            ));
        }
        found.unfollowed.append(&mut found.loops);
        found.unfollowed.sort();
        let mut is_everything = !found.left_out_any;
        for list in [&mut found.dirs, &mut found.files] {
            if IS_DOS_LIKE {
                // `\` and `/` sort differently.
                list.par_sort_by_cached_key(|it| Vec::from_iter(it.native_name().encode_utf16()));
            } else {
                list.par_sort_unstable_by(|a, b| java_compare(a.name(), b.name()));
            }
            let before = list.len();
            narrow(list, &self.selectors, |it, list| it.retain(list, build))?;
            is_everything &= list.len() == before;
        }
        let Found { files, dirs, unfollowed, .. } = found;
        Ok(Scan { files, dirs, unfollowed_links: unfollowed, is_everything })
    }
}
