//! A single resource as a collection of one.

use rant_engine::{Context, Element, HasEffects, Printable, Registration, Registry, Result};

use super::ResourceCollection;
use crate::http::UrlResource;
use crate::resource::{
    BasicResource, FileResource, PropertyResource, Resource, SingleResource, StringResource,
};

impl<T: SingleResource + 'static> ResourceCollection for T {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        Ok(vec![self.resource(build)?])
    }
}

/// Gives a single resource its roles.
pub fn plays_resource<T: Element + SingleResource + Printable>(element: Registration<'_, T>) {
    element
        .plays::<dyn ResourceCollection>()
        .plays::<dyn SingleResource>()
        .plays::<dyn Printable>();
}

pub(super) fn register(registry: &mut Registry) {
    plays_resource(registry.data_type::<BasicResource>("resource"));
    plays_resource(registry.data_type::<UrlResource>("url"));
    plays_resource(registry.data_type::<FileResource>("file"));
    plays_resource(registry.data_type::<PropertyResource>("propertyresource"));
    plays_resource(registry.data_type::<StringResource>("string"));
    registry.element::<FileResource>().plays::<dyn HasEffects>();
    registry.element::<PropertyResource>().plays::<dyn HasEffects>();
    registry.element::<UrlResource>().plays::<dyn HasEffects>();
}
