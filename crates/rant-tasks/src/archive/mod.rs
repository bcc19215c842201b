//! Tasks that pack and unpack.

use rant_engine::Registry;

pub(crate) fn register(_registry: &mut Registry) {}
