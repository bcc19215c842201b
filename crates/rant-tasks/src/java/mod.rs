//! Tasks that compile, run and test Java.

use rant_engine::Registry;

pub(crate) fn register(_registry: &mut Registry) {}
