//! `<sync>`: makes a directory hold exactly the resources of collections.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use rant_engine::{Context, Effects, Element, Result, Task};
use rant_types::collections::{Collection, FileSelection};
use rant_types::patterns::Pattern;
use rant_types::resource::Resource;

use super::removal::{is_empty_dir, remove};
use super::transfer::Transfer;
use crate::wording::{counted, reason};

/// Copies what is out of date into a directory, and removes from it whatever has no source.
#[derive(Element)]
pub(super) struct Synchronize {
    /// The directory to bring in line.
    to_dir: PathBuf,
    /// Whether a file is replaced even if it is no older than its source.
    overwrite: bool,
    /// Whether empty directories are copied and kept.
    include_empty_dirs: bool,
    /// Whether a missing source or a failure stops the build.
    #[element(default = "true")]
    fail_on_error: bool,
    /// Whether to name each file that is copied.
    verbose: bool,
    /// By how many milliseconds a source must be newer than its copy; 1000 if absent.
    granularity: Option<i64>,
    /// What stays in the directory although it has no source.
    #[element(child)]
    preserve_in_target: Option<Preserved>,
    /// The sources.
    #[element(nested)]
    collections: Vec<Collection>,
}

/// What stays in the directory although it has no source.
#[derive(Element)]
struct Preserved {
    /// Whether the directories that this selects stay even if they are empty. The default is the
    /// task's `includeemptydirs`.
    #[element(beside_refid = Counts)]
    preserve_empty_dirs: Option<bool>,
    /// Has no effect, as in Ant: the directory is there by then.
    #[element(name = "erroronmissingdir", beside_refid = Unused)]
    _error_on_missing_dir: Option<bool>,
    #[element(flatten)]
    selection: FileSelection,
}

impl Task for Synchronize {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads_inputs().writes(&self.to_dir).removes(&self.to_dir)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let transfer = Transfer {
            to_dir: Some(self.to_dir.clone()),
            overwrite: Some(self.overwrite),
            preserve_last_modified: true,
            skips_missing: true,
            include_empty_dirs: self.include_empty_dirs,
            fail_on_error: self.fail_on_error,
            verbose: self.verbose,
            granularity: self.granularity,
            collections: self.collections.clone(),
            ..Transfer::default()
        };
        transfer.validate()?;
        let was_bare = !self.to_dir.is_dir() || is_empty_dir(&self.to_dir, build);
        let sources = transfer.sources(build)?;
        let wanted: HashSet<_> =
            sources.names().map(|it| it.trim_matches('/').to_owned()).collect();
        transfer.copy(&transfer.plan_into(&self.to_dir, sources, build)?, build)?;
        if was_bare { Ok(()) } else { self.tidy(&wanted, build) }
    }
}

impl Synchronize {
    fn tidy(&self, wanted: &HashSet<String>, build: &Context) -> Result<()> {
        let mut everything = FileSelection::default();
        everything.default_excludes = false;
        let mut found = everything.scan(&self.to_dir, build)?;
        found.dirs.retain(|dir| !dir.name().is_empty());
        found.dirs.reverse();

        let files = remove_each(&self.orphans(&found.files, wanted, build)?, build);
        let dirs = remove_each(&self.orphans(&found.dirs, wanted, build)?, build);
        self.report(dirs, "dangling directory", build);
        self.report(files, "dangling file", build);
        self.remove_empty(&found.dirs, build)
    }

    /// Removes the empty ones of `dirs`, as `includeemptydirs` and `preserveemptydirs` ask.
    fn remove_empty(&self, dirs: &[Resource], build: &Context) -> Result<()> {
        let preserved = self.preserve_in_target.as_ref();
        let opposite = Some(!self.include_empty_dirs);
        let exceptions = match preserved.filter(|it| it.preserve_empty_dirs == opposite) {
            Some(Preserved { selection, .. }) => selection.scan(&self.to_dir, build)?.dirs,
            None if self.include_empty_dirs => return Ok(()),
            None => Vec::new(),
        };
        let exceptions: HashSet<_> = exceptions.iter().map(Resource::name).collect();
        let stays = |dir: &&Resource| self.include_empty_dirs != exceptions.contains(dir.name());
        let unwanted = dirs.iter().filter(|dir| !stays(dir)).filter_map(Resource::file);
        let unwanted: Vec<_> = unwanted.filter(|dir| dir.exists()).collect();
        self.report(remove_each(&unwanted, build), "empty directory", build);
        Ok(())
    }

    /// Those of `found` that have no source and are not preserved.
    fn orphans<'a>(
        &self,
        found: &'a [Resource],
        wanted: &HashSet<String>,
        build: &Context,
    ) -> Result<Vec<&'a Path>> {
        let default = FileSelection::default();
        let selection = self.preserve_in_target.as_ref().map_or(&default, |it| &it.selection);
        let patterns = selection.patterns.patterns(build)?;
        let [includes, excludes] = [patterns.includes, patterns.excludes]
            .map(|patterns| patterns.map(|it| Pattern::any_of(it, selection.case_sensitive)));
        let mut orphans = Vec::new();
        for resource in found.iter().filter(|it| !wanted.contains(it.name())) {
            // Ant turns the patterns inside out, so any one of them is enough to keep a file.
            let mut stays = includes.as_ref().is_some_and(|it| it.matches(resource.name()))
                || excludes.as_ref().is_some_and(|it| !it.matches(resource.name()));
            for selector in &selection.selectors {
                stays = stays || selector.selects(resource, build)?;
            }
            orphans.extend(resource.file().filter(|_| !stays));
        }
        Ok(orphans)
    }

    fn report(&self, count: usize, noun: &str, build: &Context) {
        let dir = self.to_dir.display();
        match count {
            0 => build.verbose(format_args!("NO {noun} to remove from {dir}")),
            _ => build.info(format_args!("Removed {} from {dir}", counted(count, noun))),
        }
    }
}

/// Removes the files and the directories that are empty by their turn, and counts them.
fn remove_each(paths: &[&Path], build: &Context) -> usize {
    let mut count = 0;
    for path in paths.iter().filter(|path| !path.is_dir() || is_empty_dir(path, build)) {
        match remove(path, build) {
            Ok(()) => count += 1,
            Err(cause) => {
                build.remark(format_args!(
                    "{} was not removed: {}",
                    path.display(),
                    reason(&cause)
                ));
            }
        }
    }
    count
}
