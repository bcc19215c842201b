//! Resource collections. A single resource is a collection of one.

use std::any::Any;
use std::sync::Arc;

use rant_engine::{Context, Error, Registry, Result, role};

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

pub(crate) fn register(_registry: &mut Registry) {}
