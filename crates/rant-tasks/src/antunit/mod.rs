//! AntUnit, which tests buildfiles.

use rant_engine::Registry;

pub(crate) fn register(_registry: &mut Registry) {}
