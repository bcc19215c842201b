//! What `<for>` and `<foreach>` share.

use std::collections::HashSet;

use rant_engine::{Context, Element, Result};
use rant_types::collections::ResourceCollection;
use rant_types::workers::{self, AfterFailure};

#[derive(Element)]
pub(super) struct Items {
    /// Values to go through, before any nested ones.
    pub(super) list: Option<String>,
    /// The characters that separate the values in `list`.
    #[element(default = ",")]
    delimiter: String,
    /// Whether to remove white space from both ends of those values.
    trim: bool,
    /// The name under which each value is passed.
    #[element(missing = "You must supply a property name to set on each iteration in param")]
    pub(super) param: String,
    /// Whether the iterations run at the same time.
    parallel: bool,
}

impl Items {
    pub(super) fn listed(&self) -> Vec<String> {
        let tokens = self.list.iter().flat_map(|list| list.split(|c| self.delimiter.contains(c)));
        let tokens = tokens.filter(|token| !token.is_empty());
        tokens.map(|token| if self.trim { token.trim_ascii() } else { token }.to_owned()).collect()
    }

    /// Calls `step` for each value. In parallel, all are tried and the first failure is returned.
    pub(super) fn each(
        &self,
        mut values: impl Iterator<Item = String> + Send,
        threads: usize,
        build: &Context,
        step: impl Fn(&str) -> Result<()> + Sync,
    ) -> Result<()> {
        if self.parallel {
            // One at a time, a question about the build always gets the same answer.
            let threads = if build.is_read_only() { 1 } else { threads };
            workers::share_out(values, threads, AfterFailure::GoOn, |value, _| step(&value))
        } else {
            values.try_for_each(|value| step(&value))
        }
    }
}

/// The names of the files in `collections`, each once, as if they were the parts of one path.
pub(super) fn distinct_files<'a>(
    collections: impl Iterator<Item = &'a dyn ResourceCollection>,
    build: &Context,
) -> Result<Vec<String>> {
    let (mut names, mut seen) = (Vec::new(), HashSet::new());
    for collection in collections {
        names.extend(
            collection
                .resources(build)?
                .iter()
                .filter(|it| !it.is_unmapped())
                .map(ToString::to_string),
        );
    }
    names.retain(|name| seen.insert(name.clone()));
    Ok(names)
}
