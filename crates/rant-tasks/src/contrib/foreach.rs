//! `<foreach>`: calls a target once for each value.

use rant_engine::{Context, Effects, Element, Nested, Result, Task, bail};
use rant_types::collections::{FileSet, Path, ResourceCollection};
use rant_types::mappers::Mapping;

use super::iteration::{Items, distinct_files};
use crate::logic::{Call, Handover, Property};

/// Calls a target once for each value of a list or a path, which it gets as the property `param`.
#[derive(Element)]
pub(super) struct ForEach {
    #[element(flatten)]
    items: Items,
    /// The target.
    #[element(missing = "You must supply a target to perform")]
    target: String,
    /// Whether the calls get all properties, or only parameters and those of the command line.
    inherit_all: bool,
    /// How many calls run at once when `parallel`.
    #[element(default = 5)]
    max_threads: usize,
    /// One more property for each call.
    #[element(child, name = "param")]
    parameters: Vec<Property>,
    #[element(flatten)]
    handover: Handover,
    /// Files to go through.
    #[element(nested)]
    files: Vec<Files>,
    #[element(flatten)]
    mapping: Mapping,
}

#[derive(Nested)]
enum Files {
    /// Files to go through.
    Path(Path),
    /// Files to go through. Deprecated: put it in a `<path>`.
    FileSet(FileSet),
}

impl Task for ForEach {
    fn effects(&self, build: &Context) -> Effects {
        let call = Call::effects(&self.parameters, build);
        if self.files.is_empty() { call } else { call.reads_inputs() }
    }

    fn run(&self, build: &Context) -> Result<()> {
        if self.items.list.is_none() && self.files.is_empty() {
            bail!("You must have a list or path to iterate through");
        }
        let mut values = self.items.listed();
        let collections = self.files.iter().map(|files| match files {
            Files::Path(path) => path as &dyn ResourceCollection,
            Files::FileSet(set) => {
                build.warn("The nested fileset element is deprectated, use a nested path instead");
                set
            }
        });
        for name in distinct_files(collections, build)? {
            values.extend(self.mapping.map(&name, build)?);
        }
        self.items.each(values.into_iter(), self.max_threads, build, |value| {
            let call = Call {
                inherit_all: self.inherit_all,
                parameters: &self.parameters,
                values: vec![(&self.items.param, value.into())],
                ..Call::within(build, vec![self.target.clone()], &self.handover)
            };
            call.run(build).map(drop)
        })
    }
}
