//! The control flow of ant-contrib.

use rant_engine::Registry;

pub(crate) fn register(_registry: &mut Registry) {}
