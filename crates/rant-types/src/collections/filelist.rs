//! `<filelist>`: files by name, whether they exist or not.

use std::path::{Path, PathBuf};

use rant_engine::{Context, Effects, Element, HasEffects, Result, paths};

use super::ResourceCollection;
use crate::resource::Resource;

/// Files by name, in the order given, whether they exist or not.
#[derive(Element, Clone, Debug)]
pub struct FileList {
    /// The directory that the names are relative to.
    #[element(default = ".")]
    dir: PathBuf,
    /// The names, with commas or white space between them.
    files: Option<String>,
    /// One more name, which may hold commas and spaces.
    #[element(child)]
    file: Vec<FileName>,
}

/// The name of a file.
#[derive(Element, Clone, Debug)]
struct FileName {
    /// The name.
    #[element(missing = "No name specified in nested file element")]
    name: String,
}

impl FileList {
    /// The directory that the names are relative to.
    pub fn dir(&self) -> &Path {
        &self.dir
    }

    /// The names, as they are written.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let listed =
            self.files.iter().flat_map(|it| it.split([',', ' ', '\t', '\n', '\r', '\x0c']));
        listed.filter(|name| !name.is_empty()).chain(self.file.iter().map(|it| it.name.as_str()))
    }
}

impl ResourceCollection for FileList {
    fn resources(&self, _: &Context) -> Result<Vec<Resource>> {
        let base = self.dir.as_path().into();
        Ok(self.names().map(|name| Resource::below(&base, paths::resolve(&base, name))).collect())
    }
}

/// The names that lead out of `dir`.
impl HasEffects for FileList {
    fn effects(&self, _: &Context) -> Effects {
        let files = self.names().map(|name| paths::resolve(&self.dir, name));
        Effects::none().reads(files.filter(|it| !it.starts_with(&self.dir)).collect::<Vec<_>>())
    }
}
