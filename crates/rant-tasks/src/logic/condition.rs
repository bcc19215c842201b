//! `<condition>`: sets a property by a test.

use rant_engine::properties::Value;
use rant_engine::{Context, Effects, Element, Result, Task};
use rant_types::conditions::OneCondition;

/// Sets a property if a condition holds.
#[derive(Element)]
pub(super) struct ConditionTask {
    /// The property to set.
    #[element(missing = "The property attribute is required.")]
    property: String,
    /// Its value if the condition holds.
    #[element(default = "true")]
    value: Value,
    /// Its value otherwise. Without this it stays unset.
    r#else: Option<Value>,
    #[element(flatten)]
    condition: OneCondition,
}

impl Task for ConditionTask {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads_inputs().sets(&self.property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let holds = self.condition.holds(build.task_name().unwrap_or("condition"), build)?;
        let value = if holds { Some(&self.value) } else { self.r#else.as_ref() };
        value.map_or(Ok(()), |value| build.set_property(&self.property, value.clone()))
    }
}
