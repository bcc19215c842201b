//! `<property>`: sets properties from a value, a file or the environment.

use std::path::PathBuf;
use std::sync::Arc;
use std::thread::available_parallelism;

use rant_engine::properties::Value;
use rant_engine::{Context, Effects, Element, Node, Reference, Result, Task, bail, paths};
use rant_platform::conventions::native_separators;
use rant_types::property_file;
use rant_types::resource::{Resource, url_effects};

use super::search_path::SearchPath;

/// Sets properties. A property that has a value keeps it.
#[derive(Element)]
pub(crate) struct Property {
    /// The property to set.
    pub(super) name: Option<String>,
    /// Its value.
    value: Option<Value>,
    /// Its value, when no attribute gives one.
    #[element(text)]
    text: String,
    #[element(node)]
    node: Arc<Node>,
    /// A file, whose absolute path is the value.
    location: Option<PathBuf>,
    /// Whether the value is a path relative to `basedir`.
    relative: bool,
    /// Where a relative path starts; by default the project's base directory.
    base_dir: Option<PathBuf>,
    /// An id, whose element's text is the value.
    refid: Option<Reference>,
    /// A property file to load, if it exists. One that ends in `.xml` is in the XML form.
    file: Option<PathBuf>,
    /// The URL of a property file to load.
    url: Option<String>,
    /// A property file on the class path to load.
    resource: Option<String>,
    #[element(flatten)]
    class_path: SearchPath,
    /// A prefix for the names that are loaded. A dot is added if it has none.
    prefix: Option<String>,
    /// Whether `${name}` in a loaded value means the prefixed name.
    prefix_values: bool,
    /// A prefix under which to load the environment's variables.
    environment: Option<String>,
    /// A prefix under which to set `availableProcessors`, `freeMemory`, `maxMemory` and `totalMemory`.
    runtime: Option<String>,
}

impl Task for Property {
    fn effects(&self, build: &Context) -> Effects {
        let loaded = self.loads_file().then(|| self.prefix());
        let prefixes = [&self.environment, &self.runtime].map(|it| it.as_deref().map(dotted));
        self.reading(build)
            .sets(&self.name)
            .sets_starting_with(loaded)
            .sets_starting_with(&prefixes[..])
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.evaluate(build, build, &mut |name, value| build.set_property(name, value))
    }
}

/// A prefix that ends in a dot.
pub(super) fn dotted(prefix: &str) -> String {
    format!("{}.", prefix.strip_suffix('.').unwrap_or(prefix))
}

impl Property {
    /// The effects of finding the values, wherever they then go.
    pub(super) fn reading(&self, build: &Context) -> Effects {
        let mut effects = Effects::none().reads(&self.file);
        if let Some(url) = &self.url {
            effects = effects.and(url_effects(url));
        }
        if self.resource.is_some() {
            effects = effects.and(self.class_path.effects(build));
        }
        if self.refid.is_some() { effects.reads_inputs() } else { effects }
    }

    fn loads_file(&self) -> bool {
        self.file.is_some() || self.url.is_some() || self.resource.is_some()
    }

    fn prefix(&self) -> String {
        self.prefix.as_deref().map(dotted).unwrap_or_default()
    }

    /// Hands each name and value to `set`. Loaded values are expanded with the properties of
    /// `receiver`, which for a parameter is the child build.
    pub(super) fn evaluate(
        &self,
        build: &Context,
        receiver: &Context,
        set: &mut dyn FnMut(&str, Value) -> Result<()>,
    ) -> Result<()> {
        let loads_file = self.loads_file();
        let value = self.single_value(build)?;
        match (&self.name, value) {
            (Some(_), None) => {
                bail!("You must specify value, location or refid with the name attribute")
            }
            (None, _) if !loads_file && self.environment.is_none() && self.runtime.is_none() => {
                bail!(
                    "You must specify url, file, resource, environment or runtime when not using the name attribute"
                )
            }
            _ if self.prefix.is_some() && !loads_file => {
                bail!("Prefix is only valid when loading from a url, file or resource")
            }
            (Some(name), Some(value)) => set(name, value)?,
            (None, _) => {}
        }
        let prefix = self.prefix();
        for source in self.sources(build)? {
            let bytes = source.read(build)?;
            let entries = if source.name().ends_with(".xml") {
                property_file::read_xml(&bytes, &source)?
            } else {
                property_file::read(&bytes, &source, build)?
            };
            for (name, value) in
                property_file::resolve(&entries, &prefix, self.prefix_values, receiver)?
            {
                set(&name, value)?;
            }
        }
        if let Some(prefix) = self.environment.as_deref().map(dotted) {
            build.verbose(format_args!("Loading Environment {prefix}"));
            for (name, value) in rant_platform::machine::environment() {
                let value = paths::to_text(&value);
                // Ant expands these too, but a stray `${` in a shell prompt must not fail a build.
                let expanded = receiver.expand_value(&value).unwrap_or_else(|_| value.into());
                set(&format!("{prefix}{}", paths::to_text(&name)), expanded)?;
            }
        }
        if let Some(prefix) = self.runtime.as_deref().map(dotted) {
            for (name, figure) in runtime_figures() {
                set(&format!("{prefix}{name}"), figure.to_string().into())?;
            }
        }
        Ok(())
    }

    fn single_value(&self, build: &Context) -> Result<Option<Value>> {
        let given = self.location.as_deref().map(Value::from).or_else(|| self.value.clone());
        let value = match given {
            Some(_) if !self.node.text.trim_ascii().is_empty() => {
                bail!("can't combine nested text with value attribute")
            }
            None if self.refid.is_some() => {
                self.refid.as_ref().map(|it| it.to_text(build)).transpose()?.map(Value::from)
            }
            None if !self.node.text.is_empty() => Some(self.text.as_str().into()),
            given => given,
        };
        match value {
            Some(value) if self.relative => {
                let from = self.base_dir.as_deref().unwrap_or(build.base_dir());
                let way = paths::relative(from, &build.resolve(&value.to_text(build)?));
                Ok(Some(native_separators(&way).into_owned().into()))
            }
            value => Ok(value),
        }
    }

    /// The property files that exist.
    fn sources(&self, build: &Context) -> Result<Vec<Resource>> {
        let mut sources = Vec::new();
        if let Some(file) = self.file.clone().map(Resource::from_file) {
            build.verbose(format_args!("Loading {file}"));
            if file.exists() {
                sources.push(file);
            } else {
                build.verbose(format_args!("Unable to find property file: {file}"));
            }
        }
        if let Some(url) = &self.url {
            build.verbose(format_args!("Loading {url}"));
            sources.push(Resource::from_url(url, build)?);
        }
        if let Some(name) = &self.resource {
            build.verbose(format_args!("Resource Loading {name}"));
            match self.class_path.find_resource(name, build)? {
                Some(resource) => sources.push(resource),
                None => build.warn(format_args!("Unable to find resource {name}")),
            }
        }
        Ok(sources)
    }
}

/// There is no JVM heap, so memory is the machine's, with the shares that a JVM takes by default.
fn runtime_figures() -> [(&'static str, u64); 4] {
    let processors = available_parallelism().map_or(1, |count| count.get() as u64);
    let memory = rant_platform::machine::total_memory();
    [
        ("availableProcessors", processors),
        ("maxMemory", memory / 4),
        ("totalMemory", memory / 64),
        ("freeMemory", memory / 64),
    ]
}
