//! Every meaning that a name may have at some point of some run.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use rant_engine::{
    Context, Definition, Macro, Node, Usage, component_name, qualified_name, with_stack,
};

use super::needs_java;
use crate::preview::is_withheld;
use crate::shape::Shape;
use crate::tree;

/// Each name in a chain of presets that is defined twice doubles the meanings of the last.
const MOST_MEANINGS: usize = 16;

/// What the name of an element stands for.
#[derive(Clone)]
#[non_exhaustive]
pub enum Meaning {
    /// One of rant's own elements.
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
    /// What the element inside each `<presetdef>` comes to, so that a chain is followed only once.
    preset_ends: HashMap<usize, Vec<Meaning>>,
}

impl Vocabulary {
    /// The names that `tasks` define, beside those of a `caller`.
    pub(super) fn gather(tasks: &[&Arc<Node>], caller: Option<&Self>, build: &Context) -> Self {
        let (defined, open) =
            caller.map(|it| (it.defined.clone(), it.open.clone())).unwrap_or_default();
        let mut vocabulary = Self { defined, open, preset_ends: HashMap::new() };
        for node in tasks.iter().flat_map(|task| tree::descendants(task)) {
            vocabulary.learn(node, build);
        }
        vocabulary
    }

    fn learn(&mut self, node: &Arc<Node>, build: &Context) {
        let meaning = match (Shape::of_node(node), node.children.first()) {
            (Some(Shape::MacroDefinition), _) => Meaning::Macro(Arc::clone(node)),
            (Some(Shape::PresetDefinition), Some(preset)) => Meaning::Preset(Arc::clone(preset)),
            (Some(Shape::LibraryDefinition), _) => Meaning::Foreign,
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

    /// What `node` may mean where a task stands, and whether a preset gives that defaults.
    /// None means that nothing defines it.
    pub(super) fn meanings(&mut self, node: &Node, build: &Context) -> Vec<(Meaning, bool)> {
        let mut all = Vec::new();
        for meaning in self.direct_meanings(node, build) {
            let Meaning::Preset(inner) = &meaning else {
                all.push((meaning, false));
                continue;
            };
            // A preset that leads nowhere stands for itself. Its fault is reported where it is.
            let ends = self.ends_of_preset(inner, build);
            let ends = if ends.is_empty() { vec![meaning] } else { ends };
            all.extend(ends.into_iter().map(|end| (end, true)));
        }
        if all.iter().any(|(it, _)| !matches!(it, Meaning::Preset(_))) {
            all.retain(|(it, _)| !matches!(it, Meaning::Preset(_)));
        }
        all
    }

    fn ends_of_preset(&mut self, inner: &Arc<Node>, build: &Context) -> Vec<Meaning> {
        let key = Arc::as_ptr(inner).addr();
        if let Some(known) = self.preset_ends.get(&key) {
            return known.clone();
        }
        // A preset may have the name of its own element, and then must not lead back to itself.
        self.preset_ends.insert(key, Vec::new());
        let meanings = with_stack(|| self.meanings(inner, build)).into_iter().map(|(it, _)| it);
        let mut ends: Vec<_> = meanings.filter(|it| !matches!(it, Meaning::Preset(_))).collect();
        ends.truncate(MOST_MEANINGS);
        self.preset_ends.insert(key, ends.clone());
        ends
    }

    fn direct_meanings(&self, node: &Node, build: &Context) -> Vec<Meaning> {
        let name = component_name(&node.name);
        let mut meanings = self.own_meanings(node).to_vec();
        let native = build.registry().named(&name).find(|it| it.usage() != Usage::Component);
        match native {
            Some(native) => meanings.push(native.clone().into()),
            // A preset's definition is that of its element, which the preset leads to anyway.
            None if !meanings.is_empty() => {}
            None => match build.definitions().standalone(node) {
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

    pub(super) fn defined_names(&self) -> impl Iterator<Item = &String> {
        self.defined.keys()
    }

    /// Whether a library that could not be read might define `node`.
    pub(super) fn may_define(&self, node: &Node) -> bool {
        let uri = node.name.namespace();
        self.open.contains(uri) || uri.starts_with("antlib:")
    }

    /// The names that a task may have, without their namespace, in that of `node`.
    pub(super) fn names_beside(&self, node: &Node, build: &Context) -> Vec<String> {
        let native = build.registry().iter().filter(|(_, it)| it.usage() != Usage::Component);
        let loaded = build.definitions().all_own().into_iter().map(|(name, _)| name.to_string());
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
pub(super) fn is_loaded(definer: &Arc<Node>, build: &Context) -> bool {
    // By default, a library that is not found is only a warning in the log.
    let mut strict = Node::clone(definer);
    strict.attributes.retain(|it| !it.name.local().eq_ignore_ascii_case("onerror"));
    let strict = Arc::new(strict.with_attribute("onerror", "failall"));
    build
        .bind_task(&strict)
        .ok()
        .flatten()
        .is_some_and(|task| !is_withheld(task.effects(build).iter()) && task.run(build).is_ok())
}
