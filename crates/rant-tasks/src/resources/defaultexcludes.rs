//! `<defaultexcludes>`: changes or shows the patterns that scans leave out.

use rant_engine::{Context, Effect, Effects, Element, Result, Task, bail, java_order};
use rant_types::patterns::DefaultExcludes;

/// Changes or shows the patterns that scans leave out, for the rest of the build.
#[derive(Element)]
pub(super) struct ChangeDefaultExcludes {
    /// Whether to go back to the standard patterns first.
    default: bool,
    /// A pattern to add.
    add: Option<String>,
    /// A pattern to remove.
    remove: Option<String>,
    /// Whether to log the patterns afterwards.
    echo: bool,
}

impl Task for ChangeDefaultExcludes {
    fn effects(&self, _: &Context) -> Effects {
        let changes = self.default || self.add.is_some() || self.remove.is_some();
        if self.echo && !changes { Effects::none().with(Effect::Prints) } else { Effects::none() }
    }

    fn run(&self, build: &Context) -> Result<()> {
        let [add, remove] =
            [&self.add, &self.remove].map(|it| it.as_deref().filter(|it| !it.is_empty()));
        if !self.default && !self.echo && add.is_none() && remove.is_none() {
            bail!(
                "<defaultexcludes> task must set at least one attribute (echo=\"false\" doesn't count since that is the default"
            );
        }
        let excludes = build.service::<DefaultExcludes>();
        if self.default {
            excludes.reset();
        }
        if let Some(pattern) = add {
            excludes.add(pattern);
        }
        if let Some(pattern) = remove {
            excludes.remove(pattern);
        }
        if self.echo {
            let mut patterns = excludes.patterns();
            java_order::as_hash_map(&mut patterns, |it| it);
            // Ant does print the `%n`.
            build.warn(format_args!("Current Default Excludes:%n  {}", patterns.join("\n  ")));
        }
        Ok(())
    }
}
