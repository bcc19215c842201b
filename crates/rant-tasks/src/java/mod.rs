//! Tasks that compile, run and test Java.

mod assertions;
mod command;
mod junit;
mod run;
mod signing;

use rant_engine::Registry;

pub(crate) fn register(registry: &mut Registry) {
    registry.data_type::<assertions::Assertions>("assertions");
    registry.task::<run::Java>("java");
    registry.task::<junit::Junit>("junit");
    signing::register(registry);
}
