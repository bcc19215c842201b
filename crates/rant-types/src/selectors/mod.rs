//! Selectors, which pick resources by more than their name.

use rant_engine::Registry;

pub(crate) fn register(_registry: &mut Registry) {}
