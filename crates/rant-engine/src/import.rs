//! Brings buildfiles into a project: its own, and those that it imports or includes.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::buildfile::Buildfile;
use crate::problem::Problem;
use crate::project::Header;
use crate::targets::Extension;
use crate::{At, Context, Error, Level, OnMissing, Result, Target, paths};

/// How another file's targets are named.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImportMode {
    /// By their own names where those are free, and with a prefix too.
    Import,
    /// With a prefix only, in their `depends` as well.
    Include,
}

/// How to bring in another buildfile.
#[derive(Clone, Copy, Debug)]
pub struct Import<'a> {
    /// Import or include.
    pub mode: ImportMode,
    /// The prefix for its targets, if not the name of its project.
    pub prefix: Option<&'a str>,
    /// What stands between the prefix and a target's name.
    pub separator: &'a str,
}

/// The prefix in force while an imported file's top level runs.
pub(crate) struct Prefix {
    name: String,
    separator: String,
    mode: ImportMode,
}

impl Prefix {
    fn apply(&self, name: &str) -> String {
        format!("{}{}{name}", self.name, self.separator)
    }
}

/// What a project remembers while its top level runs.
#[derive(Default)]
pub(crate) struct Loading {
    seen: HashSet<String>,
    extensions: Vec<Extension>,
}

impl Context {
    /// Reads the project's buildfile and runs its top-level tasks.
    pub fn load(&self, file: &Path) -> Result<()> {
        let file = paths::normalize(&std::path::absolute(file).at(file)?);
        let file_name = paths::to_text(&file).into_owned();
        self.set_user_property("ant.file", file_name.as_str());
        self.set_user_property("ant.file.type", "file");
        self.verbose(format_args!("parsing buildfile {file_name} with URI = file:{file_name}"));
        let buildfile = self.project.engine.buildfiles.read(&file)?;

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
        self.project.header.set(header).map_err(|_| Error::new("the project is already loaded"))?;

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

    /// Imports or includes a file, and runs its top-level tasks.
    pub fn import_file(&self, file: &Path, import: Import<'_>) -> Result<()> {
        self.import(&paths::to_text(file), "file", import, || {
            self.project.engine.buildfiles.read(file)
        })
    }

    /// Like [`Self::import_file`], for a buildfile that is not a file of its own.
    pub fn import_url(&self, url: &str, content: &[u8], import: Import<'_>) -> Result<()> {
        self.import(url, "url", import, || {
            Ok(Arc::new(Buildfile::new(rant_xml::parse_bytes(content, url, None)?)?))
        })
    }

    /// Makes an extension point depend on `target` once the top level has run.
    pub fn extend_later(&self, point: &str, target: &str, on_missing: OnMissing) {
        let included = self.prefix.as_deref().filter(|prefix| prefix.mode == ImportMode::Include);
        self.project.loading.lock().extensions.push(Extension {
            point: point.to_owned(),
            included_point: included.map(|prefix| prefix.apply(point)),
            target: included.map_or(target.to_owned(), |prefix| prefix.apply(target)),
            on_missing,
            location: self.location().cloned(),
        });
    }

    fn import(
        &self,
        name: &str,
        kind: &str,
        import: Import<'_>,
        read: impl FnOnce() -> Result<Arc<Buildfile>>,
    ) -> Result<()> {
        let is_new = self.project.loading.lock().seen.insert(name.to_owned());
        if !is_new && import.mode == ImportMode::Import {
            self.log_unlabelled(
                Level::Verbose,
                format_args!("Skipped already imported file:\n   {name}\n"),
            );
            return Ok(());
        }
        let mut inside = self.deeper()?.unlabelled();
        let outcome = read().and_then(|buildfile| {
            inside.announce(&buildfile, name, kind);
            let project_name = buildfile.attribute("name").filter(|name| !name.is_empty());
            let prefix = |name: String| Prefix {
                name,
                separator: import.separator.to_owned(),
                mode: import.mode,
            };
            let outer = self.prefix.as_deref();
            inside.prefix = match import.mode {
                ImportMode::Import => {
                    import.prefix.or(outer.map(|it| &*it.name)).map(str::to_owned)
                }
                ImportMode::Include => {
                    let own = import
                        .prefix
                        .or(project_name)
                        .ok_or(Problem::IncludeWithoutPrefix(name))?;
                    Some(outer.map_or(own.to_owned(), |outer| outer.apply(own)))
                }
            }
            .map(|name| Arc::new(prefix(name)));
            // The project's name prefixes this file's targets, but not those of its own imports.
            let by_name = project_name.map(|name| prefix(name.to_owned()));
            for target in buildfile.targets.iter() {
                inside.add_imported(target, inside.prefix.as_deref().or(by_name.as_ref()));
            }
            inside.run_top_level(&buildfile)
        });
        outcome.map_err(|error| self.as_caller(error))
    }

    fn run_top_level(&self, buildfile: &Buildfile) -> Result<()> {
        buildfile.identified.iter().try_for_each(|target| self.identify(target))?;
        buildfile.top_level.run(&self.scoped())
    }

    /// Adds the running task to the calls that led to `error`.
    pub fn as_caller(&self, error: Error) -> Error {
        match self.location() {
            Some(call) => error.called_from(call),
            None => error,
        }
    }

    fn add_imported(&self, target: &Arc<Target>, prefix: Option<&Prefix>) {
        let included = prefix.filter(|prefix| prefix.mode == ImportMode::Include);
        let own = match included {
            Some(prefix) => {
                Arc::new(target.renamed(prefix.apply(target.name()), |it| prefix.apply(it)))
            }
            None => Arc::clone(target),
        };
        let is_overridden = self.project.targets.read().get(own.name()).is_some();
        if is_overridden {
            self.verbose(format_args!(
                "Already defined in main or a previous import, ignore {}",
                own.name()
            ));
        }
        let alias = prefix
            .filter(|_| included.is_none())
            .map(|prefix| Arc::new(target.renamed(prefix.apply(target.name()), str::to_owned)));
        let added: Vec<_> = (!is_overridden).then_some(own).into_iter().chain(alias).collect();
        if let Some(first) = added.first() {
            let qualify = included.map(|prefix| prefix.apply(""));
            self.project.loading.lock().extensions.extend(first.extensions(qualify.as_deref()));
        }
        for target in added {
            self.log_new_target(&target);
            Arc::make_mut(&mut self.project.targets.write()).insert(target);
        }
    }

    fn log_new_target(&self, target: &Target) {
        self.debug(format_args!(" +Target: {}", target.name()));
    }

    /// Sets `ant.file.NAME`, and warns as Ant does about entities written as URLs.
    fn announce(&self, buildfile: &Buildfile, file: &str, kind: &str) {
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
