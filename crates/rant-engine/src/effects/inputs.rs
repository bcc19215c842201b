//! Finds a task's inputs from the declarations of its attributes and children.

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Arc;

use rant_platform::conventions::split_path;

use super::{Effect, Effects};
use crate::properties::Value;
use crate::{Configured, Context, Presence, Printable, ValueKind, role, with_stack};

/// An element inside a task that does more than read the files which its attributes name: it
/// connects somewhere, keeps a cache, or finds its files in another way.
pub trait HasEffects: Send + Sync {
    /// What it adds to the effects of a task that [uses its inputs](Effects::reads_inputs).
    fn effects(&self, build: &Context) -> Effects;
}

role!(HasEffects, "element with effects");

impl ValueKind {
    /// Names of files with `:` or `;` between them.
    pub const PATH: Self = Self::Other("path");

    /// The name of a file, or the `${ant.refid:id}` of a resource.
    pub const FILE_OR_RESOURCE: Self = Self::Object("file or resource");
}

impl Effects {
    /// These effects of the task `element`, with its inputs and ids filled in, each only once.
    pub(crate) fn completed(mut self, element: &Configured, build: &Context) -> Self {
        let on_inputs = std::mem::take(&mut self.on_inputs);
        if !on_inputs.is_empty() {
            let mut inputs = Inputs::default();
            inputs.add_parts_of(element, build);
            let is_output = |file: &PathBuf| {
                self.iter().any(|it| matches!(it, Effect::Writes(path) if path == file))
            };
            inputs.files.retain(|file| !is_output(file));
            for effect in on_inputs {
                self.stated.extend(inputs.files.iter().cloned().map(effect));
            }
            self.stated.append(&mut inputs.other_effects);
        }
        add_ids(element, &mut self.stated, build);
        let mut seen = HashSet::new();
        self.stated.retain(|effect| seen.insert(effect.clone()));
        self
    }
}

impl Configured {
    /// The effects of reading this element's [inputs](Effects::reads_inputs). It need not be bound.
    pub fn reading(&self, build: &Context) -> Effects {
        Effects::none().reads_inputs().completed(self, build)
    }
}

fn add_ids(element: &Configured, effects: &mut Vec<Effect>, build: &Context) {
    let id = element.node().attribute("id").and_then(|id| build.expand_test(id).ok());
    effects.extend(id.map(|id| Effect::SetsReference(id.to_string())));
    element.children().for_each(|child| with_stack(|| add_ids(child, effects, build)));
}

#[derive(Default)]
struct Inputs {
    files: Vec<PathBuf>,
    other_effects: Vec<Effect>,
    /// Many references may lead to one element, or back to it.
    visited: HashSet<*const Configured>,
}

impl Inputs {
    fn add_element(&mut self, element: &Arc<Configured>, build: &Context) {
        if !self.visited.insert(Arc::as_ptr(element)) {
            return;
        }
        let build = &element.project().map_or_else(|| build.clone(), |it| build.in_project(it));
        let definition = element.definition();
        if definition.declaration().is_none() {
            let is_plain_value = definition.usage() == crate::Usage::DataType
                && !definition.plays::<dyn crate::Task>(build)
                && definition.plays::<dyn Printable>(build);
            // Even a plain value of Java's, such as a file set, may name any file.
            match is_plain_value {
                true => self.files.push(Effects::anywhere().to_owned()),
                false => self.other_effects.push(Effect::Unknown),
            }
            return;
        }
        if element.refid().is_none()
            && definition.plays::<dyn HasEffects>(build)
            && let Ok(bound) = element.bind_role::<dyn HasEffects>(build)
        {
            for effect in bound.effects(build).stated {
                match effect {
                    Effect::Reads(file) => self.files.push(file),
                    other => self.other_effects.push(other),
                }
            }
        }
        with_stack(|| self.add_parts_of(element, build));
    }

    fn add_parts_of(&mut self, element: &Configured, build: &Context) {
        if let Some(id) = element.refid() {
            return self.add_reference(id, build);
        }
        for declared in element.definition().declaration().iter().flat_map(|it| &it.attributes) {
            let given = element.attributes().filter(|&(name, _)| name == declared.names[0]).last();
            match (given, declared.presence) {
                (Some((_, Value::Object(object))), _) => self.add_element(object, build),
                (Some((_, Value::Text(text))), _) => self.add_text(text, declared.kind, build),
                (None, Presence::Default(text)) => self.add_text(text, declared.kind, build),
                (None, _) => {}
            }
        }
        element.children().for_each(|child| self.add_element(child, build));
    }

    fn add_text(&mut self, text: &str, kind: ValueKind, build: &Context) {
        match kind {
            ValueKind::File | ValueKind::FILE_OR_RESOURCE => self.files.push(build.resolve(text)),
            ValueKind::PATH => {
                let entries = split_path(text).filter(|entry| !entry.is_empty());
                self.files.extend(entries.map(|entry| build.resolve(entry.trim_ascii())));
            }
            ValueKind::Reference => self.add_reference(text, build),
            _ => {}
        }
    }

    fn add_reference(&mut self, id: &str, build: &Context) {
        if let Some(reference) = build.references().find(id) {
            self.add_element(&reference, build);
        }
    }
}
