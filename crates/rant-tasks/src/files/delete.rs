//! `<delete>`: removes files and directories.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{Context, Effects, Element, Error, Level, Node, Result, Task, bail, with_stack};
use rant_types::collections::{Collection, FileSelection, FileSet};
use rant_types::resource::Resource;
use rayon::prelude::*;

use super::removal::{entries, is_empty_dir, is_real_dir, remove, remove_when_build_ends};
use crate::quiet;
use crate::wording::{detail, reason};

/// Removes a file, a directory with all that is in it, or the files of collections.
#[derive(Element)]
pub(super) struct Delete {
    /// The file to remove.
    file: Option<PathBuf>,
    /// The symbolic link or junction to remove. What it points to stays.
    link: Option<PathBuf>,
    /// The directory to remove. With patterns or selectors, only what they pick in it.
    dir: Option<PathBuf>,
    /// Whether to name each file as it is removed.
    verbose: bool,
    /// Whether to say nothing of what is missing or cannot be removed, and to go on.
    quiet: bool,
    /// Whether a failure stops the build. It does unless the task is `quiet`.
    fail_on_error: Option<bool>,
    /// Whether the directories that a fileset selects are removed too, once they are empty.
    include_empty_dirs: bool,
    /// Whether what cannot be removed is tried again when the build ends.
    delete_on_exit: bool,
    /// Whether the symbolic links that a fileset does not follow are removed.
    remove_not_followed_symlinks: bool,
    /// Whether a removal that fails is tried once more.
    perform_gc_on_failed_delete: bool,
    #[element(flatten)]
    selection: FileSelection,
    /// The files to remove.
    #[element(nested)]
    collections: Vec<Collection>,
    #[element(node)]
    node: Arc<Node>,
}

impl Task for Delete {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().removes_inputs()
    }

    fn run(&self, build: &Context) -> Result<()> {
        let FileSelection { default_excludes, case_sensitive, follow_symlinks, .. } =
            self.selection;
        let selects = self.selection.is_restricted()
            || !(default_excludes && case_sensitive && follow_symlinks);
        if selects {
            build.log(
                self.level(),
                "DEPRECATED - Use of the implicit FileSet is deprecated.  \
                 Use a nested fileset element instead.",
            );
        }
        let names_nothing = self.file.is_none() && self.link.is_none() && self.dir.is_none();
        if names_nothing && self.collections.is_empty() {
            bail!(
                "At least one of the file or dir attributes, or a nested resource collection, \
                 must be set."
            );
        }
        quiet::check_beside_fail_on_error(self.quiet, self.fail_on_error, &self.node)?;
        if let Some(file) = &self.file {
            self.delete_file(file, build)?;
        }
        if let Some(link) = &self.link {
            self.delete_link(link, build)?;
        }
        match &self.dir {
            Some(dir) if !selects => self.delete_dir(dir, build)?,
            Some(dir) if dir.is_dir() => {
                let implicit = FileSet::new(dir.clone(), self.selection.clone());
                return self.delete_selected(Some(&implicit), build);
            }
            _ => {}
        }
        self.delete_selected(None, build)
    }
}

impl Delete {
    fn level(&self) -> Level {
        detail(self.verbose && !self.quiet)
    }

    fn delete_file(&self, file: &Path, build: &Context) -> Result<()> {
        let (name, level) = (file.display(), self.level());
        if file.is_dir() {
            let advice = "cannot be removed using the file attribute.  Use dir instead.";
            build.log(level, format_args!("Directory {name} {advice}"));
        } else if file.exists() {
            build.info(format_args!("Deleting: {name}"));
            self.remove(file, "file", build)?;
        } else if file.is_symlink() {
            self.delete_broken_link(file, "file", build)?;
        } else {
            build.log(level, format_args!("Could not find file {name} to delete."));
        }
        Ok(())
    }

    /// As in Ant, a broken link counts as missing, and what is no link is left alone.
    fn delete_link(&self, link: &Path, build: &Context) -> Result<()> {
        let name = link.display();
        if !link.exists() {
            build.log(self.level(), format_args!("Could not find link {name} to delete."));
        } else if link.is_symlink() {
            build.info(format_args!("Deleting: {name}"));
            self.remove(link, "link", build)?;
        }
        Ok(())
    }

    fn delete_broken_link(&self, link: &Path, kind: &str, build: &Context) -> Result<()> {
        let name = link.display();
        let message = format!("Trying to delete {kind} {name} which looks like a broken symlink.");
        build.log(self.level(), message);
        self.remove(link, kind, build)
    }

    fn delete_dir(&self, dir: &Path, build: &Context) -> Result<()> {
        if !dir.is_dir() {
            let is_broken = dir.is_symlink() && !dir.exists();
            return if is_broken {
                self.delete_broken_link(dir, "directory", build)
            } else {
                Ok(())
            };
        }
        if !self.verbose {
            build.info(format_args!("Deleting directory {}", dir.display()));
        }
        // What the quick way leaves behind, the careful way reports.
        if !build.logs(self.level()) && is_real_dir(dir) {
            let inner: Vec<_> =
                entries(dir, build).into_iter().filter(|it| is_real_dir(it)).collect();
            if inner.len() > 1 {
                inner.par_iter().for_each(|dir| _ = build.files().remove_tree(dir));
            }
            if build.files().remove_tree(dir).is_ok() {
                return Ok(());
            }
        }
        self.delete_tree(dir, build)
    }

    fn delete_tree(&self, dir: &Path, build: &Context) -> Result<()> {
        for entry in if is_real_dir(dir) { entries(dir, build) } else { Vec::new() } {
            if entry.is_dir() {
                with_stack(|| self.delete_tree(&entry, build))?;
            } else {
                build.log(self.level(), format_args!("Deleting {}", entry.display()));
                self.remove(&entry, "file", build)?;
            }
        }
        build.log(self.level(), format_args!("Deleting directory {}", dir.display()));
        self.remove(dir, "directory", build)
    }

    fn delete_selected(&self, implicit: Option<&FileSet>, build: &Context) -> Result<()> {
        let (mut picked, mut others) = (Vec::new(), Vec::new());
        for collection in &self.collections {
            match collection.as_file_set() {
                Some(set) => picked.append(&mut self.pick(set, build)?),
                None => match collection.resources(build) {
                    Ok(resources) => others.extend(resources),
                    Err(error) => self.fail(error, build)?,
                },
            }
        }
        if let Some(set) = implicit {
            picked.append(&mut self.pick(set, build)?);
        }
        if others.iter().any(|resource| resource.file().is_none()) {
            return self.fail(Error::new("delete handles only filesystem resources"), build);
        }
        others.sort_by(|a, b| b.file().cmp(&a.file()));
        for path in picked.iter().chain(&others).filter_map(Resource::file) {
            let Ok(found) = fs::metadata(path) else { continue };
            if !found.is_dir() || is_empty_dir(path, build) {
                build.log(detail(self.verbose), format_args!("Deleting {}", path.display()));
                self.remove(path, if found.is_dir() { "directory" } else { "file" }, build)?;
            }
        }
        Ok(())
    }

    /// What goes of a fileset, with each directory after its content.
    fn pick(&self, set: &FileSet, build: &Context) -> Result<Vec<Resource>> {
        let dir = set.dir()?;
        if !dir.is_dir() {
            if set.error_on_missing_dir() {
                let help = "`quiet=\"true\"` lets <delete> pass over what is not there".to_owned();
                let error = Error::new(format_args!("Directory does not exist: {}", dir.display()));
                self.fail(error.with_help(help), build)?;
            }
            return Ok(Vec::new());
        }
        let scan = set.scan(build)?;
        if self.remove_not_followed_symlinks {
            let filter = set.selection().name_filter(build)?;
            for link in &scan.unfollowed_links {
                if link.is_dir() || filter.matches(&rant_engine::paths::relative(dir, link)) {
                    self.remove(link, "symbolic link", build)?;
                }
            }
        }
        let dirs = scan.dirs.into_iter().rev().filter(|_| self.include_empty_dirs);
        Ok(scan.files.into_iter().chain(dirs).collect())
    }

    fn remove(&self, path: &Path, kind: &str, build: &Context) -> Result<()> {
        let again =
            |cause| if self.perform_gc_on_failed_delete { remove(path, build) } else { Err(cause) };
        let Err(cause) = remove(path, build).or_else(again) else { return Ok(()) };
        let name = path.display();
        if !self.delete_on_exit {
            let error = Error::new(format_args!("Unable to delete {kind} {name}"));
            return self.fail(error.with_help(reason(&cause)), build);
        }
        let message = format!(
            "Failed to delete {name}, calling deleteOnExit. This attempts to delete the file when \
             the Ant jvm has exited and might not succeed."
        );
        build.log(detail(!self.quiet), message);
        remove_when_build_ends(path, build)
    }

    fn fail(&self, error: Error, build: &Context) -> Result<()> {
        if !self.quiet && self.fail_on_error.unwrap_or(true) {
            return Err(error);
        }
        build.log(self.level(), error.message());
        Ok(())
    }
}
