//! Antlib descriptors, and the namespaces that load them when first used.

use std::collections::HashSet;
use std::sync::Arc;

use parking_lot::Mutex;
use rant_engine::{Context, Declaration, Element, Error, Node, Result, Usage, bail, with_stack};
use rant_types::resource::Resource;
use rant_xml::Name;

use super::{ComponentDef, TaskDef, TypeDef};
use crate::loader::Loader;

/// What a descriptor calls the namespace that it is being loaded into.
const CURRENT: &str = "ant:current";

/// The namespace and the loader that a descriptor's definitions get.
pub(super) struct Antlib<'a> {
    pub(super) uri: &'a str,
    pub(super) loader: &'a Arc<Loader>,
}

/// The namespaces that a project has looked for.
#[derive(Default)]
struct SearchedNamespaces(Mutex<HashSet<String>>);

/// The resource that an `antlib:` URI stands for.
pub(super) fn resource_of(uri: &str) -> Option<String> {
    let place = uri.strip_prefix("antlib:")?;
    Some(match place.strip_prefix("//") {
        Some(file) if file.ends_with(".xml") => file.to_owned(),
        Some(folder) => format!("{folder}/antlib.xml"),
        None => format!("{}/antlib.xml", place.replace('.', "/")),
    })
}

/// Loads the antlib of a namespace from Ant's class path. `false` if that was tried before.
pub(crate) fn load_namespace(uri: &str, build: &Context) -> Result<bool> {
    let Some(resource) = resource_of(uri) else { return Ok(false) };
    if !build.project_state::<SearchedNamespaces>().0.lock().insert(uri.to_owned()) {
        return Ok(false);
    }
    let loader = Arc::<Loader>::default();
    // What the build has defined there itself was meant to win.
    if !has_definitions(uri, build) {
        for descriptor in loader.resources(&resource, build) {
            Antlib { uri, loader: &loader }.load(&descriptor, build)?;
        }
    }
    Ok(true)
}

/// Whether the build has defined any name in the namespace `uri`.
pub(super) fn has_definitions(uri: &str, build: &Context) -> bool {
    let is_inside = |name: &str| name.rsplit_once(':').is_some_and(|(it, _)| it == uri);
    build.definitions().all_own().iter().any(|(name, _)| is_inside(name))
}

impl Antlib<'_> {
    /// Makes the definitions of a descriptor.
    pub(super) fn load(&self, descriptor: &Resource, build: &Context) -> Result<()> {
        // What a descriptor names is known only once it is read.
        let inside = build.without_statement().deeper()?;
        let outcome = with_stack(|| self.run(descriptor, &inside));
        outcome.map_err(|error| match build.location() {
            Some(call) => error.called_from(call),
            None => error,
        })
    }

    fn run(&self, descriptor: &Resource, build: &Context) -> Result<()> {
        let folder = descriptor.file().and_then(|file| file.parent());
        let root =
            rant_xml::parse_bytes(&descriptor.read(build)?, &descriptor.to_string(), folder)?.root;
        if root.name.local() != "antlib" {
            let error = Error::new(format_args!("Unexpected tag {} expecting antlib", root.name));
            return Err(error.located(&root.location));
        }
        root.children.iter().try_for_each(|node| {
            let node = self.in_namespace(node);
            self.define(node.clone(), build).map_err(|error| error.located(&node.location))
        })
    }

    fn define(&self, node: Node, build: &Context) -> Result<()> {
        if !build.is_enabled(&node)? {
            return Ok(());
        }
        let definition = build.definitions().standalone(&node)?;
        let build = &build.labelled(node.name.written());
        let configure = || build.configure(&Arc::new(node.clone()), &definition);
        let native = definition.declaration();
        let is = |kind: &Declaration| native.is_some_and(|it| it.type_id == kind.type_id);
        if is(TaskDef::declaration()) {
            configure()?.bind::<TaskDef>(build)?.definer.run(Usage::Task, Some(self), build)
        } else if is(TypeDef::declaration()) {
            configure()?.bind::<TypeDef>(build)?.definer.run(Usage::DataType, Some(self), build)
        } else if is(ComponentDef::declaration()) {
            let definer = configure()?.bind::<ComponentDef>(build)?.definer;
            definer.run(Usage::Component, Some(self), build)
        } else if native.is_some_and(|it| it.find_attribute("uri").is_none()) {
            bail!("Invalid task in antlib {}: it defines nothing", node.name)
        } else if node.attribute("uri").is_some() {
            build.run_task(&Arc::new(node))
        } else {
            build.run_task(&Arc::new(node.with_attribute("uri", self.uri)))
        }
    }

    /// `node`, with the real namespace in place of `ant:current`.
    fn in_namespace(&self, node: &Node) -> Node {
        let mut node = node.clone();
        let names = node.attributes.iter_mut().map(|it| &mut it.name).chain([&mut node.name]);
        for name in names.filter(|name| name.namespace() == CURRENT) {
            *name = Name::new(name.written(), Some(self.uri.into()));
        }
        for child in &mut node.children {
            *child = Arc::new(with_stack(|| self.in_namespace(child)));
        }
        node
    }
}
