//! Elements and attributes that stand for exactly one resource.

use rant_engine::{AttributeValue, Context, FromAttribute, Result, ValueKind, role};

use super::Resource;

/// An element that is one resource. That makes it a collection, too.
pub trait SingleResource: Send + Sync {
    /// The resource as it is now.
    fn resource(&self, build: &Context) -> Result<Resource>;
}

role!(SingleResource, "resource");

/// Makes single resources print as Ant shows them.
#[macro_export]
macro_rules! printable_resource {
    ($($element:ty),*) => {$(
        impl ::rant_engine::Printable for $element {
            fn to_text(&self, build: &::rant_engine::Context) -> ::rant_engine::Result<String> {
                Ok($crate::resource::SingleResource::resource(self, build)?.to_string())
            }
        }
    )*};
}

/// The name of a file, or the `${ant.refid:id}` of any one resource.
impl FromAttribute for Resource {
    const KIND: ValueKind = ValueKind::FILE_OR_RESOURCE;

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        let build = value.build();
        match value.object() {
            Some(object) if object.definition().plays::<dyn SingleResource>(build) => {
                object.bind_role::<dyn SingleResource>(build)?.resource(build)
            }
            Some(object) => Ok(Self::from_file(build.resolve(&object.to_text(build)?))),
            None => Ok(Self::from_file(build.resolve(value.text()))),
        }
    }
}
