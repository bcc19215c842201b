//! Tasks that copy, move and remove files.

mod copy;
mod delete;
mod mkdir;
mod r#move;
mod removal;
mod touch;
mod transfer;
mod wording;

use rant_engine::Registry;

pub(crate) fn register(registry: &mut Registry) {
    registry.task::<copy::Copy>("copy");
    registry.task::<delete::Delete>("delete");
    registry.task::<mkdir::Mkdir>("mkdir");
    registry.task::<r#move::Move>("move");
    registry.task::<touch::Touch>("touch");
}
