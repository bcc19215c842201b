//! `<description>`: says what the project is.

use rant_engine::{Context, Effects, Element, Result, Task};

/// Describes the project, for `-p`.
#[derive(Element)]
pub(super) struct Description {
    /// The description.
    #[element(raw_text)]
    text: String,
}

impl Task for Description {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none()
    }

    fn run(&self, build: &Context) -> Result<()> {
        build.project().describe(&build.expand(&self.text).unwrap_or(self.text.as_str().into()));
        Ok(())
    }
}
