//! Every meaning that a name may have at some point of some run.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use rant_engine::{
    Context, Definition, Event, Listener, Macro, Node, Result, Task, Usage, component_name,
    qualified_name,
};

use crate::nature::{Nature, needs_java};
use crate::tree;

#[derive(Clone)]
pub(super) enum Meaning {
    Native(Definition),
    /// The `<macrodef>`.
    Macro(Arc<Node>),
    /// The element inside the `<presetdef>`.
    Preset(Arc<Node>),
    /// Java code.
    Foreign,
}

impl From<Definition> for Meaning {
    fn from(definition: Definition) -> Self {
        match definition.as_dynamic::<Macro>() {
            Some(template) => Self::Macro(Arc::clone(&template.node)),
            None if definition.declaration().is_some() => Self::Native(definition),
            None => Self::Foreign,
        }
    }
}

#[derive(Default)]
pub(super) struct Vocabulary {
    /// What the buildfiles define, in whichever target.
    defined: HashMap<String, Vec<Meaning>>,
    /// The namespaces that get names from a library or macro that could not be read.
    open: HashSet<String>,
    /// The first value that a `<property>` in any target gives each name.
    values: HashMap<String, String>,
}

impl Vocabulary {
    pub(super) fn gather(tasks: &[&Arc<Node>], build: &Context) -> Self {
        let mut vocabulary = Self::default();
        for node in tasks.iter().flat_map(|task| tree::descendants(task)) {
            vocabulary.learn(node, build);
        }
        vocabulary
    }

    fn learn(&mut self, node: &Arc<Node>, build: &Context) {
        let meaning = match (&*component_name(&node.name), node.children.first()) {
            ("macrodef", _) => Meaning::Macro(Arc::clone(node)),
            ("presetdef", Some(preset)) => Meaning::Preset(Arc::clone(preset)),
            ("taskdef" | "typedef" | "componentdef" | "scriptdef", _) => Meaning::Foreign,
            ("property", _) => {
                if let Some((name, value)) = node.attribute("name").zip(node.attribute("value")) {
                    self.values.entry(name.to_owned()).or_insert_with(|| value.to_owned());
                }
                return;
            }
            _ => return,
        };
        let attribute = |name| Some(build.expand_test(node.attribute(name)?).ok()?.to_string());
        let uri = attribute("uri").unwrap_or_default();
        match attribute("name") {
            Some(name) if tree::is_literal(&name) => {
                self.defined.entry(qualified_name(&uri, &name).into()).or_default().push(meaning);
            }
            None if is_loaded(node, build) => {}
            _ => drop(self.open.insert(uri)),
        }
    }

    /// What `node` may mean where a task stands. None means that nothing defines it.
    pub(super) fn meanings(&self, node: &Node, build: &Context) -> Vec<Meaning> {
        let name = component_name(&node.name);
        let mut meanings = self.own_meanings(node).to_vec();
        let native = build.registry().named(&name).find(|it| it.usage() != Usage::Component);
        match native {
            Some(native) => meanings.push(native.clone().into()),
            // A preset's definition is that of its element, which the preset leads to anyway.
            None if !meanings.is_empty() => {}
            None => match build.standalone_definition(node) {
                Ok(definition) => meanings.push(definition.into()),
                Err(error) if needs_java(&error) => meanings.push(Meaning::Foreign),
                Err(_) => {}
            },
        }
        meanings
    }

    pub(super) fn own_meanings(&self, node: &Node) -> &[Meaning] {
        self.defined.get(&*component_name(&node.name)).map_or(&[], Vec::as_slice)
    }

    pub(super) fn literal_value(&self, property: &str) -> Option<&str> {
        self.values.get(property).map(String::as_str)
    }

    /// Whether a library that could not be read might define `node`.
    pub(super) fn may_define(&self, node: &Node) -> bool {
        let uri = node.name.namespace();
        self.open.contains(uri) || uri.starts_with("antlib:")
    }

    /// The names that a task may have, without their namespace, in that of `node`.
    pub(super) fn names_beside(&self, node: &Node, build: &Context) -> Vec<String> {
        let native = build.registry().iter().filter(|(_, it)| it.usage() != Usage::Component);
        let loaded = build.own_definitions().into_iter().map(|(name, _)| name.to_string());
        let all = native
            .map(|(name, _)| name.to_owned())
            .chain(loaded)
            .chain(self.defined.keys().cloned());
        let local = |name: String| {
            let (uri, local) = name.rsplit_once(':').unwrap_or(("", &name));
            (qualified_name(node.name.namespace(), local) == qualified_name(uri, local))
                .then(|| local.to_owned())
        };
        all.filter_map(local).collect()
    }
}

/// Loads the library that a `<taskdef>` names, and says whether its names are known now.
fn is_loaded(definer: &Arc<Node>, build: &Context) -> bool {
    let complaints = Arc::new(Complaints::default());
    let listener: Arc<dyn Listener> = complaints.clone();
    build.project().add_listener(Arc::clone(&listener));
    let outcome = run_unsupervised(definer, build);
    build.project().remove_listener(&listener);
    outcome.is_ok() && !complaints.0.load(Relaxed) && !build.own_definitions().is_empty()
}

/// Runs a native definer past the rehearsal, which would keep its failure to itself.
fn run_unsupervised(definer: &Arc<Node>, build: &Context) -> Result<()> {
    let definition = build.standalone_definition(definer)?;
    if Nature::of(definer, &definition, build) != Nature::Reads {
        return build.run_task(definer);
    }
    build.configure(definer, &definition)?.bind_role::<dyn Task>(build)?.run(build)
}

/// Hears whether a library was not found, which by default is only a warning.
#[derive(Default)]
struct Complaints(AtomicBool);

impl Listener for Complaints {
    fn on(&self, event: Event<'_>, _: &Context) {
        if matches!(event, Event::Message(_, text) if text.starts_with("Could not load")) {
            self.0.store(true, Relaxed);
        }
    }
}
