//! Resource collections. A single resource is a collection of one.

mod cache;
mod compare;
mod filelist;
mod files;
mod fileset;
mod mapped;
mod operands;
mod path;
mod path_setting;
mod propertyset;
mod restrict;
mod scope;
mod selection;
mod sets;
mod single;
mod slices;
mod sort;
mod walk;

pub use filelist::FileList;
pub use fileset::{DirSet, FileSet};
pub use path::Path;
pub use path_setting::PathSetting;
pub use propertyset::PropertySet;
pub use scope::{ScanObserver, Scope, ScopeContents};
pub use selection::{FileSelection, NameFilter, Scan, Wanted};
pub use sets::{Resources, Union};
pub use single::plays_resource;

use std::any::Any;
use std::collections::HashSet;
use std::sync::Arc;

use rant_engine::{
    Context, Element, Error, HasEffects, Printable, Registry, Result, role, with_stack,
};
use rant_platform::conventions::PATH_SEPARATOR;

pub(crate) use self::cache::Cache;
pub(crate) use self::operands::Operands;
use crate::resource::Resource;
use crate::selectors::ResourceSelector;

/// An element that lists resources.
pub trait ResourceCollection: Any + Send + Sync {
    /// The resources as they are now, in Ant's order.
    fn resources(&self, build: &Context) -> Result<Vec<Resource>>;

    /// How many resources there are. A collection that can tell without a list of them does so.
    fn count(&self, build: &Context) -> Result<usize> {
        Ok(self.resources(build)?.len())
    }

    /// The `<fileset>` that it is or acts as, whose directories some tasks want too.
    fn as_file_set(&self) -> Option<&FileSet> {
        None
    }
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
        all.append(&mut with_stack(|| collection.resources(build))?);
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

/// Keeps the first of the resources that are the same, under the same name.
pub fn remove_duplicates(mut resources: Vec<Resource>) -> Vec<Resource> {
    let mut seen = HashSet::with_capacity(resources.len());
    resources.retain(|it| seen.insert(it.identity()));
    resources
}

/// The resources as they display, in the form of a path.
pub(crate) fn listing(resources: &[Resource]) -> String {
    resources.iter().map(Resource::to_string).collect::<Vec<_>>().join(PATH_SEPARATOR)
}

macro_rules! printed_as_listing {
    ($($collection:ty),*) => {$(
        impl Printable for $collection {
            fn to_text(&self, build: &Context) -> Result<String> {
                Ok(listing(&self.resources(build)?))
            }
        }
    )*};
}

printed_as_listing!(files::Files, files::MultiRootFileSet, mapped::MappedResources);
printed_as_listing!(sets::Difference, sets::Intersect, Union, restrict::Restrict, sort::Sort);
printed_as_listing!(slices::AllButFirst, slices::AllButLast, slices::First, slices::Last);

pub(crate) fn register(registry: &mut Registry) {
    fn add<T: Element + ResourceCollection + Printable>(to: &mut Registry, name: &'static str) {
        to.data_type::<T>(name).plays::<dyn ResourceCollection>().plays::<dyn Printable>();
    }
    registry.data_type::<FileList>("filelist").plays::<dyn ResourceCollection>();
    single::register(registry);
    registry.component::<compare::Compare>("compare").plays::<dyn ResourceSelector>();
    add::<DirSet>(registry, "dirset");
    add::<FileSet>(registry, "fileset");
    add::<Path>(registry, "path");
    add::<PropertySet>(registry, "propertyset");
    add::<Resources>(registry, "resources");
    add::<Union>(registry, "union");
    add::<files::Files>(registry, "files");
    add::<files::MultiRootFileSet>(registry, "multirootfileset");
    add::<mapped::MappedResources>(registry, "mappedresources");
    add::<restrict::Restrict>(registry, "restrict");
    add::<sets::Difference>(registry, "difference");
    add::<sets::Intersect>(registry, "intersect");
    add::<slices::AllButFirst>(registry, "allbutfirst");
    add::<slices::AllButLast>(registry, "allbutlast");
    add::<slices::First>(registry, "first");
    add::<slices::Last>(registry, "last");
    add::<sort::Sort>(registry, "sort");
    registry.element::<FileList>().plays::<dyn HasEffects>();
    registry.element::<DirSet>().plays::<dyn HasEffects>();
    registry.element::<FileSet>().plays::<dyn HasEffects>();
    registry.element::<files::Files>().plays::<dyn HasEffects>();
    registry.element::<files::MultiRootFileSet>().plays::<dyn HasEffects>();
}
