//! Mappers, which turn the name of a source into the names of its targets.

use rant_engine::{Context, Registry, Result, role};

/// An element that maps names.
pub trait Mapper: Send + Sync {
    /// The names for `name`; none if the mapper does not apply to it.
    fn map(&self, name: &str, build: &Context) -> Result<Vec<String>>;
}

role!(Mapper, "mapper");

pub(crate) fn register(_registry: &mut Registry) {}
