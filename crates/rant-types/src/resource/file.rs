//! `<file>`: one file, whether it exists or not.

use std::path::PathBuf;

use rant_engine::{Context, Element, Result};

use super::{Resource, SingleResource};

/// One file, whether it exists or not.
#[derive(Element)]
pub(super) struct FileResource {
    /// The file.
    #[element(alias = "name", missing = "file attribute is null!")]
    file: PathBuf,
    /// The directory that the resource's name is relative to.
    base_dir: Option<PathBuf>,
}

impl SingleResource for FileResource {
    fn resource(&self, _: &Context) -> Result<Resource> {
        Ok(match &self.base_dir {
            Some(base) => Resource::below(&base.as_path().into(), self.file.clone()),
            None => Resource::from_file(self.file.clone()),
        })
    }
}
