//! `<filter>`: defines a token for the tasks that have `filtering="true"`.

use std::path::PathBuf;

use rant_engine::{Context, Effects, Element, Result, Task, bail};
use rant_types::filters::FilterSet;

/// Defines tokens that `copy` and `move` replace when they have `filtering="true"`.
#[derive(Element)]
pub(super) struct Filter {
    /// The token's name, without the `@` on each side.
    token: Option<String>,
    /// What to put in its place.
    value: Option<String>,
    /// A property file of tokens, in place of `token` and `value`.
    filters_file: Option<PathBuf>,
}

impl Task for Filter {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads(&self.filters_file)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let tokens = match (&self.token, &self.value, &self.filters_file) {
            (Some(token), Some(value), None) => vec![(token.clone(), value.clone())],
            (None, None, Some(file)) => FilterSet::read_file(file, build)?,
            _ => bail!(
                "both token and value parameters, or only a filtersFile parameter is required"
            ),
        };
        for (token, value) in tokens {
            FilterSet::add_global(token, value, build);
        }
        Ok(())
    }
}
