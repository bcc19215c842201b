//! `<copy>`: copies files and other resources.

use rant_engine::{Context, Effects, Element, Result, Task};

use super::transfer::Transfer;

/// Copies a file or the resources of collections, where the copy is missing or out of date.
#[derive(Element)]
pub(super) struct Copy {
    #[element(flatten)]
    transfer: Transfer,
}

impl Task for Copy {
    fn effects(&self, _: &Context) -> Effects {
        self.transfer.effects()
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.transfer.copy(&self.transfer.plan(build)?, build)
    }
}
