//! `<loadproperties>`: loads a property file through filters.

use std::path::PathBuf;

use rant_engine::{At, Context, Effects, Element, Result, Task, bail};
use rant_java_tasks::is_java_resource;
use rant_types::charset::Charset;
use rant_types::collections::{Collection, all_resources};
use rant_types::filters::{FilterChain, Filtering};
use rant_types::property_file;
use rant_types::resource::Resource;

use super::property::dotted;
use super::search_path::SearchPath;

/// Loads a property file, in any encoding and through filters.
#[derive(Element)]
pub(super) struct LoadProperties {
    /// The file.
    src_file: Option<PathBuf>,
    /// The file, as a resource on the class path.
    resource: Option<String>,
    #[element(flatten)]
    class_path: SearchPath,
    /// The file's encoding; by default UTF-8.
    encoding: Option<Charset>,
    /// A prefix for the names. A dot is added if it has none.
    prefix: Option<String>,
    /// Whether `${name}` in a value means the prefixed name.
    #[element(default = true)]
    prefix_values: bool,
    /// Filters for the text, before it is read as properties.
    #[element(child, name = "filterchain")]
    filters: Vec<FilterChain>,
    /// The file, as one resource.
    #[element(nested)]
    source: Vec<Collection>,
}

impl LoadProperties {
    fn prefix(&self) -> String {
        self.prefix.as_deref().map(dotted).unwrap_or_default()
    }
}

impl Task for LoadProperties {
    fn effects(&self, build: &Context) -> Effects {
        let search = self.resource.as_ref().map(|_| self.class_path.effects(build));
        search.unwrap_or_else(Effects::none).reads_inputs().sets_starting_with(self.prefix())
    }

    fn run(&self, build: &Context) -> Result<()> {
        let mut sources = all_resources(&self.source, build)?;
        sources.extend(self.src_file.clone().map(Resource::from_file));
        if let Some(name) = &self.resource {
            let Some(found) = self.class_path.find_resource(name, build)? else {
                build.warn(format_args!("Unable to find resource {name}"));
                return Ok(());
            };
            sources.push(found);
        }
        let source = match sources.as_slice() {
            [] => bail!("A source resource is required."),
            [only] if !only.exists() && is_java_resource(only) => {
                build.warn(format_args!("Unable to find resource {only}"));
                return Ok(());
            }
            [only] if !only.exists() => bail!("Source resource does not exist: {only}"),
            [only] => only,
            _ => bail!("only single-element resource collections are supported"),
        };
        let name = source.to_string();
        let text = self.encoding.unwrap_or_default().read_saved(&source.read(build)?, &name, build);
        let filtering = Filtering { chains: &self.filters, ..Filtering::default() };
        let text = filtering.filter(text.into(), build)?.into_string().at(&name)?;
        let entries = property_file::parse(&text, &name)?;
        let properties =
            property_file::resolve(&entries, &self.prefix(), self.prefix_values, build)?;
        properties.into_iter().try_for_each(|(name, value)| build.set_property(&name, value))
    }
}
