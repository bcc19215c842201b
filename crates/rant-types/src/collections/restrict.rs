//! `<restrict>`: the resources of a collection that selectors pick.

use std::sync::Arc;

use rant_engine::{Context, Element, Result};

use super::ResourceCollection;
use super::operands::Operands;
use crate::resource::Resource;
use crate::selectors::{ResourceSelector, narrow};

/// The resources of a collection that selectors pick.
#[derive(Element)]
pub(super) struct Restrict {
    #[element(flatten)]
    operand: Operands,
    /// Selectors, all of which must select a resource.
    #[element(nested)]
    selectors: Vec<Arc<dyn ResourceSelector>>,
}

impl ResourceCollection for Restrict {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        self.operand.changed("Restrict$1", build, |mut all| {
            narrow(&mut all, &self.selectors, |it, all| it.retain(all, build))?;
            Ok(all)
        })
    }
}
