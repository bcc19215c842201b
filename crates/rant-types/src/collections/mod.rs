//! Resource collections. A single resource is a collection of one.

mod cache;
mod filelist;
mod fileset;
mod path;
mod propertyset;
mod selection;
mod walk;

pub use filelist::FileList;
pub use fileset::{DirSet, FileSet};
pub use path::{PATH_SEPARATOR, Path};
pub use propertyset::PropertySet;
pub use selection::{FileSelection, NameFilter, Scan};

use std::any::Any;
use std::sync::Arc;

use rant_engine::{Context, Element, Error, Printable, Registry, Result, role};

use self::cache::Cache;
use crate::resource::Resource;

/// An element that lists resources.
pub trait ResourceCollection: Any + Send + Sync {
    /// The resources as they are now, in Ant's order.
    fn resources(&self, build: &Context) -> Result<Vec<Resource>>;
}

role!(ResourceCollection, "resource collection", unresolved = Unresolved);

/// Any resource collection, as a task's field holds it.
pub type Collection = Arc<dyn ResourceCollection>;

impl dyn ResourceCollection {
    /// The collection, if it is a `T`: Ant's tasks treat a `<fileset>` unlike other collections.
    pub fn downcast<T: ResourceCollection>(&self) -> Option<&T> {
        (self as &dyn Any).downcast_ref()
    }
}

/// The resources of several collections, one after the other.
pub fn all_resources(collections: &[Collection], build: &Context) -> Result<Vec<Resource>> {
    let mut all = Vec::new();
    for collection in collections {
        all.append(&mut collection.resources(build)?);
    }
    Ok(all)
}

/// A `refid` that names nothing. It fails when it is used.
struct Unresolved(Error);

impl ResourceCollection for Unresolved {
    fn resources(&self, _: &Context) -> Result<Vec<Resource>> {
        Err(self.0.clone())
    }
}

/// Keeps the resources that `keep` says yes to.
fn try_retain(
    resources: &mut Vec<Resource>,
    mut keep: impl FnMut(&Resource) -> Result<bool>,
) -> Result<()> {
    let mut verdicts = resources.iter().map(&mut keep).collect::<Result<Vec<_>>>()?.into_iter();
    resources.retain(|_| verdicts.next() == Some(true));
    Ok(())
}

pub(crate) fn register(registry: &mut Registry) {
    fn add<T: Element + ResourceCollection + Printable>(to: &mut Registry, name: &'static str) {
        to.data_type::<T>(name).plays::<dyn ResourceCollection>().plays::<dyn Printable>();
    }
    registry.data_type::<FileList>("filelist").plays::<dyn ResourceCollection>();
    add::<DirSet>(registry, "dirset");
    add::<FileSet>(registry, "fileset");
    add::<Path>(registry, "path");
    add::<PropertySet>(registry, "propertyset");
}
