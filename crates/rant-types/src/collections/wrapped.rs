//! What the collections that change one other collection have in common.

use rant_engine::{Context, Element, Error, Result, with_stack};

use super::{Cache, Collection};
use crate::resource::Resource;

/// One nested collection, and the cache for what is made of it.
#[derive(Element)]
pub(super) struct Wrapped {
    /// Whether to keep the list that is found at the first use.
    #[element(default = "true")]
    cache: bool,
    /// The one collection to start from.
    #[element(nested)]
    collections: Vec<Collection>,
    #[element(flatten)]
    kept: Cache,
}

impl Wrapped {
    /// The nested resources, after `change`. Errors call the wrapper `element`.
    pub(super) fn changed(
        &self,
        element: &str,
        build: &Context,
        change: impl FnOnce(Vec<Resource>) -> Result<Vec<Resource>>,
    ) -> Result<Vec<Resource>> {
        let [collection] = &self.collections[..] else {
            let message = format!("{element} expects exactly one nested resource collection.");
            return Err(Error::new(message).with_help("<resources> makes one of many".to_owned()));
        };
        self.kept.get(self.cache, || change(with_stack(|| collection.resources(build))?))
    }
}
