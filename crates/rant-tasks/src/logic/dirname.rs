//! `<dirname>`: all but the last part of a path.

use std::path::PathBuf;

use rant_engine::{Context, Effects, Element, Result, Task};

/// Sets a property to the directory that holds a path.
#[derive(Element)]
pub(super) struct Dirname {
    /// The property to set.
    #[element(missing = "property attribute required")]
    property: String,
    /// The path.
    #[element(missing = "file attribute required")]
    file: PathBuf,
}

impl Task for Dirname {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().sets(&self.property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.file.parent().map_or(Ok(()), |parent| build.set_property(&self.property, parent))
    }
}
