//! `<dependset>`: removes targets that are older than any of their sources.

use std::collections::HashSet;
use std::time::UNIX_EPOCH;

use rant_engine::{Context, Effects, Element, Error, Result, Task, bail};
use rant_types::collections::{FileList, FileSet, Path, ResourceCollection, Union};
use rant_types::freshness::{GRANULARITY, is_out_of_date, warn_of_future};
use rant_types::resource::Resource;

use super::idle_patterns::IdlePatterns;
use super::removal::{is_empty_dir, remove};
use crate::wording::{detail, java_date, reason};

/// Removes all targets if one of them is older than a source, or if a target or source is missing.
#[derive(Element)]
pub(super) struct DependSet {
    /// Whether to name what is removed, and why.
    verbose: bool,
    /// Sources of any kind.
    #[element(child)]
    sources: Vec<Union>,
    /// Sources that exist.
    #[element(child)]
    src_file_set: Vec<FileSet>,
    /// Sources that must exist.
    #[element(child)]
    src_file_list: Vec<FileList>,
    /// Targets of any kind of file collection.
    #[element(child)]
    targets: Vec<Path>,
    /// Targets that exist. The directory may be missing.
    #[element(child)]
    target_file_set: Vec<FileSet>,
    /// Targets that must exist.
    #[element(child)]
    target_file_list: Vec<FileList>,
    #[element(flatten)]
    idle_patterns: IdlePatterns,
}

impl Task for DependSet {
    fn effects(&self, build: &Context) -> Effects {
        if !self.targets.is_empty() {
            // Inputs do not tell the targets in a path from the sources.
            return Effects::none().removes_inputs();
        }
        let dirs: Vec<_> = self.target_file_set.iter().filter_map(|set| set.dir().ok()).collect();
        let listed = self.target_file_list.iter().flat_map(|it| it.resources(build)).flatten();
        let files: Vec<_> = listed.filter_map(|it| Some(it.file()?.to_owned())).collect();
        Effects::none().reads_inputs().removes(dirs).removes(files)
    }

    fn run(&self, build: &Context) -> Result<()> {
        if self.sources.len() + self.src_file_set.len() + self.src_file_list.len() == 0 {
            bail!("At least one set of source resources must be specified");
        }
        if self.targets.len() + self.target_file_set.len() + self.target_file_list.len() == 0 {
            bail!("At least one set of target files must be specified");
        }
        self.idle_patterns.remark_if_given(build);
        let sources = self
            .sources
            .iter()
            .map(|it| it.resources(build))
            .chain(self.src_file_set.iter().map(|it| it.resources(build)))
            .chain(self.src_file_list.iter().map(|it| it.resources(build)));
        let may_scan = |set: &&FileSet| set.dir().map_or(true, |dir| dir.exists());
        let targets = self
            .targets
            .iter()
            .map(|it| it.resources(build))
            .chain(self.target_file_set.iter().filter(may_scan).map(|it| it.resources(build)))
            .chain(self.target_file_list.iter().map(|it| it.resources(build)));
        let (sources, targets) = (distinct(sources)?, distinct(targets)?);
        if sources.is_empty() || targets.is_empty() || self.are_fresh(&sources, &targets, build) {
            return Ok(());
        }
        build.verbose("Deleting all target files.");
        let mut files: Vec<_> = targets.iter().filter_map(Resource::file).collect();
        for file in &files {
            build.log(detail(self.verbose), format_args!("Deleting {}", file.display()));
        }
        // This puts a directory's content before it.
        files.sort_by(|a, b| b.cmp(a));
        for file in files.into_iter().filter(|it| !it.is_dir() || is_empty_dir(it, build)) {
            remove(file, build).map_err(|cause| {
                Error::new(format_args!("Unable to delete file {}", file.display()))
                    .with_help(reason(&cause))
            })?;
        }
        Ok(())
    }
}

impl DependSet {
    fn are_fresh(&self, sources: &[Resource], targets: &[Resource], build: &Context) -> bool {
        let say = |resource: &Resource, what| {
            let time = java_date(resource.modified().unwrap_or(UNIX_EPOCH), build);
            let message = format!("{} is {what}, modified at {time}", resource.to_long_string());
            build.log(detail(self.verbose), message);
        };
        warn_of_future(targets, GRANULARITY, build);
        let oldest = targets.iter().min_by_key(|it| it.modified());
        let Some(oldest) = oldest.filter(|_| self.all_exist(targets, "target", build)) else {
            return false;
        };
        say(oldest, "oldest target file");

        warn_of_future(sources, GRANULARITY, build);
        let newest = sources.iter().rev().max_by_key(|it| it.modified());
        let Some(newest) = newest.filter(|_| self.all_exist(sources, "source", build)) else {
            return false;
        };
        say(newest, "newest source");
        newest.modified().is_none() || !is_out_of_date(newest, oldest, 0)
    }

    fn all_exist(&self, resources: &[Resource], role: &str, build: &Context) -> bool {
        let missing: Vec<_> = resources.iter().filter(|it| !it.exists()).collect();
        if !missing.is_empty() {
            build.verbose(format_args!("{} nonexistent {role}s", missing.len()));
        }
        for resource in missing.iter().filter(|_| self.verbose) {
            build.info(format_args!("Expected {role} {} is missing.", resource.to_long_string()));
        }
        missing.is_empty()
    }
}

fn distinct(lists: impl Iterator<Item = Result<Vec<Resource>>>) -> Result<Vec<Resource>> {
    let (mut all, mut seen) = (lists.collect::<Result<Vec<_>>>()?.concat(), HashSet::new());
    all.retain(|resource| resource.file().is_none_or(|file| seen.insert(file.to_owned())));
    Ok(all)
}
