//! Reads a project's own buildfile, and runs its top level.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_platform::conventions::{IS_DOS_LIKE, slashes};

use crate::buildfile::Buildfile;
use crate::header::Header;
use crate::problem::Problem;
use crate::targets::Extension;
use crate::{At, Context, Error, Level, Node, Observation, Result, Shown, Target, paths};

/// What a project remembers while its top level runs.
#[derive(Default)]
pub(crate) struct Loading {
    pub(crate) seen: HashSet<String>,
    pub(crate) extensions: Vec<Extension>,
}

impl Context {
    /// Reads the project's buildfile and runs its top-level tasks.
    pub fn load(&self, file: &Path) -> Result<()> {
        let file = paths::normalize(&std::path::absolute(file).at(file)?);
        let file_name = paths::to_text(&file).into_owned();
        self.set_user_property("ant.file", file_name.as_str());
        self.set_user_property("ant.file.type", "file");
        let address = slashes(format!("{}{file_name}", if IS_DOS_LIKE { "/" } else { "" }));
        self.verbose(format_args!("parsing buildfile {file_name} with URI = file:{address}"));
        let buildfile = self.project.engine.buildfiles.read(&file, self)?;
        self.tolerate(&buildfile.faults)?;

        let name = buildfile.attribute("name").map(str::to_owned);
        let default_target = buildfile.attribute("default").filter(|name| !name.is_empty());
        if let Some(target) = default_target {
            self.set_user_property("ant.project.default-target", target);
        }
        if let Some(name) = &name {
            self.set_user_property("ant.project.name", name.as_str());
        }
        self.announce(&buildfile, &file_name, "file");
        let base_dir = self.choose_base_dir(&buildfile, &file)?;
        let default_target = default_target.map(str::to_owned);
        let header = Header { name, default_target, file, base_dir };
        if !self.project.headers.start(header) {
            return Err(Error::new("the project is already loaded"));
        }

        *self.project.targets.write() = Arc::clone(&buildfile.targets);
        if self.logs(Level::Debug) {
            self.debug(" +Target: ");
            buildfile.targets.iter().for_each(|target| self.log_new_target(target));
        }
        let mut loading = self.project.loading.lock();
        loading.seen.insert(file_name);
        loading.extensions.extend(buildfile.targets.extending().flat_map(|it| it.extensions(None)));
        drop(loading);

        if buildfile.attribute("id").is_some() {
            self.identify(&buildfile.document.root)?;
        }
        self.run_top_level(&buildfile)?;
        let extensions = std::mem::take(&mut self.project.loading.lock().extensions);
        extensions.iter().try_for_each(|extension| extension.apply(self))
    }

    pub(crate) fn run_top_level(&self, buildfile: &Buildfile) -> Result<()> {
        buildfile.identified.iter().try_for_each(|target| self.identify(target))?;
        buildfile.top_level.run(&self.scoped())
    }

    /// Makes the `id` of a target or project a reference, which shows as its name.
    fn identify(&self, node: &Arc<Node>) -> Result<()> {
        let name = node.attribute("name").unwrap_or_default().to_owned();
        self.configure(node, &Shown(name).into_definition()).map(drop)
    }

    pub(crate) fn log_new_target(&self, target: &Target) {
        self.debug(format_args!(" +Target: {}", target.name()));
    }

    /// Sets `ant.file.NAME`, and warns as Ant does about entities written as URLs.
    pub(crate) fn announce(&self, buildfile: &Buildfile, file: &str, kind: &str) {
        self.observe(Observation::Loading(&buildfile.document.root));
        for entity in &buildfile.document.external_files {
            if let Some(path) =
                entity.system_id.strip_prefix("file:").filter(|it| !it.starts_with('/'))
            {
                self.warn(format_args!(
                    "Warning: '{}' in {file} should be expressed simply as '{path}' for \
                     compliance with other XML tools",
                    entity.system_id
                ));
            }
        }
        if let Some(name) = buildfile.attribute("name") {
            self.set_user_property(&format!("ant.file.{name}"), file);
            self.set_user_property(&format!("ant.file.type.{name}"), kind);
        }
    }

    fn choose_base_dir(&self, buildfile: &Buildfile, file: &Path) -> Result<PathBuf> {
        let base_dir = match self.property("basedir")? {
            Some(given) => {
                let given = paths::resolve(Path::new(""), &given);
                paths::normalize(&std::path::absolute(Path::new(".").join(&given)).at(&given)?)
            }
            None => {
                let beside = file.parent().unwrap_or(file);
                paths::resolve(beside, buildfile.attribute("basedir").unwrap_or_default())
            }
        };
        if !base_dir.is_dir() {
            let problem =
                if base_dir.exists() { Problem::BaseDirIsFile } else { Problem::MissingBaseDir };
            return Err(problem(&base_dir).about(&buildfile.document.root.location));
        }
        self.settle_base_dir(&paths::to_text(&base_dir));
        self.verbose(format_args!("Project base dir set to: {}", base_dir.display()));
        Ok(base_dir)
    }
}
