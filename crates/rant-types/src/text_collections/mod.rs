//! Collections that are read out of the text of other resources, with the help of filters.

mod resourcelist;
mod tokens;

use rant_engine::{HasEffects, Printable, Registry};

use crate::collections::ResourceCollection;

pub(crate) fn register(registry: &mut Registry) {
    type Listing = dyn ResourceCollection;
    registry
        .data_type::<resourcelist::ResourceList>("resourcelist")
        .plays::<Listing>()
        .plays::<dyn HasEffects>();
    registry.data_type::<tokens::Tokens>("tokens").plays::<Listing>().plays::<dyn Printable>();
}
