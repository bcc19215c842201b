//! `<bindtargets>`: adds targets to an extension point.

use rant_engine::{Context, Effects, Element, OnMissing, Result, Task, bail};

/// Makes an extension point depend on targets.
#[derive(Element)]
pub(super) struct BindTargets {
    /// The targets, separated by commas.
    #[element(default = "")]
    targets: String,
    /// The extension point.
    #[element(missing = "extensionPoint required")]
    extension_point: String,
    /// What to do if there is no such extension point.
    #[element(default = "fail")]
    on_missing_extension_point: OnMissing,
}

impl Task for BindTargets {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none()
    }

    fn run(&self, build: &Context) -> Result<()> {
        if build.target().is_some() {
            bail!("bindtargets only allowed as a top-level task");
        }
        for target in self.targets.split(',').map(str::trim).filter(|it| !it.is_empty()) {
            build.imports().extend_later(
                &self.extension_point,
                target,
                self.on_missing_extension_point,
            );
        }
        Ok(())
    }
}
