//! `<type>` and `<exists>`: select by what a resource is.

use rant_engine::{Choice, Context, Element, Result};

use super::{FileSelector, ResourceSelector};
use crate::resource::Resource;

/// Selects either files or directories.
#[derive(Element)]
#[element(overrides_refid)]
pub(super) struct FileType {
    /// Which of them.
    #[element(missing = "The type attribute is required")]
    r#type: FileKind,
}

#[derive(Choice, Clone, Copy, PartialEq)]
enum FileKind {
    File,
    Dir,
}

impl FileSelector for FileType {
    fn selects(&self, file: &Resource, _: &Context) -> Result<bool> {
        Ok(file.is_dir() == (self.r#type == FileKind::Dir))
    }
}

/// Selects directories, or what is no directory, or both.
#[derive(Element)]
pub(super) struct ResourceType {
    /// Which of them.
    #[element(missing = "The type attribute is required.")]
    r#type: ResourceKind,
}

#[derive(Choice, Clone, Copy)]
enum ResourceKind {
    File,
    Dir,
    Any,
}

impl ResourceSelector for ResourceType {
    fn selects(&self, resource: &Resource, _: &Context) -> Result<bool> {
        Ok(match self.r#type {
            ResourceKind::File => !resource.is_dir(),
            ResourceKind::Dir => resource.is_dir(),
            ResourceKind::Any => true,
        })
    }
}

/// Selects resources that exist.
#[derive(Element)]
pub(super) struct Exists {}

impl ResourceSelector for Exists {
    fn selects(&self, resource: &Resource, _: &Context) -> Result<bool> {
        Ok(resource.exists())
    }
}
