//! `<move>`: renames files and directories, or else copies and removes them.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use rant_engine::{Context, Effects, Element, Error, Result, Task, bail, with_stack};
use rant_platform::conventions::NAMES_IGNORE_CASE;
use rant_platform::files::is_read_only;
use rant_types::collections::{FileSelection, FileSet};
use rant_types::freshness::Derivation;
use rant_types::resource::Resource;

use super::removal::{entries, is_real_dir, remove};
use super::transfer::{Plan, Transfer, Writer, create_dir, is_same_file};
use crate::wording::{counted, reason};

/// Moves a file, a directory or the files of collections.
#[derive(Element)]
pub(super) struct Move {
    #[element(flatten)]
    transfer: Transfer,
    /// Whether a removal that fails is tried once more.
    perform_gc_on_failed_delete: bool,
}

impl Task for Move {
    fn effects(&self, _: &Context) -> Effects {
        self.transfer.effects().removes_inputs()
    }

    fn run(&self, build: &Context) -> Result<()> {
        let mut task = self.transfer.clone();
        task.overwrite.get_or_insert(true);
        task.removes_sources = true;
        let dir = task.file.take_if(|file| file.is_dir());
        let mover = Mover {
            writer: Writer::new(&task, build)?,
            task: &task,
            retries: self.perform_gc_on_failed_delete,
            build,
        };
        if let Some(dir) = &dir {
            mover.move_dir(dir)?;
            if task.collections.is_empty() {
                mover.writer.remark_on_damage();
                return Ok(());
            }
        }
        let plan = task.plan(build)?;
        if !plan.others.is_empty() {
            bail!("Only FileSystem resources are supported.");
        }
        for dir in &plan.whole_dirs {
            mover.rename_dir(dir, &plan.dir)?;
        }
        mover.move_each(&plan)?;
        mover.writer.remark_on_damage();
        Ok(())
    }
}

struct Mover<'a> {
    task: &'a Transfer,
    writer: Writer<'a>,
    retries: bool,
    build: &'a Context,
}

impl Mover<'_> {
    fn move_dir(&self, dir: &Path) -> Result<()> {
        let to = match (&self.task.to_file, &self.task.to_dir) {
            (Some(to_file), None) => to_file.clone(),
            (None, Some(to_dir)) => to_dir.join(dir.file_name().unwrap_or_default()),
            _ => bail!("One and only one of tofile and todir must be set."),
        };
        if self.rename_dir(dir, &to)? {
            return Ok(());
        }
        let content = Arc::new(FileSet::new(dir.to_owned(), FileSelection::default()));
        let (to_file, to_dir) = (None, Some(to.clone()));
        let task = Transfer { to_file, to_dir, collections: vec![content], ..self.task.clone() };
        let dir = to.parent().unwrap_or(&to).to_owned();
        self.move_each(&Plan { dir, ..task.plan(self.build)? })
    }

    fn rename_dir(&self, from: &Path, to: &Path) -> Result<bool> {
        self.say(format_args!("Attempting to rename dir: {} to {}", from.display(), to.display()));
        if !self.writer.is_verbatim() || to.starts_with(from) {
            return Ok(false);
        }
        if self.respell(from, to) {
            return Ok(true);
        }
        if to.is_file() && !is_read_only(to) {
            self.remove(to, "existing file")?;
        }
        self.rename(from, to)
    }

    fn move_each(&self, plan: &Plan) -> Result<()> {
        if !plan.files.is_empty() {
            let count = counted(plan.files.len(), "file");
            self.build.info(format_args!("Moving {count} to {}", plan.dir.display()));
        }
        for job in &plan.files {
            self.move_file(job)?;
        }
        let mut created = 0;
        for Derivation { source, targets } in &plan.dirs {
            let Some(dir) = source.file() else { continue };
            let targets = targets.iter().filter_map(Resource::file);
            if targets.clone().any(|target| target == dir) {
                self.say(format_args!("Skipping self-move of {source}"));
                continue;
            }
            created += targets.filter(|target| create_dir(target, self.build)).count();
            if holds_no_file(dir, self.build) {
                self.remove_tree(dir)?;
            }
        }
        plan.report_dirs("Moved", created, self.build);
        Ok(())
    }

    fn move_file(&self, Derivation { source, targets }: &Derivation) -> Result<()> {
        // It may have gone already, with its whole directory.
        let Some(from) = source.file().filter(|it| it.symlink_metadata().is_ok()) else {
            return Ok(());
        };
        let stays = targets.iter().any(|target| target.file() == Some(from));
        for (index, target) in targets.iter().enumerate() {
            let Some(to) = target.file().filter(|&to| to != from) else {
                self.say(format_args!("Skipping self-move of {source}"));
                continue;
            };
            let target = &Resource::from_file(to.to_owned());
            if stays || index + 1 < targets.len() {
                self.copy(source, target)?;
                continue;
            }
            self.say(format_args!("Attempting to rename: {source} to {target}"));
            if is_same_file(source, target) {
                self.respell(from, to);
            } else if !self.rename(from, to)? {
                self.copy(source, target)?;
                self.remove(from, "file")?;
            }
        }
        Ok(())
    }

    /// Renames `from` if `to` is its own name in other letter case, and says whether it did.
    fn respell(&self, from: &Path, to: &Path) -> bool {
        let folded = |path: &Path| path.to_string_lossy().to_lowercase();
        let [source, target] = [from, to].map(|it| Resource::from_file(it.to_owned()));
        NAMES_IGNORE_CASE
            && folded(from) == folded(to)
            && is_same_file(&source, &target)
            && self.build.files().rename(from, to).is_ok()
    }

    /// Says whether renaming did the job.
    fn rename(&self, from: &Path, to: &Path) -> Result<bool> {
        if !self.writer.is_verbatim() || to.is_dir() {
            return Ok(false);
        }
        if is_read_only(to) && !self.task.force {
            let (from, to) = (from.display(), to.display());
            let help = "`force=\"true\"` replaces a read-only file".to_owned();
            return Err(Error::new(format_args!(
                "Failed to rename {from} to {to} due to \
                 can't replace read-only destination file {to}"
            ))
            .with_help(help));
        }
        let files = self.build.files();
        let with_parent = |_| files.create_parents(to).and_then(|()| files.rename(from, to));
        Ok(files.rename(from, to).or_else(with_parent).is_ok())
    }

    fn copy(&self, source: &Resource, target: &Resource) -> Result<()> {
        self.say(format_args!("Copying {source} to {target}"));
        let copied = self.writer.overwrite(source, target);
        copied.map_err(|failure| failure.explain(source, target, |_, text| text.to_owned()))
    }

    fn remove_tree(&self, dir: &Path) -> Result<()> {
        for inner in if is_real_dir(dir) { entries(dir, self.build) } else { Vec::new() } {
            with_stack(|| self.remove_tree(&inner))?;
        }
        self.say(format_args!("Deleting directory {}", dir.display()));
        self.remove(dir, "directory")
    }

    fn remove(&self, path: &Path, kind: &str) -> Result<()> {
        let again = |cause| if self.retries { remove(path, self.build) } else { Err(cause) };
        remove(path, self.build).or_else(again).map_err(|cause| {
            Error::new(format_args!("Unable to delete {kind} {}", path.display()))
                .with_help(reason(&cause))
        })
    }

    fn say(&self, message: std::fmt::Arguments<'_>) {
        self.build.log(self.task.level(), message);
    }
}

fn holds_no_file(dir: &Path, build: &Context) -> bool {
    let has_no_file = |entry: fs::DirEntry| {
        is_real_dir(&entry.path()) && with_stack(|| holds_no_file(&entry.path(), build))
    };
    build
        .files()
        .read_dir(dir)
        .is_ok_and(|mut entries| entries.all(|entry| entry.is_ok_and(has_no_file)))
}
