//! Conditions on the state of resources and files.

use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::{Context, Element, Result, bail};

use super::Condition;
use crate::archive::ZipIndex;
use crate::collections::{Collection, all_resources};
use crate::resource::Resource;
use crate::selectors::FileSelector;

/// The one resource inside a condition.
pub(super) fn only_resource(collections: &[Collection], build: &Context) -> Result<Resource> {
    let mut resources = all_resources(collections, build)?;
    match (resources.pop(), resources.is_empty()) {
        (Some(only), true) => Ok(only),
        (Some(_), false) => bail!("only one resource can be tested"),
        (None, _) => bail!("resource is required"),
    }
}

/// True when a resource exists.
#[derive(Element)]
pub(super) struct ResourceExists {
    /// One resource.
    #[element(nested)]
    resource: Vec<Collection>,
}

impl Condition for ResourceExists {
    fn holds(&self, build: &Context) -> Result<bool> {
        Ok(only_resource(&self.resource, build)?.exists())
    }
}

/// True when a selector picks a file.
#[derive(Element)]
pub(super) struct IsFileSelected {
    /// The file.
    #[element(missing = "file attribute not set", beside_refid = Counts)]
    file: PathBuf,
    /// The directory that the file's name is relative to.
    #[element(default = ".", beside_refid = Counts)]
    base_dir: PathBuf,
    /// One selector.
    #[element(nested)]
    selector: Vec<Arc<dyn FileSelector>>,
}

impl Condition for IsFileSelected {
    fn holds(&self, build: &Context) -> Result<bool> {
        let [selector] = self.selector.as_slice() else { bail!("Only one selector allowed") };
        selector
            .selects(&Resource::below(&self.base_dir.as_path().into(), self.file.clone()), build)
    }
}

/// True when a jar has a signature. The signature is not verified.
#[derive(Element)]
#[element(overrides_refid)]
pub(super) struct IsSigned {
    /// The jar.
    #[element(missing = "The file attribute must be set.")]
    file: PathBuf,
    /// The alias that must have signed it.
    name: Option<String>,
}

impl Condition for IsSigned {
    fn holds(&self, build: &Context) -> Result<bool> {
        let jar = ZipIndex::of(&self.file, build);
        Ok(jar.is_ok_and(|jar| jar.is_signed(self.name.as_deref())))
    }
}

/// True when a file system has room.
#[derive(Element)]
pub(super) struct HasFreeSpace {
    /// Any path on the file system.
    #[element(missing = "Please set the partition attribute.")]
    partition: PathBuf,
    /// The number of bytes, which may end in `K`, `M`, `G`, `T` or `P`.
    #[element(missing = "Please set the needed attribute.")]
    needed: u64,
}

impl Condition for HasFreeSpace {
    fn holds(&self, _: &Context) -> Result<bool> {
        Ok(rant_platform::machine::free_space(&self.partition) >= self.needed)
    }
}
