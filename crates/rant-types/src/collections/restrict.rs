//! `<restrict>`: the resources of a collection that selectors pick.

use std::sync::Arc;

use rant_engine::{Context, Element, Result};

use super::wrapped::Wrapped;
use super::{ResourceCollection, try_retain};
use crate::resource::Resource;
use crate::selectors::{ResourceSelector, any_is};

/// The resources of a collection that selectors pick.
#[derive(Element)]
pub(super) struct Restrict {
    #[element(flatten)]
    wrapped: Wrapped,
    /// Selectors, all of which must select a resource.
    #[element(nested)]
    selectors: Vec<Arc<dyn ResourceSelector>>,
}

impl ResourceCollection for Restrict {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        self.wrapped.changed("Restrict$1", build, |mut all| {
            try_retain(&mut all, |resource| {
                Ok(!any_is(false, &self.selectors, |it| it.selects(resource, build))?)
            })?;
            Ok(all)
        })
    }
}
