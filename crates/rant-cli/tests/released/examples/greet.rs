//! `<greet>`: says hello to files.

use rant_engine::{Context, Element, Result, Task};
use rant_types::collections::{Collection, all_resources};

/// Says hello to each of some files.
#[derive(Element)]
pub(super) struct Greet {
    /// What to say.
    #[element(default = "Hello")]
    greeting: String,
    /// The files.
    #[element(nested)]
    files: Vec<Collection>,
}

impl Task for Greet {
    fn run(&self, build: &Context) -> Result<()> {
        for file in all_resources(&self.files, build)? {
            build.info(format_args!("{}, {}", self.greeting, file.name()));
        }
        Ok(())
    }
}
