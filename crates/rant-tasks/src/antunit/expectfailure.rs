//! `<au:expectfailure>`: asserts that tasks fail.

use rant_engine::{Body, Context, Effect, Effects, Element, Result, Task};

use super::assertions::failure;

/// Asserts that the tasks inside fail.
#[derive(Element)]
pub(super) struct ExpectFailure {
    /// A text that the failure's message must contain.
    expected_message: Option<String>,
    /// What to say when the assertion fails.
    message: Option<String>,
    /// The tasks.
    #[element(body)]
    tasks: Body,
}

impl Task for ExpectFailure {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().with(Effect::RunsTasks).with(Effect::Fails)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let actual = self.tasks.run(&build.scoped()).err().map(|error| error.caught_message());
        let complaint = match (actual, &self.expected_message) {
            (None, _) => "Expected build failure".to_owned(),
            (Some(actual), Some(expected)) if !actual.contains(expected) => {
                format!("Expected build failure with message '{expected}' but was '{actual}'")
            }
            _ => return Ok(()),
        };
        Err(failure(self.message.as_ref().unwrap_or(&complaint)))
    }
}
