//! Copies a project with its times, permissions and links.

use std::fs;
use std::io;
use std::path::Path;

use rant_engine::{At, Error, Result};
use rant_platform::files::{set_modified, symlink};
use walkdir::{DirEntry, WalkDir};

pub(super) fn tree(project: &Path, copy: &Path) -> Result<()> {
    // The temporary folder may lie inside the project.
    let scratch = copy.ancestors().nth(2).unwrap_or(copy);
    for entry in WalkDir::new(project).into_iter().filter_entry(|it| it.path() != scratch) {
        let entry =
            entry.map_err(|cause| Error::new(format_args!("Cannot copy the project: {cause}")))?;
        copy_one(&entry, project, copy).at(entry.path())?;
    }
    Ok(())
}

fn copy_one(entry: &DirEntry, project: &Path, copy: &Path) -> io::Result<()> {
    let moved = |path: &Path| path.strip_prefix(project).map(|it| copy.join(it)).ok();
    let (from, kind) = (entry.path(), entry.file_type());
    let Some(to) = moved(from) else { return Ok(()) };
    if kind.is_dir() || entry.depth() == 0 {
        fs::create_dir_all(to)
    } else if kind.is_symlink() {
        // A link into the project must not lead the build to the original, nor one out of it nowhere.
        let target = fs::read_link(from)?;
        let whole = rant_engine::paths::normalize(&from.parent().unwrap_or(from).join(&target));
        match moved(&whole) {
            Some(_) if target.is_relative() => symlink(&target, &to),
            inside => symlink(&inside.unwrap_or(whole), &to),
        }
    } else if kind.is_file() {
        fs::copy(from, &to)?;
        set_modified(&to, Some(from.metadata()?.modified()?))
    } else {
        Ok(())
    }
}
