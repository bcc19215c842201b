//! The files that one task has made. No other file is ever removed.

use std::collections::{BTreeMap, BTreeSet};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use rant_engine::{At, Context, Result, paths};
use serde::{Deserialize, Serialize};

use crate::Version;
use crate::origin::{Changes, Origin};

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Outputs {
    pub(crate) files: BTreeMap<String, Output>,
    /// The folders that the task made for their own sake.
    pub(crate) folders: BTreeSet<String>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Output {
    pub(crate) version: Version,
    /// Whether a later task of the same build changed it, so that it is not as this task left it.
    pub(crate) is_reworked: bool,
    pub(crate) origin: Option<Origin>,
}

impl Outputs {
    /// The entry of `file`, if the file is as rant left it.
    pub(crate) fn unchanged(&mut self, file: &Path) -> Option<&Output> {
        let output = self.files.get_mut(&*paths::to_text(file))?;
        let now = Version::read(file, Some(&output.version)).ok()?;
        (now.digest() == output.version.digest()).then(|| {
            output.version = now;
            &*output
        })
    }

    /// Forgets `file`, and removes it if it is as rant left it. Says whether it is gone.
    pub(crate) fn remove(
        &mut self,
        file: &Path,
        changes: &Changes,
        build: &Context,
    ) -> Result<bool> {
        let is_own = self.unchanged(file).is_some() && !file.is_symlink();
        if is_own {
            build.files().remove_file(file).at(file)?;
            changes.stale.lock().insert(paths::to_text(file).into_owned());
        }
        self.files.remove(&*paths::to_text(file));
        let is_missing = |cause: std::io::Error| cause.kind() == ErrorKind::NotFound;
        Ok(is_own || file.symlink_metadata().is_err_and(is_missing))
    }

    pub(crate) fn origin(&self, file: &Path) -> Option<&Origin> {
        self.files.get(&*paths::to_text(file))?.origin.as_ref()
    }

    pub(crate) fn paths(&self) -> Vec<PathBuf> {
        self.files.keys().map(|file| paths::from_text(file).into_owned()).collect()
    }
}

pub(crate) fn log_removal(file: &Path, build: &Context) {
    build.verbose(format_args!("Deleting {} as the build no longer makes it.", file.display()));
}

/// Removes `folder` and those above it, as far as they are empty, inside `root` and not `wanted`.
pub(crate) fn remove_empty(
    folder: &Path,
    root: &Path,
    wanted: impl Fn(&Path) -> bool,
    build: &Context,
) {
    let inside = folder.ancestors().take_while(|it| it.starts_with(root) && *it != root);
    let _first_with_content =
        inside.take_while(|it| !wanted(it)).find(|it| build.files().remove_dir(it).is_err());
}
