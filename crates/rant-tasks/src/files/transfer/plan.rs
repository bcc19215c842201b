//! Which sources go where.

use std::collections::HashMap;
use std::mem::take;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use rant_engine::{Context, Error, Result, bail, java_order, paths};
use rant_incremental::Copies;
use rant_types::freshness::{self, Derivation, GRANULARITY};
use rant_types::resource::Resource;

use super::Transfer;
use super::sources::{Group, Sources};
use crate::wording::counted;

/// The sources that are due, each with its destinations.
#[derive(Default)]
pub(crate) struct Plan {
    /// The directory that the log names as the destination.
    pub(crate) dir: PathBuf,
    pub(crate) files: Vec<Derivation>,
    pub(crate) dirs: Vec<Derivation>,
    /// The sources that are not plain files.
    pub(crate) others: Vec<Derivation>,
    /// The directories that go as they are, with all that is in them.
    pub(crate) whole_dirs: Vec<PathBuf>,
    /// The record of an incremental build.
    pub(crate) copies: Option<Copies>,
}

impl Transfer {
    pub(crate) fn plan(&self, build: &Context) -> Result<Plan> {
        self.validate()?;
        match (&self.to_file, &self.to_dir) {
            (Some(to_file), _) => self.plan_single(to_file, build),
            (_, Some(to_dir)) => self.plan_into(to_dir, self.sources(build)?, build),
            _ => bail!("One of tofile or todir must be set."),
        }
    }

    pub(crate) fn validate(&self) -> Result<()> {
        if self.file.is_none() && self.collections.is_empty() {
            bail!("Specify at least one source--a file or a resource collection.");
        }
        if self.to_file.is_some() && self.to_dir.is_some() {
            bail!("Only one of tofile and todir may be set.");
        }
        if self.file.as_deref().is_some_and(Path::is_dir) {
            let help = "put <fileset dir=\"…\"/> inside the task, in place of `file`".to_owned();
            return Err(
                Error::new("Use a resource collection to copy directories.").with_help(help)
            );
        }
        Ok(())
    }

    fn plan_single(&self, to_file: &Path, build: &Context) -> Result<Plan> {
        let dir = to_file.parent().unwrap_or(to_file).to_owned();
        let mut plan = Plan { dir, ..Plan::default() };
        let mut sources = Vec::from_iter(self.file.clone().map(Resource::from_file));
        for collection in &self.collections {
            match collection.resources(build) {
                Ok(mut resources) => sources.append(&mut resources),
                Err(error) => return self.missing(error, build).map(|()| plan),
            }
        }
        if sources.len() > 1 || self.collections.len() > 1 {
            let help = "use `todir`, or join the files with <concat>".to_owned();
            let error = Error::new("Cannot concatenate multiple files into a single file.");
            return Err(error.with_help(help));
        }
        let job = sources.pop().map(|source| single(source, to_file.to_owned()));
        plan.copies = self.recall(to_file, job.iter().filter(|it| it.source.exists()), build)?;
        match job {
            None => {
                let error = Error::new("Cannot perform operation from directory to file.");
                let help = "the collection is empty, and `tofile` needs one source".to_owned();
                self.missing(error.with_help(help), build)?;
            }
            Some(job) if job.source.file().is_some() => self.add_single(job, &mut plan, build)?,
            Some(job) => plan.others.push(job),
        }
        Ok(plan)
    }

    fn add_single(&self, job: Derivation, plan: &mut Plan, build: &Context) -> Result<()> {
        let (source, target) = (&job.source, &job.targets[0]);
        if !source.exists() {
            let error = Error::new(format_args!("Warning: Could not find file {source} to copy."));
            return self.missing(error, build);
        }
        let granularity = self.granularity.unwrap_or(GRANULARITY);
        let by_age = || freshness::is_due(source, target, granularity, build);
        if self.overwrite == Some(true) || plan.verdict(target).or_else(by_age) {
            plan.files.push(job);
        } else {
            build.verbose(format_args!("{source} omitted as {target} is up to date."));
        }
        Ok(())
    }

    pub(crate) fn plan_into(
        &self,
        to_dir: &Path,
        mut sources: Sources,
        build: &Context,
    ) -> Result<Plan> {
        let whole_dirs = take(&mut sources.whole_dirs);
        let mut plan = Plan { dir: to_dir.to_owned(), whole_dirs, ..Plan::default() };
        let own_file = self.file.clone().map(Resource::from_file).map(|source| {
            let target = paths::join(to_dir, source.name());
            single(source, target)
        });
        let to_dir = Arc::from(to_dir);
        // Where two sources have one destination, this order decides which of them gets there.
        java_order::as_hash_set_of_files(&mut sources.groups, |group| {
            group.base.as_deref().unwrap_or(Path::new("/NULL_FILE"))
        });
        let mut groups = Vec::new();
        for Group { files, dirs, .. } in sources.groups {
            let map = |sources| self.mapped(sources, &to_dir, file_target, build);
            groups.push((map(files)?, self.include_empty_dirs.then(|| map(dirs)).transpose()?));
        }
        if !self.mapping.is_set() && !self.flatten {
            sources.others.iter().try_for_each(|it| stays_inside(it, &to_dir))?;
        }
        let others = self.mapped(sources.others, &to_dir, resource_target, build)?;
        let in_groups =
            groups.iter().flat_map(|(files, dirs)| files.iter().chain(dirs.iter().flatten()));
        let all = own_file.iter().filter(|it| it.source.exists()).chain(in_groups).chain(&others);
        plan.copies = self.recall(&to_dir, all, build)?;

        own_file.map(|job| self.add_single(job, &mut plan, build)).transpose()?;
        for (files, dirs) in groups {
            let due = |jobs| self.due(jobs, &plan, &to_dir, file_target, build);
            let (mut files, dirs) = (due(files), dirs.map(due));
            plan.files.append(&mut files);
            plan.dirs.extend(dirs.into_iter().flatten());
        }
        if self.collections.len() > 1 || self.file.is_some() || !self.has_only_file_sets() {
            plan.files = once_each(plan.files);
            plan.dirs = once_each(plan.dirs);
        }
        if !others.is_empty() {
            plan.others = self.due(others, &plan, &to_dir, resource_target, build);
            // Content that has no name, and got none from a mapper, has nowhere to go.
            let is_nameless = |target: &Resource| target.name().is_empty();
            plan.others.retain(|job| job.source.is_dir() || !job.targets.iter().all(is_nameless));
        }
        Ok(plan)
    }

    pub(super) fn has_only_file_sets(&self) -> bool {
        self.collections.iter().all(|it| it.as_file_set().is_some())
    }

    /// Finds the destinations of `sources`.
    fn mapped(
        &self,
        sources: Vec<Resource>,
        to_dir: &Arc<Path>,
        target_in: TargetIn,
        build: &Context,
    ) -> Result<Vec<Derivation>> {
        let target = |name: String| {
            if is_ambiguous(&name) {
                let path = paths::resolve(to_dir, &name);
                Resource::in_dir(to_dir, name, path)
            } else {
                target_in(to_dir, name)
            }
        };
        let mut jobs = Vec::with_capacity(sources.len());
        for source in sources {
            let name = source.name();
            let names = match name.trim_end_matches('/').rsplit('/').next() {
                Some(last) if self.flatten && !self.mapping.is_set() => vec![last.to_owned()],
                _ => self.mapping.map_resource(&source, build)?,
            };
            jobs.push(Derivation { targets: names.into_iter().map(target).collect(), source });
        }
        Ok(jobs)
    }

    /// Keeps the `jobs` that are due.
    fn due(
        &self,
        mut jobs: Vec<Derivation>,
        plan: &Plan,
        to_dir: &Arc<Path>,
        target_in: TargetIn,
        build: &Context,
    ) -> Vec<Derivation> {
        if self.overwrite == Some(true) {
            jobs.retain(|job| !job.targets.is_empty());
        } else {
            let granularity = self.granularity.unwrap_or(GRANULARITY);
            jobs = plan.keep_due(jobs, |jobs| freshness::out_of_date(jobs, granularity, build));
        }
        for Derivation { targets, .. } in &mut jobs {
            if !self.enable_multiple_mappings {
                targets.truncate(1);
            }
            for it in targets.iter_mut().filter(|it| is_ambiguous(it.name())) {
                *it = target_in(to_dir, it.name().trim_start_matches('/').to_owned());
            }
        }
        jobs
    }
}

impl Plan {
    pub(crate) fn report_dirs(&self, verb: &str, created: usize, build: &Context) {
        if created > 0 {
            let [all, created] =
                [self.dirs.len(), created].map(|it| counted(it, "empty directory"));
            build.info(format_args!("{verb} {all} to {created} under {}", self.dir.display()));
        }
    }
}

type TargetIn = fn(&Arc<Path>, String) -> Resource;

fn single(source: Resource, target: PathBuf) -> Derivation {
    Derivation { source, targets: vec![Resource::from_file(target)] }
}

/// Ant looks for such a target where a buildfile's name would point, but may write it elsewhere.
fn is_ambiguous(name: &str) -> bool {
    name.starts_with('/') || name.contains('\\')
}

/// Where a file goes. A `\` is a part of its name, unless the system says otherwise.
fn file_target(to_dir: &Arc<Path>, name: String) -> Resource {
    let mut path = paths::join(to_dir, &name);
    if name.is_empty() || name.ends_with('/') || name.contains("//") {
        path = path.components().collect();
    }
    Resource::in_dir(to_dir, name, path)
}

/// Where any other resource goes. Both `/` and `\` separate, and `..` is resolved.
fn resource_target(to_dir: &Arc<Path>, name: String) -> Resource {
    let path = paths::resolve(to_dir, name.trim_start_matches(['/', '\\']));
    Resource::in_dir(to_dir, name, path)
}

/// A source that is listed twice keeps its first place, and its last destinations.
fn once_each(jobs: Vec<Derivation>) -> Vec<Derivation> {
    let (mut places, mut kept) = (HashMap::new(), Vec::<Derivation>::new());
    for job in jobs {
        let place = *places.entry(job.source.to_string()).or_insert(kept.len());
        match kept.get_mut(place) {
            Some(earlier) => *earlier = job,
            None => kept.push(job),
        }
    }
    kept
}

/// The name of an archive's entry is not the buildfile's to vouch for.
fn stays_inside(source: &Resource, to_dir: &Path) -> Result<()> {
    let name = paths::resolve(Path::new(""), source.name().trim_start_matches(['/', '\\']));
    let leaves =
        matches!(name.components().next(), Some(Component::ParentDir | Component::Prefix(_)));
    if source.file().is_none() && leaves {
        let help = "if that is meant, say so with an <identitymapper/>".to_owned();
        let message = format!("{source} would land outside of {}", to_dir.display());
        return Err(Error::new(message).with_help(help));
    }
    Ok(())
}
