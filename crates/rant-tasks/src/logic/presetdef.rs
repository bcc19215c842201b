//! `<presetdef>`: gives a task or type defaults, under a new name.

use rant_engine::{Body, Context, Effects, Element, Result, Task, bail, qualified_name};

/// Defines a task or type as another one with some attributes and children filled in.
#[derive(Element)]
pub(super) struct PresetDef {
    /// The new name.
    #[element(missing = "Name not specified")]
    name: String,
    /// The namespace to define it in.
    #[element(default = "")]
    uri: String,
    /// One task or type, with the defaults.
    #[element(body)]
    preset: Body,
}

impl Task for PresetDef {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none()
    }

    fn run(&self, build: &Context) -> Result<()> {
        let preset = match self.preset.0.as_slice() {
            [] => bail!("Missing nested element"),
            [only] => only,
            _ => bail!("Only one nested element allowed"),
        };
        let definition = build.definitions().standalone(preset)?.with_preset(preset);
        let name = qualified_name(&self.uri, &self.name);
        build.definitions().define(&name, definition);
        build.verbose(format_args!("defining preset {name}"));
        Ok(())
    }
}
