//! `<sequential>`: runs tasks in a scope of their own.

use rant_engine::{Body, Context, Effect, Effects, Element, Result, Task};

/// Runs tasks in order, in their own scope of local properties.
#[derive(Element)]
pub(crate) struct Sequential {
    /// Any tasks.
    #[element(body)]
    pub(crate) tasks: Body,
}

impl Task for Sequential {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().with(Effect::RunsTasks)
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.tasks.run(&build.scoped())
    }
}
