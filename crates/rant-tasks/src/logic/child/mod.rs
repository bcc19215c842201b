//! Tasks that start child builds.

mod ant;
mod antcall;
mod call;
mod handover;
mod output;
mod subant;

use rant_engine::Registry;

pub(crate) use call::{BaseDir, Call, CalledTargets};
pub(crate) use handover::Handover;

pub(super) fn register(registry: &mut Registry) {
    registry.task::<ant::Ant>("ant");
    registry.task::<antcall::AntCall>("antcall");
    registry.task::<subant::SubAnt>("subant");
}
