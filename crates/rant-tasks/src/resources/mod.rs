//! Tasks that describe collections of resources.

mod defaultexcludes;
mod length;
mod makeurl;
mod pathconvert;
mod resourcecount;

use rant_engine::Registry;
use rant_types::conditions::Condition;

pub(crate) fn register(registry: &mut Registry) {
    registry.task::<defaultexcludes::ChangeDefaultExcludes>("defaultexcludes");
    registry.task::<length::Length>("length").plays::<dyn Condition>();
    registry.task::<makeurl::MakeUrl>("makeurl");
    registry.task::<pathconvert::PathConvert>("pathconvert");
    registry.task::<resourcecount::ResourceCount>("resourcecount").plays::<dyn Condition>();
}
