//! `<basename>`: the last part of a path.

use std::path::PathBuf;

use rant_engine::{Context, Effects, Element, Result, Task, paths};

/// Sets a property to the last part of a path.
#[derive(Element)]
pub(super) struct Basename {
    /// The property to set.
    #[element(missing = "property attribute required")]
    property: String,
    /// The path.
    #[element(missing = "file attribute required")]
    file: PathBuf,
    /// An ending to remove, written with or without its dot.
    suffix: Option<String>,
}

impl Task for Basename {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().sets(&self.property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let name = paths::to_text(self.file.file_name().unwrap_or_default());
        let stem = self.suffix.as_deref().and_then(|suffix| {
            let stem = name.strip_suffix(suffix)?;
            Some(stem.strip_suffix('.').filter(|_| !suffix.starts_with('.')).unwrap_or(stem))
        });
        build.set_property(&self.property, stem.unwrap_or(&name))
    }
}
