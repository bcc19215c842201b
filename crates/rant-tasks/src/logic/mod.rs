//! Tasks that decide things: properties, macros, imports and child builds.

use rant_engine::Registry;

pub(crate) fn register(_registry: &mut Registry) {}
