//! The files in a folder of sources or classes.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use rant_engine::{At, Context, Result, bail, paths};
use rant_fs::{Fingerprint, Sha256, Stamp, is_temporary_name};
use rayon::prelude::*;
use walkdir::{DirEntry, WalkDir};

use super::BATCH;
use super::view::{Known, View};

/// An empty class path means the working directory, which may be the root of a disk.
const MOST_ENTRIES: usize = 1_000_000;

/// A file that is watched.
pub(super) struct File {
    /// Its path inside the folder, with `/` between the names.
    pub(super) name: String,
    pub(super) path: PathBuf,
    stamp: Stamp,
}

impl File {
    /// `None` if there is no such file.
    pub(super) fn watch(name: String, path: PathBuf, inputs: &mut Fingerprint) -> Option<Self> {
        Some(Self { stamp: inputs.watch(&path)?, name, path })
    }
}

/// The files below `root` whose names are `wanted`, in the order of their names. Folders such as
/// `.git` hold no package, and are entered only `with_hidden`.
pub(super) fn list(
    root: &Path,
    with_hidden: bool,
    wanted: impl Fn(&str) -> bool,
    inputs: &mut Fingerprint,
) -> Result<Vec<File>> {
    let is_entered = |entry: &DirEntry| {
        let name = entry.file_name().as_encoded_bytes();
        let is_hidden = entry.file_type().is_dir() && name.starts_with(b".");
        let is_skipped = is_hidden && !with_hidden && !is_for_pages(&paths::to_text(entry.path()));
        entry.depth() == 0 || !is_skipped && !is_temporary_name(entry.file_name())
    };
    let mut files = Vec::new();
    // A folder is watched before its entries are read, which sorting here would not allow.
    let entries = WalkDir::new(root).follow_links(true).into_iter().filter_entry(is_entered);
    for (count, entry) in entries.enumerate() {
        if count == MOST_ENTRIES {
            bail!("{} holds more than {MOST_ENTRIES} files", root.display());
        }
        match entry {
            Ok(entry) if entry.file_type().is_file() => {
                let name = entry.path().strip_prefix(root).map(paths::to_text).unwrap_or_default();
                let name = name.replace(std::path::MAIN_SEPARATOR, "/");
                if wanted(&name) {
                    files.extend(File::watch(name, entry.into_path(), inputs));
                }
            }
            Ok(entry) if entry.file_type().is_dir() => _ = inputs.watch(entry.path()),
            Ok(_) => {}
            Err(error) => match (error.path().unwrap_or(root), error.io_error()) {
                (path, Some(cause)) if cause.kind() == ErrorKind::NotFound => {
                    inputs.watch(path);
                }
                (path, _) => bail!("{} cannot be listed", path.display()),
            },
        }
    }
    files.sort_unstable_by(|a, b| a.name.cmp(&b.name));
    Ok(files)
}

/// Whether `javadoc` copies or quotes a file of this name.
pub(super) fn is_for_pages(name: &str) -> bool {
    name.split(['/', '\\']).any(|it| ["doc-files", "snippet-files", "package.html"].contains(&it))
}

/// Each file of which `view` sees something, with the digest of that.
pub(super) fn digests<'a>(
    files: &[&'a File],
    view: View,
    build: &Context,
) -> Result<Vec<(&'a File, Sha256)>> {
    let known = build.service::<Known<Option<Sha256>>>();
    let digest = |&file: &&'a File| {
        let read = || match view {
            View::Content => fs::File::open(&file.path).and_then(Sha256::of_stream).map(Some),
            View::Abi(_) => fs::read(&file.path).map(|content| view.digest(&content)),
        };
        let digest = known.get_or_read(&file.path, file.stamp, view, || read().at(&file.path));
        digest.map(|digest| Some((file, digest?))).transpose()
    };
    files.par_iter().with_min_len(BATCH).filter_map(digest).collect()
}

/// Adds each file by its content and under its own name, so that a miss can name it.
pub(super) fn describe_each(
    files: &[&File],
    inputs: &mut Fingerprint,
    build: &Context,
) -> Result<()> {
    for (file, digest) in digests(files, View::Content, build)? {
        inputs.content(paths::to_text(&file.path), digest);
    }
    Ok(())
}
