//! Brings in the buildfiles that a project imports or includes.

use std::path::Path;
use std::sync::Arc;

use crate::buildfile::Buildfile;
use crate::problem::Problem;
use crate::targets::Extension;
use crate::{Context, Error, Imports, Level, OnMissing, Result, Target, paths};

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

impl Context {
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
}

impl Imports<'_> {
    /// Imports or includes a file, and runs its top-level tasks.
    pub fn file(self, file: &Path, import: Import<'_>) -> Result<()> {
        self.import(&paths::to_text(file), "file", import, || {
            self.build.project.engine.buildfiles.read(file, self.build)
        })
    }

    /// Like [`Self::file`], for a buildfile that is not a file of its own.
    pub fn url(self, url: &str, content: &[u8], import: Import<'_>) -> Result<()> {
        self.import(url, "url", import, || {
            Ok(Arc::new(Buildfile::new(rant_xml::parse_bytes(content, url, None)?)?))
        })
    }

    /// Makes an extension point depend on `target` once the top level has run.
    pub fn extend_later(self, point: &str, target: &str, on_missing: OnMissing) {
        let included =
            self.build.prefix.as_deref().filter(|prefix| prefix.mode == ImportMode::Include);
        self.build.project.loading.lock().extensions.push(Extension {
            point: point.to_owned(),
            included_point: included.map(|prefix| prefix.apply(point)),
            target: included.map_or(target.to_owned(), |prefix| prefix.apply(target)),
            on_missing,
            location: self.build.location().cloned(),
        });
    }

    fn import(
        self,
        name: &str,
        kind: &str,
        import: Import<'_>,
        read: impl FnOnce() -> Result<Arc<Buildfile>>,
    ) -> Result<()> {
        let is_new = self.build.project.loading.lock().seen.insert(name.to_owned());
        if !is_new && import.mode == ImportMode::Import {
            self.build.log_unlabelled(
                Level::Verbose,
                format_args!("Skipped already imported file:\n   {name}\n"),
            );
            return Ok(());
        }
        let mut inside = self.build.deeper()?.unlabelled();
        let outcome = read().and_then(|buildfile| {
            inside.tolerate(&buildfile.faults)?;
            inside.announce(&buildfile, name, kind);
            let project_name = buildfile.attribute("name").filter(|name| !name.is_empty());
            let prefix = |name: String| Prefix {
                name,
                separator: import.separator.to_owned(),
                mode: import.mode,
            };
            let outer = self.build.prefix.as_deref();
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
        outcome.map_err(|error| self.build.as_caller(error))
    }
}
