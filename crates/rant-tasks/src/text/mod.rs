//! Tasks that read and rewrite text.

use rant_engine::Registry;

pub(crate) fn register(_registry: &mut Registry) {}
