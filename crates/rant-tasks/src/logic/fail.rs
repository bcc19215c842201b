//! `<fail>`: stops the build.

use std::sync::Arc;

use rant_engine::{Context, Effect, Effects, Element, Error, Gate, Result, Task, bail};
use rant_types::conditions::Condition;

/// Fails the build.
#[derive(Element)]
pub(crate) struct Fail {
    /// Why.
    #[element(default = "")]
    message: String,
    /// More text, after `message`.
    #[element(text)]
    text: String,
    #[element(flatten)]
    gate: Gate,
    /// The exit status of the process.
    status: Option<i32>,
    /// Fails only if the condition inside holds. Not with `if` or `unless`.
    #[element(child)]
    condition: Option<NestedCondition>,
}

/// Holds one condition.
#[derive(Element)]
struct NestedCondition {
    /// Exactly one condition.
    #[element(nested)]
    conditions: Vec<Arc<dyn Condition>>,
}

impl Task for Fail {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads_inputs().with(Effect::Fails)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let tests = [("if", &self.gate.r#if), ("unless", &self.gate.unless)];
        let given = |(name, test): (&str, &Option<String>)| {
            test.as_ref().filter(|test| !test.is_empty()).map(|test| format!("{name}={test}"))
        };
        let tests: Vec<String> = tests.into_iter().filter_map(given).collect();
        let (fails, reason) = match self.condition.as_ref().map(|it| it.conditions.as_slice()) {
            Some(_) if !tests.is_empty() => {
                bail!("Nested conditions not permitted in conjunction with if/unless attributes")
            }
            Some([only]) => (only.holds(build)?, "condition satisfied".to_owned()),
            Some(_) => bail!("A single nested condition is required."),
            None if tests.is_empty() => (true, "No message".to_owned()),
            None => (self.gate.is_open(build)?, tests.join(" and ")),
        };
        if !fails {
            return Ok(());
        }
        let message = format!("{}{}", self.message, self.text);
        let message = message.trim_ascii();
        let error = Error::new(if message.is_empty() { &reason } else { message });
        Err(match self.status {
            Some(status) => error.with_status(status),
            None => error,
        })
    }
}
