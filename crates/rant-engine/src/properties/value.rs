//! What a property holds.

use std::borrow::Cow;
use std::sync::Arc;

use crate::{Context, Reference, Result};

/// The value of a property.
#[derive(Clone)]
#[non_exhaustive]
pub enum Value {
    /// Text, as nearly always.
    Text(Arc<str>),
    /// An object, from `${ant.refid:id}`.
    Object(Reference),
}

impl Value {
    /// The text, or the object as text.
    pub fn to_text(&self, build: &Context) -> Result<Arc<str>> {
        match self {
            Self::Text(text) => Ok(Arc::clone(text)),
            Self::Object(object) => object.to_text(build).map(Arc::from),
        }
    }
}

macro_rules! from_text {
    ($($text:ty),*) => {$(
        impl From<$text> for Value {
            fn from(text: $text) -> Self {
                Self::Text(text.into())
            }
        }
    )*};
}

from_text!(&str, String, Arc<str>, Cow<'_, str>);

impl From<&String> for Value {
    fn from(text: &String) -> Self {
        text.as_str().into()
    }
}

impl From<&std::path::Path> for Value {
    fn from(path: &std::path::Path) -> Self {
        crate::paths::to_text(path).into()
    }
}
