//! `<uptodate>`: tells whether targets are no older than their sources.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{Context, Effects, Element, HasEffects, Result, Task, bail, paths};
use rant_incremental::have_sources_changed;
use rant_types::collections::{FileSet, ResourceCollection, Union};
use rant_types::conditions::Condition;
use rant_types::freshness::{self, Derivation, GRANULARITY};
use rant_types::mappers::Mapping;
use rant_types::resource::Resource;

/// Sets a property if the targets exist and are no older than their sources. It is also a
/// condition.
#[derive(Element)]
pub(super) struct UpToDate {
    /// The property to set.
    property: Option<String>,
    /// The value to give it.
    #[element(default = "true")]
    value: String,
    /// A single source.
    src_file: Option<PathBuf>,
    /// The target of all the sources, unless a mapper gives each its own.
    target_file: Option<PathBuf>,
    /// Sources. The names that a mapper makes of them are relative to the same directory.
    #[element(child)]
    src_files: Vec<FileSet>,
    /// Sources of any kind.
    #[element(child)]
    src_resources: Vec<Union>,
    #[element(flatten)]
    mapping: Mapping,
}

impl Task for UpToDate {
    fn effects(&self, build: &Context) -> Effects {
        Effects::none().reads_inputs().and(HasEffects::effects(self, build)).sets(&self.property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let Some(property) = &self.property else { bail!("property attribute is required.") };
        if !self.holds(build)? {
            return Ok(());
        }
        match self.target_file.as_ref().filter(|_| !self.mapping.is_set()) {
            Some(file) => build.verbose(format_args!("File \"{}\" is up-to-date.", file.display())),
            None => build.verbose("All target files are up-to-date."),
        }
        build.set_property(property, self.value.clone())
    }
}

/// A mapper's targets start from the directory of a file set. Other sources may have absolute names.
impl HasEffects for UpToDate {
    fn effects(&self, _: &Context) -> Effects {
        if !self.mapping.is_set() {
            return Effects::none();
        }
        let mut dirs: Vec<_> = self.src_files.iter().filter_map(|set| set.dir().ok()).collect();
        if self.src_file.is_some() || !self.src_resources.is_empty() {
            dirs.push(Effects::anywhere());
        }
        Effects::none().reads(Vec::from_iter(dirs.iter().map(|it| self.mapping.targets_from(it))))
    }
}

impl Condition for UpToDate {
    fn holds(&self, build: &Context) -> Result<bool> {
        let has_changed = have_sources_changed(|| self.all_derivations(&build.muted()), build);
        Ok(self.holds_by_age(build)? && !has_changed)
    }
}

impl UpToDate {
    fn holds_by_age(&self, build: &Context) -> Result<bool> {
        // As in Ant, `<srcresources>` that hold nothing count as absent.
        let mut sources = Vec::new();
        for union in &self.src_resources {
            sources.append(&mut union.resources(build)?);
        }
        self.validate(!self.src_files.is_empty() || !sources.is_empty())?;
        let target = self.target_file.clone().map(Resource::from_file);
        if let Some(target) = target.as_ref().filter(|it| !it.exists()) {
            build.verbose(format_args!("The targetfile \"{target}\" does not exist."));
            return Ok(false);
        }
        let target = target.as_ref();
        if let Some(file) = &self.src_file {
            return self.is_file_fresh(file, target, build);
        }
        for set in &self.src_files {
            if !self.are_fresh(set.resources(build)?, target, set.dir()?, build)? {
                return Ok(false);
            }
        }
        Ok(sources.is_empty() || self.are_fresh(sources, target, build.base_dir(), build)?)
    }

    fn all_derivations(&self, build: &Context) -> Result<Vec<Derivation>> {
        let target = self.target_file.clone().map(Resource::from_file);
        let mut others = Vec::from_iter(self.src_file.clone().map(Resource::from_file));
        for union in &self.src_resources {
            others.append(&mut union.resources(build)?);
        }
        let mut all = self.derivations(others, target.as_ref(), build.base_dir(), build)?;
        for set in &self.src_files {
            all.append(&mut self.derivations(
                set.resources(build)?,
                target.as_ref(),
                set.dir()?,
                build,
            )?);
        }
        Ok(all)
    }

    fn is_file_fresh(
        &self,
        file: &Path,
        target: Option<&Resource>,
        build: &Context,
    ) -> Result<bool> {
        let source = Resource::from_file(file.to_owned()).renamed(paths::to_text(file).into());
        if !source.exists() {
            bail!("{source} not found.");
        }
        let is_fresh = match target.filter(|_| !self.mapping.is_set()) {
            Some(target) => !freshness::is_out_of_date(&source, target, 0),
            None => self.are_fresh(vec![source], target, build.base_dir(), build)?,
        };
        if !is_fresh {
            build.verbose(format_args!("{} is newer than (one of) its target(s).", file.display()));
        }
        Ok(is_fresh)
    }

    /// Compares each source with what the mapper names in `dir`, or else with `target`.
    fn are_fresh(
        &self,
        sources: Vec<Resource>,
        target: Option<&Resource>,
        dir: &Path,
        build: &Context,
    ) -> Result<bool> {
        let all = self.derivations(sources, target, dir, build)?;
        Ok(freshness::out_of_date(all, GRANULARITY, build).is_empty())
    }

    fn derivations(
        &self,
        sources: Vec<Resource>,
        target: Option<&Resource>,
        dir: &Path,
        build: &Context,
    ) -> Result<Vec<Derivation>> {
        let dir = Arc::from(dir);
        let in_dir =
            |name: String| Resource::in_dir(&dir, name.clone(), paths::resolve(&dir, &name));
        let mut all = Vec::with_capacity(sources.len());
        for source in sources {
            let targets = match self.mapping.mapper() {
                Some(mapper) => {
                    mapper.map(&source.native_name(), build)?.into_iter().map(in_dir).collect()
                }
                None => Vec::from_iter(target.cloned()),
            };
            all.push(Derivation { source, targets });
        }
        Ok(all)
    }

    fn validate(&self, has_nested: bool) -> Result<()> {
        match (&self.src_file, has_nested) {
            (None, false) => bail!(
                "At least one srcfile or a nested <srcfiles> or <srcresources> element must be set."
            ),
            (Some(_), true) => bail!(
                "Cannot specify both the srcfile attribute and a nested <srcfiles> or \
                 <srcresources> element."
            ),
            _ if self.target_file.is_none() && !self.mapping.is_set() => {
                bail!("The targetfile attribute or a nested mapper element must be set.")
            }
            _ => Ok(()),
        }
    }
}
