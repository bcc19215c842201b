//! Tasks that copy, move and remove files.

mod mkdir;

use rant_engine::Registry;

pub(crate) fn register(registry: &mut Registry) {
    registry.task::<mkdir::Mkdir>("mkdir");
}
