//! Tasks that describe collections of resources.

mod defaultexcludes;
mod length;
mod makeurl;
mod pathconvert;
mod resourcecount;

use rant_engine::{AttributeValue, Effect, Effects, FromAttribute, Registry, Result, ValueKind};
use rant_types::conditions::Condition;

pub(crate) fn register(registry: &mut Registry) {
    registry.task::<defaultexcludes::ChangeDefaultExcludes>("defaultexcludes");
    registry.task::<length::Length>("length").plays::<dyn Condition>();
    registry.task::<makeurl::MakeUrl>("makeurl");
    registry.task::<pathconvert::PathConvert>("pathconvert");
    registry.task::<resourcecount::ResourceCount>("resourcecount").plays::<dyn Condition>();
}

/// The effect of a task that sets a property to its result, or else logs it.
fn sets_or_prints(property: Option<&String>) -> Effects {
    match property {
        Some(name) => Effects::none().sets(name),
        None => Effects::none().with(Effect::Prints),
    }
}

/// The id of a collection, which the task looks up itself so that it can word the errors.
struct CollectionId(String);

impl FromAttribute for CollectionId {
    const KIND: ValueKind = ValueKind::Reference;

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        Ok(Self(value.text().to_owned()))
    }
}
