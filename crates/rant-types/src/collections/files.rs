//! `<files>` and `<multirootfileset>`: scans that have no single directory.

use std::path::{Path, PathBuf};

use rant_engine::{Context, Effects, Element, HasEffects, Result};

use super::{Cache, FileSelection, ResourceCollection, Wanted, remove_duplicates};
use crate::resource::Resource;

/// The files, and then the directories, that absolute patterns match.
#[derive(Element)]
pub(super) struct Files {
    #[element(flatten)]
    selection: FileSelection,
}

impl ResourceCollection for Files {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        let scan = self.selection.scan_absolute(build)?;
        let paths = scan.files.iter().chain(&scan.dirs).filter_map(Resource::file);
        Ok(paths.map(|path| Resource::from_file(path.to_owned())).collect())
    }
}

/// What the same patterns and selectors pick in several directories.
#[derive(Element)]
pub(super) struct MultiRootFileSet {
    /// The directories, with commas between them.
    base_dirs: Option<String>,
    /// Whether to list files, directories or both.
    #[element(default = "file")]
    r#type: Wanted,
    /// Whether to keep the list that is found at the first use.
    #[element(default = "true")]
    cache: bool,
    /// Whether it is an error if one of the directories does not exist.
    #[element(default = "true", beside_refid = Unused)]
    error_on_missing_dir: bool,
    /// How often one symbolic link may be followed on the way to a file; 5 if absent.
    #[element(beside_refid = Unused)]
    max_levels_of_symlinks: Option<usize>,
    /// One more directory.
    #[element(child)]
    base_dir: Vec<BaseDir>,
    #[element(flatten)]
    selection: FileSelection,
    #[element(flatten)]
    kept: Cache,
}

/// A directory to scan.
#[derive(Element)]
struct BaseDir {
    /// The directory.
    file: PathBuf,
}

impl MultiRootFileSet {
    fn dirs(&self, build: &Context) -> Vec<PathBuf> {
        let listed = self.base_dirs.iter().flat_map(|it| it.split(','));
        let listed = listed.filter(|it| !it.is_empty()).map(|it| build.resolve(it));
        listed.chain(self.base_dir.iter().map(|it| it.file.clone())).collect()
    }

    fn scan(&self, dir: &Path, build: &Context) -> Result<Vec<Resource>> {
        if !self.error_on_missing_dir && !dir.exists() {
            return Ok(Vec::new());
        }
        let scan = self.selection.scan_with(dir, self.max_levels_of_symlinks, build)?;
        Ok(match self.r#type {
            // Here Ant puts the directories first.
            Wanted::Both => scan.dirs.into_iter().chain(scan.files).collect(),
            one_kind => one_kind.of(scan),
        })
    }
}

impl ResourceCollection for MultiRootFileSet {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        self.kept.get(self.cache, || {
            let mut all = Vec::new();
            for dir in self.dirs(build) {
                all.append(&mut self.scan(&dir, build)?);
            }
            Ok(remove_duplicates(all))
        })
    }
}

impl HasEffects for Files {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads(Effects::anywhere())
    }
}

impl HasEffects for MultiRootFileSet {
    fn effects(&self, build: &Context) -> Effects {
        Effects::none().reads(self.dirs(build))
    }
}
