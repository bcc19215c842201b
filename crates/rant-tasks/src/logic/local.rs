//! `<local>`: makes properties local to the enclosing block.

use rant_engine::{Context, Effects, Element, Result, Task, bail};

/// Makes properties local to the enclosing target, `<sequential>` or macro body.
#[derive(Element)]
pub(super) struct Local {
    /// The property.
    name: Option<String>,
    /// One more property.
    #[element(child, name = "name")]
    names: Vec<Name>,
}

/// The name of a property.
#[derive(Element)]
struct Name {
    /// The name.
    #[element(text)]
    text: String,
}

impl Local {
    fn names(&self) -> impl Iterator<Item = &String> {
        self.name.iter().chain(self.names.iter().map(|name| &name.text))
    }
}

impl Task for Local {
    fn effects(&self, _: &Context) -> Effects {
        self.names().fold(Effects::none(), Effects::sets)
    }

    fn run(&self, build: &Context) -> Result<()> {
        if self.name.is_none() && self.names.is_empty() {
            bail!("Found no configured local property names");
        }
        self.names().for_each(|name| build.declare_local(name));
        Ok(())
    }
}
