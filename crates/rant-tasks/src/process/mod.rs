//! Tasks that run programs, wait, or run beside one another.

use rant_engine::Registry;

pub(crate) fn register(_registry: &mut Registry) {}
