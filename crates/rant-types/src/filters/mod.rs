//! Filters, which change text as it streams by.

use rant_engine::Registry;

pub(crate) fn register(_registry: &mut Registry) {}
