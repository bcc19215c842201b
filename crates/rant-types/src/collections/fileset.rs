//! `<fileset>` and `<dirset>`: what patterns and selectors pick in a directory.

use std::path::{Path, PathBuf};

use rant_engine::{
    Binder, Context, Declaration, Effects, Element, Error, HasEffects, Printable, Result, bail,
    paths,
};

use super::{FileSelection, ResourceCollection, Scan, Scope};
use crate::resource::Resource;

/// The files in a directory tree that match patterns and selectors.
#[derive(Element, Clone, Default)]
#[element(unresolved = Self::broken)]
pub struct FileSet {
    #[element(flatten)]
    root: Root,
    /// Whether it is an error if the directory does not exist. If not, the set is empty.
    #[element(default = "true", beside_refid = Unused)]
    error_on_missing_dir: bool,
    /// How often one symbolic link may be followed on the way to a file; 5 if absent.
    #[element(beside_refid = Unused)]
    max_levels_of_symlinks: Option<usize>,
    #[element(flatten)]
    selection: FileSelection,
    #[element(skip)]
    unresolved: Option<Error>,
}

/// Where a set starts, once that is checked.
#[derive(Clone, Default)]
struct Root {
    dir: Option<PathBuf>,
    file: Option<PathBuf>,
}

#[derive(Element)]
struct WrittenRoot {
    /// The root of the tree.
    dir: Option<PathBuf>,
    /// A single file, in place of `dir` and a pattern.
    file: Option<PathBuf>,
}

impl Element for Root {
    fn declaration() -> &'static Declaration {
        WrittenRoot::declaration()
    }

    fn bind(binder: &Binder<'_>) -> Result<Self> {
        let WrittenRoot { dir, file } = WrittenRoot::bind(binder)?;
        if let (Some(dir), Some(file)) = (&dir, &file) {
            let attributes = &binder.node().attributes;
            let place =
                |name| attributes.iter().position(|it| it.name.local().eq_ignore_ascii_case(name));
            // Ant lets only a later `dir` repeat the directory of the `file`.
            if file.parent() != Some(dir) || place("dir") < place("file") {
                bail!("you can only specify one of the dir and file attributes");
            }
        }
        Ok(Self { dir, file })
    }
}

impl FileSet {
    /// What `selection` picks in `dir`, which must exist.
    pub fn new(dir: PathBuf, selection: FileSelection) -> Self {
        let root = Root { dir: Some(dir), file: None };
        Self { root, error_on_missing_dir: true, selection, ..Self::default() }
    }

    fn broken(error: Error) -> Self {
        Self { unresolved: Some(error), ..Self::default() }
    }

    /// Whether it has a `dir` or a `file`.
    pub(crate) fn has_dir(&self) -> bool {
        self.root.dir.is_some() || self.root.file.is_some()
    }

    /// The root of the tree.
    pub fn dir(&self) -> Result<&Path> {
        self.dir_of("fileset")
    }

    fn dir_of(&self, element: &str) -> Result<&Path> {
        if let Some(error) = &self.unresolved {
            return Err(error.clone());
        }
        let dir = self.root.dir.as_deref().or_else(|| self.root.file.as_deref()?.parent());
        dir.ok_or_else(|| Error::new(format_args!("No directory specified for {element}.")))
    }

    /// Whether it is an error if the directory does not exist.
    pub fn error_on_missing_dir(&self) -> bool {
        self.error_on_missing_dir
    }

    /// The patterns and selectors, with the name of the `file` among them.
    pub fn selection(&self) -> FileSelection {
        match self.root.file.as_deref().and_then(Path::file_name) {
            Some(name) => self.selection.clone().including(&paths::to_text(name)),
            None => self.selection.clone(),
        }
    }

    /// Finds the selected files and directories.
    pub fn scan(&self, build: &Context) -> Result<Scan> {
        self.scan_in(self.dir()?, build)
    }

    /// Where and for what a scan would look.
    pub fn scope(&self, build: &Context) -> Result<Scope> {
        self.selection().scope(self.dir()?, build)
    }

    /// Like [`Self::scan`], in another directory.
    fn scan_in(&self, dir: &Path, build: &Context) -> Result<Scan> {
        if !self.error_on_missing_dir && !dir.exists() {
            return Ok(Scan::default());
        }
        self.selection().scan_with(dir, self.max_levels_of_symlinks, build)
    }
}

impl ResourceCollection for FileSet {
    fn as_file_set(&self) -> Option<&FileSet> {
        Some(self)
    }

    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        Ok(self.scan(build)?.files)
    }
}

impl HasEffects for FileSet {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads(self.root.file.as_deref().map(|it| self.selection.extent_of(it)))
    }
}

impl Printable for FileSet {
    fn to_text(&self, build: &Context) -> Result<String> {
        Ok(names(&self.resources(build)?))
    }
}

/// The directories in a tree that match patterns and selectors.
#[derive(Element, Clone)]
pub struct DirSet {
    #[element(flatten)]
    set: FileSet,
}

impl DirSet {
    /// The root of the tree.
    pub fn dir(&self) -> Result<&Path> {
        self.set.dir_of("dirset")
    }

    /// Finds the selected directories, and the files that the same patterns select.
    pub fn scan(&self, build: &Context) -> Result<Scan> {
        self.set.scan_in(self.dir()?, build)
    }
}

impl ResourceCollection for DirSet {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        Ok(self.scan(build)?.dirs)
    }
}

impl HasEffects for DirSet {
    fn effects(&self, build: &Context) -> Effects {
        self.set.effects(build)
    }
}

impl Printable for DirSet {
    fn to_text(&self, build: &Context) -> Result<String> {
        Ok(names(&self.resources(build)?))
    }
}

pub(super) fn names(resources: &[Resource]) -> String {
    resources.iter().map(Resource::native_name).collect::<Vec<_>>().join(";")
}
