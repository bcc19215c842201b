//! A plain value in the place of an element, so that it can have an id.

use std::fmt::Display;
use std::sync::Arc;

use crate::{
    AnyRole, Binder, Context, Definition, DynamicElement, Printable, Result, RoleId, Usage,
};

/// A value that plays no role but to be shown by `${toString:id}`.
pub struct Shown<T>(pub T);

impl<T: Display + Send + Sync + 'static> Shown<T> {
    /// What to [`configure`](Context::configure) a node with, to make it stand for the value.
    pub fn into_definition(self) -> Definition {
        Definition::dynamic(Arc::new(self), Usage::DataType)
    }
}

impl<T: Display + Send + Sync + 'static> DynamicElement for Shown<T> {
    fn plays(&self, role: RoleId, _: &Context) -> bool {
        role == RoleId::of::<dyn Printable>()
    }

    fn bind(self: Arc<Self>, _: RoleId, _: &Binder<'_>) -> Result<AnyRole> {
        Ok(AnyRole::new::<dyn Printable>(self))
    }

    fn resembles(&self, _: &dyn DynamicElement) -> bool {
        false
    }
}

impl<T: Display + Send + Sync> Printable for Shown<T> {
    fn to_text(&self, _: &Context) -> Result<String> {
        Ok(self.0.to_string())
    }
}
