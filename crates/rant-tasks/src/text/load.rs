//! `<loadfile>` and `<loadresource>`: put text into a property.

use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::properties::MAX_VALUE_SIZE;
use rant_engine::{Context, Effects, Element, Error, Level, Node, Result, Task, bail};
use rant_types::charset::Charset;
use rant_types::collections::Collection;
use rant_types::filters::{FilterChain, Filtering};
use rant_types::resource::Resource;

use crate::quiet;
use crate::wording::java_io_error;

/// Sets a property to the text of a file, unless that is empty.
#[derive(Element)]
pub(super) struct LoadFile {
    /// The file.
    src_file: Option<PathBuf>,
    #[element(flatten)]
    load: LoadResource,
}

impl Task for LoadFile {
    fn effects(&self, build: &Context) -> Effects {
        self.load.effects(build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.load.load(self.src_file.clone().map(Resource::from_file), build)
    }
}

/// Sets a property to the text of a resource, unless that is empty.
#[derive(Element)]
pub(super) struct LoadResource {
    /// The property to set.
    #[element(missing = "output property not defined")]
    property: String,
    /// The encoding of the text.
    encoding: Option<Charset>,
    /// Whether a source that cannot be read fails the build. The default is true, unless `quiet`.
    fail_on_error: Option<bool>,
    /// Whether to say nothing about a source that is empty or cannot be read.
    quiet: bool,
    /// Filters for the text.
    #[element(child, name = "filterchain")]
    chains: Vec<FilterChain>,
    /// The source: a collection of exactly one resource.
    #[element(nested)]
    sources: Vec<Collection>,
    #[element(node)]
    node: Arc<Node>,
}

impl Task for LoadResource {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads_inputs().sets(&self.property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.load(None, build)
    }
}

impl LoadResource {
    fn load(&self, mut source: Option<Resource>, build: &Context) -> Result<()> {
        for collection in &self.sources {
            let Ok([only]) = <[_; 1]>::try_from(collection.resources(build)?) else {
                bail!("only single argument resource collections are supported");
            };
            source = Some(only);
        }
        let Some(source) = source else { bail!("source resource not defined") };
        quiet::check_beside_fail_on_error(self.quiet, self.fail_on_error, &self.node)?;
        let fails = !self.quiet && self.fail_on_error.unwrap_or(true);
        let unless_quiet = |level| if self.quiet { Level::Verbose } else { level };
        let property = &self.property;
        match self.read(&source, build) {
            Err(error) if fails => return Err(error),
            Err(error) => build.log(unless_quiet(Level::Error), error.message()),
            Ok(None) => build.log(
                unless_quiet(Level::Info),
                format_args!("Do not set property {property} as its length is 0."),
            ),
            Ok(Some(text)) if text.is_empty() => {}
            Ok(Some(text)) => {
                build.verbose(format_args!("loaded {} characters", text.encode_utf16().count()));
                build.set_property(property, text)?;
            }
        }
        Ok(())
    }

    /// The filtered text; `None` if the source is known to be empty.
    fn read(&self, source: &Resource, build: &Context) -> Result<Option<String>> {
        let Some(stat) = source.stat() else { bail!("{source} doesn't exist") };
        build.verbose(format_args!("loading {source} into property {}", self.property));
        if stat.size == Some(0) {
            return Ok(None);
        }
        let input = self.encoding.unwrap_or_default();
        let filtering = Filtering { chains: &self.chains, input, ..Filtering::default() };
        let mut text = String::new();
        for piece in filtering.text(source.open(build)?, build)? {
            text += &piece.map_err(|cause| {
                cause.downcast::<Error>().unwrap_or_else(|cause| {
                    Error::new(format_args!("Unable to load resource: {}", java_io_error(&cause)))
                        .with_help(format!("the resource is {source}"))
                })
            })?;
            if text.len() > MAX_VALUE_SIZE {
                bail!("{source} is too large for a property: the limit is 256 MiB");
            }
        }
        Ok(Some(text))
    }
}
