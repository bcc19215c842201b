//! `<chmod>`: changes permissions through the system's `chmod`, so that every form of it works.

use std::path::{Path, PathBuf};
use std::time::Duration;

use rant_engine::{Context, Effects, Element, Error, Result, Task, bail, paths};
use rant_types::collections::{Collection, DirSet, FileSelection, FileSet, Wanted};
use rant_types::conditions::is_family;
use rant_types::process::{Arg, Captured, Environment, Failure, Redirection, all_args};
use rant_types::resource::Resource;

use crate::process::launched;
use crate::wording::{counted, detail};

/// So many names fit on a command line on every system.
const NAMES_PER_COMMAND: usize = 200;

/// Changes the Unix permissions of files and directories.
#[derive(Element)]
pub(super) struct Chmod {
    /// The permissions, as the `chmod` command takes them: `755` or `ugo+rx`.
    #[element(missing = "Required attribute perm not set in chmod")]
    perm: String,
    /// The file to change.
    file: Option<PathBuf>,
    /// The directory to change. With patterns or selectors, what they pick in it.
    dir: Option<PathBuf>,
    /// Whether files, directories or both are changed. A `<dirset>` always means directories.
    #[element(default = "file")]
    r#type: Wanted,
    /// Whether one command changes many files.
    #[element(default = "true")]
    parallel: bool,
    /// How many files one command changes at most.
    max_parallel: Option<i32>,
    /// Whether to say how many were changed.
    verbose: bool,
    /// Whether a failure of the command stops the build.
    fail_on_error: bool,
    /// Whether it stops the build if the command cannot be started.
    #[element(default = "true")]
    fail_if_execution_fails: bool,
    /// The property that takes the exit status.
    result_property: Option<String>,
    /// Whether files that do not exist are left out.
    #[element(default = "true")]
    ignore_missing: bool,
    /// The names of the systems on which the task does anything.
    os: Option<String>,
    /// The family of the systems on which the task does anything. Without it and `os`, `unix`.
    os_family: Option<String>,
    /// After how many milliseconds a command is ended.
    timeout: Option<u64>,
    /// Whether `chmod` is started directly. If not, `sh` looks for it on the `PATH` of `<env>`.
    #[element(default = "true")]
    vm_launcher: bool,
    #[element(flatten)]
    environment: Environment,
    /// A further argument, such as `-R`.
    #[element(child)]
    arg: Vec<Arg>,
    #[element(flatten)]
    redirection: Redirection,
    #[element(flatten)]
    selection: FileSelection,
    /// The files and directories to change.
    #[element(nested)]
    collections: Vec<Collection>,
}

impl Task for Chmod {
    fn effects(&self, _: &Context) -> Effects {
        let files = self.file.as_deref().map(|file| FileSelection::default().extent_of(file));
        let own = Effects::none().runs_tool("chmod").rewrites_inputs().writes(files);
        own.and(self.redirection.effects()).sets(&self.result_property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        if !self.suits_system(build)? {
            return Ok(());
        }
        let mut captured = Captured::default();
        let outcome = match &self.dir {
            Some(dir) if !self.has_own_patterns() => self.change(&[dir], &mut captured, build),
            _ => self.change_chosen(&mut captured, build),
        };
        self.redirection.set_properties(&captured, build)?;
        outcome
    }
}

impl Chmod {
    fn has_own_patterns(&self) -> bool {
        self.selection.is_restricted() || !self.selection.default_excludes
    }

    fn change_chosen(&self, captured: &mut Captured, build: &Context) -> Result<()> {
        if self.dir.is_none() && self.file.is_none() && self.collections.is_empty() {
            bail!("no resources specified");
        }
        let chosen = self.choose(build)?;
        let names: Vec<_> = chosen.iter().filter_map(Resource::file).collect();
        let limit = self.max_parallel.and_then(|it| it.try_into().ok()).filter(|&it| it > 0);
        let at_once =
            if self.parallel { limit.unwrap_or(usize::MAX).min(NAMES_PER_COMMAND) } else { 1 };
        names.chunks(at_once).try_for_each(|names| self.change(names, captured, build))?;
        if !chosen.is_empty() {
            let dirs = chosen.iter().filter(|it| it.is_dir()).count();
            let (files, dirs) = (counted(chosen.len() - dirs, "file"), counted(dirs, "directory"));
            build.log(detail(self.verbose), format_args!("Applied chmod to {files} and {dirs}."));
        }
        Ok(())
    }

    /// The sets that `dir` and `file` stand for.
    fn own_sets(&self) -> Vec<FileSet> {
        let of_dir = self.dir.clone().map(|dir| FileSet::new(dir, self.selection.clone()));
        let of_file = self.file.as_deref().and_then(|file| {
            let selection = FileSelection::default().including(&paths::to_text(file.file_name()?));
            Some(FileSet::new(file.parent()?.to_owned(), selection))
        });
        of_dir.into_iter().chain(of_file).collect()
    }

    fn suits_system(&self, build: &Context) -> Result<bool> {
        let family = self.os_family.as_deref().or(self.os.is_none().then_some("unix"));
        let name = build.property("os.name")?.unwrap_or_default();
        Ok(family.map_or(Ok(true), is_family)?
            && self.os.as_ref().is_none_or(|os| os.contains(&*name)))
    }

    fn choose(&self, build: &Context) -> Result<Vec<Resource>> {
        let (mut sets, mut chosen) = (self.own_sets(), Vec::new());
        for collection in &self.collections {
            if let Some(set) = collection.as_file_set() {
                sets.push(set.clone());
                continue;
            }
            let is_dir_set = collection.downcast::<DirSet>().is_some();
            let is_meant = |it: &Resource| {
                is_dir_set || self.r#type.admits(it) && (it.exists() || !self.ignore_missing)
            };
            let named = collection.resources(build)?.into_iter().filter(|it| !it.is_unmapped());
            chosen.extend(named.filter(is_meant));
        }
        for set in sets {
            let mut found = self.r#type.of(set.scan(build)?);
            if found.is_empty() {
                let dir = set.dir()?.display();
                let message = format!("Skipping fileset for directory {dir}. It is empty.");
                build.log(detail(self.verbose), message);
            }
            chosen.append(&mut found);
        }
        Ok(chosen)
    }

    fn change(&self, names: &[&Path], captured: &mut Captured, build: &Context) -> Result<()> {
        let command = launched("chmod".into(), self.vm_launcher)
            .args([&self.perm])
            .args(all_args(&self.arg, build)?)
            .args(names.iter().map(paths::to_text))
            .timeout(self.timeout.map(Duration::from_millis))
            .environment(&self.environment, build)?;
        let code = match self.redirection.run_on(None, &command, captured, build) {
            Ok(exit) => exit.code,
            Err(Failure::Stream(error)) => return Err(error),
            Err(Failure::NotStarted(cause)) => {
                let error = Error::new(format_args!("Execute failed: {cause}"));
                if self.fail_if_execution_fails {
                    return Err(error);
                }
                build.error(error);
                return Ok(());
            }
        };
        if let Some(name) = &self.result_property {
            build.set_property(name, code.to_string())?;
        }
        let is_unchecked = build.is_strict() && self.result_property.is_none();
        match code {
            0 => {}
            _ if self.fail_on_error || is_unchecked => bail!("chmod returned: {code}"),
            _ => build.error(format_args!("Result: {code}")),
        }
        Ok(())
    }
}
