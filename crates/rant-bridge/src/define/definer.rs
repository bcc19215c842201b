//! What `<taskdef>`, `<typedef>` and `<componentdef>` have in common.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{
    Choice, Context, Effects, Element, Error, Level, Node, Result, Usage, bail, qualified_name,
};
use rant_jvm::ClassPath;
use rant_types::collections::PathSetting;
use rant_types::resource::Resource;
use rant_types::{path_setting, property_file};

use super::antlib::{self, Antlib};
use super::{missing, stand_in};
use crate::jvm::{Adapter, JavaClass};
use crate::loader::Loader;

#[derive(Choice, Clone, Copy, PartialEq)]
enum OnError {
    Fail,
    Report,
    Ignore,
    FailAll,
}

#[derive(Choice, Clone, Copy, PartialEq)]
enum Format {
    Properties,
    Xml,
}

path_setting! {
    /// Where to look for the classes, after Ant's own class path.
    struct Classes("classpath", "classpathref");
}

/// One definition, or a file of them.
#[derive(Element)]
pub(super) struct Definer {
    /// The name to define.
    name: Option<String>,
    /// The class that the name stands for.
    class_name: Option<String>,
    /// A file of definitions.
    file: Option<PathBuf>,
    /// A file of definitions on the class path.
    resource: Option<String>,
    /// An `antlib:` URI, which gives both `resource` and `uri`.
    antlib: Option<String>,
    /// Whether the file is an antlib or has `name=class` lines. A name in `.xml` means an antlib.
    format: Option<Format>,
    /// The namespace for the definitions. An `antlib:` URI is enough to find them.
    uri: Option<String>,
    #[element(flatten)]
    class_path: Classes,
    /// Definitions with the same id here share their classes.
    loader_ref: Option<String>,
    /// Looks on the given class path before Ant's own.
    reverse_loader: bool,
    /// What a missing class leads to. Only `failall` also fails for a missing file or resource.
    #[element(default = "fail")]
    on_error: OnError,
    /// A `TypeAdapter` class that wraps the defined class.
    adapter: Option<String>,
    /// The class is not wrapped if it already is one of these.
    adapt_to: Option<String>,
    #[element(node)]
    node: Arc<Node>,
}

impl Definer {
    pub(super) fn effects(&self, build: &Context) -> Effects {
        ClassPath::effects_of_search(build).reads_inputs().sets_reference(&self.loader_ref)
    }

    /// Makes the definitions. Inside a descriptor, they get its namespace and loader by default.
    pub(super) fn run(&self, usage: Usage, outer: Option<&Antlib>, build: &Context) -> Result<()> {
        if self.antlib.as_ref().is_some_and(|it| !it.starts_with("antlib:")) {
            bail!("Invalid antlib attribute - it must start with antlib:");
        }
        let uri = self.uri.as_deref().or(self.antlib.as_deref());
        let uri = uri.or(outer.map(|it| it.uri)).unwrap_or_default();
        if uri.starts_with("ant:") {
            bail!("Attempt to use a reserved URI {uri}");
        }
        let place = Antlib { uri, loader: &self.loader(outer, build)? };
        match (&self.name, &self.file, &self.resource, &self.class_name) {
            (Some(name), None, None, Some(class)) => self.define(name, class, usage, &place, build),
            (Some(_), None, None, None) => {
                bail!("classname attribute of {} element is undefined", self.node.name)
            }
            (None, Some(_), None, Some(_)) | (None, None, Some(_), Some(_)) => {
                bail!("You must not specify classname together with file or resource.")
            }
            (None, Some(file), None, None) => self.load_file(file, usage, &place, build),
            (None, None, Some(name), None) => self.load_resource(name, usage, &place, build),
            (None, None, None, _) => {
                match antlib::resource_of(self.antlib.as_deref().unwrap_or(uri)) {
                    Some(name) => self.load_resource(&name, usage, &place, build),
                    None => {
                        bail!(
                            "Only antlib URIs can be located from the URI alone, not the URI '{uri}'"
                        )
                    }
                }
            }
            _ => bail!("Only one of the attributes name, file and resource can be set"),
        }
    }

    fn loader(&self, outer: Option<&Antlib>, build: &Context) -> Result<Arc<Loader>> {
        let loader =
            Loader { entries: self.class_path.files(build)?, parent_last: self.reverse_loader };
        if self.reverse_loader {
            build.warn("The reverseloader attribute is DEPRECATED. It will be removed");
        }
        match (&self.loader_ref, outer) {
            (Some(id), _) => loader.shared(id, &self.node, build),
            (None, Some(outer)) if !self.class_path.is_given() => Ok(Arc::clone(outer.loader)),
            _ => Ok(Arc::new(loader)),
        }
    }

    fn load_file(&self, file: &Path, usage: Usage, place: &Antlib, build: &Context) -> Result<()> {
        if !file.is_file() {
            let fault = if file.exists() { "is not a file" } else { "does not exist" };
            missing::record(&file.display().to_string(), place.uri, &format!("it {fault}"), build);
            return self.not_found(format!("File {} {fault}", file.display()), build);
        }
        self.load(&[Resource::from_file(file.to_owned())], usage, place, build)
    }

    fn load_resource(
        &self,
        name: &str,
        usage: Usage,
        place: &Antlib,
        build: &Context,
    ) -> Result<()> {
        if stand_in::define_antlib(name, place.uri, build) {
            return Ok(());
        }
        let found = place.loader.resources(name, build);
        if found.is_empty() {
            let message =
                format!("Could not load definitions from resource {name}. It could not be found.");
            let cause = missing::cause(place.loader);
            missing::record(name, place.uri, &cause, build);
            self.not_found(message, build).map_err(|error| error.with_help(cause.clone()))?;
            if self.on_error != OnError::Ignore {
                build.remark(format_args!("{name} was not found: {cause}"));
            }
            return Ok(());
        }
        self.load(&found, usage, place, build)
    }

    fn not_found(&self, message: String, build: &Context) -> Result<()> {
        match self.on_error {
            OnError::FailAll => bail!("{message}"),
            OnError::Ignore => build.verbose(message),
            OnError::Fail | OnError::Report => build.warn(message),
        }
        Ok(())
    }

    /// Loads every antlib, but only the first list of classes.
    fn load(
        &self,
        files: &[Resource],
        usage: Usage,
        place: &Antlib,
        build: &Context,
    ) -> Result<()> {
        for file in files {
            let is_xml = || file.name().to_ascii_lowercase().ends_with(".xml");
            if self.format.map_or_else(is_xml, |format| format == Format::Xml) {
                place.load(file, build)?;
                continue;
            }
            return (property_file::read(&file.read(build)?, file, build)?.iter())
                .try_for_each(|it| self.define(&it.key, it.value.trim(), usage, place, build));
        }
        Ok(())
    }

    fn define(
        &self,
        name: &str,
        class: &str,
        usage: Usage,
        place: &Antlib,
        build: &Context,
    ) -> Result<()> {
        let name = qualified_name(place.uri, name);
        if let Some(native) = stand_in::for_class(class, build).filter(|_| self.adapter.is_none()) {
            let is_hidden = native.usage() == Usage::Component;
            build
                .definitions()
                .define(&name, if is_hidden { native.with_usage(usage) } else { native });
            return Ok(());
        }
        let adapter = match (&self.adapter, usage) {
            (Some(class), _) => Some(Adapter { class: class.clone(), to: self.adapt_to.clone() }),
            (None, Usage::Task) => Some(Adapter::to_task()),
            (None, _) => None,
        };
        let java = JavaClass::new(class, Arc::clone(place.loader), adapter, usage);
        if self.on_error != OnError::Ignore
            && let Err(error) = self.check(&java, class, place.loader, build)
        {
            if self.on_error != OnError::Report {
                return Err(error);
            }
            build.warn(format_args!("{}: Warning: {}", self.node.location, error.message()));
            return Ok(());
        }
        build.definitions().define(&name, java.into_definition());
        Ok(())
    }

    fn check(&self, java: &JavaClass, class: &str, loader: &Loader, build: &Context) -> Result<()> {
        let (task, ancestry) = (build.task_name().unwrap_or_default(), java.ancestry(build));
        let adapters = [&self.adapter, &self.adapt_to].into_iter().flatten();
        let mut lost = adapters.filter(|it| !loader.class_files(build).has_class(it, build));
        let fault = match (ancestry.missing.as_deref(), lost.next()) {
            (Some(parent), None) if parent != class => format!(
                "A class needed by class {class} cannot be found: {}",
                parent.replace('.', "/")
            ),
            (Some(_), _) | (_, Some(_)) => format!("class {class} cannot be found"),
            _ if java.is_adapted_task() && !ancestry.has_execute && !ancestry.is_partial => {
                let message = format!("No public execute() in class {class}");
                build.log_unlabelled(Level::Error, &message);
                bail!("{message}");
            }
            _ => return Ok(()),
        };
        let help = match (loader.absent_entry(), loader.entries.is_empty()) {
            (Some(absent), _) => absent,
            (None, true) => "name its jar with `classpath`, or with `-lib`".to_owned(),
            (None, false) => "check the name of the class, and that it is compiled".to_owned(),
        };
        Err(Error::new(format_args!("{task} {fault}\n using the classloader {loader}"))
            .with_help(help))
    }
}
