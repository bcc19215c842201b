//! What the collections that are made from others have in common.

use rant_engine::{Context, Element, Error, Result, with_stack};

use super::{Cache, Collection};
use crate::resource::Resource;

/// Nested collections, and the cache for what is made of them.
#[derive(Element, Clone)]
pub(crate) struct Operands {
    /// Whether to keep the list that is found at the first use.
    #[element(default = "true", beside_refid = Unused)]
    cache: bool,
    /// What to start from. Only a set operation takes more than one collection.
    #[element(nested)]
    pub(super) collections: Vec<Collection>,
    #[element(flatten)]
    kept: Cache,
}

impl Operands {
    /// What `list` gives, now or at the first use.
    pub(crate) fn cached(
        &self,
        list: impl FnOnce() -> Result<Vec<Resource>>,
    ) -> Result<Vec<Resource>> {
        self.kept.get(self.cache, list)
    }

    /// The resources of the only collection, after `change`. Errors call the parent `element`.
    pub(super) fn changed(
        &self,
        element: &str,
        build: &Context,
        change: impl FnOnce(Vec<Resource>) -> Result<Vec<Resource>>,
    ) -> Result<Vec<Resource>> {
        let collection = self.only(element)?;
        self.cached(|| change(with_stack(|| collection.resources(build))?))
    }

    /// The length of the list that is kept, if one is.
    pub(crate) fn cached_count(&self) -> Option<usize> {
        self.kept.count()
    }

    /// The only collection. Errors call the parent `element`.
    pub(crate) fn only(&self, element: &str) -> Result<&Collection> {
        let [collection] = &self.collections[..] else {
            let message = format!("{element} expects exactly one nested resource collection.");
            return Err(Error::new(message).with_help("<resources> makes one of many".to_owned()));
        };
        Ok(collection)
    }
}
