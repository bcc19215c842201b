//! Finds what a task hands to a program or to Java code, whose reads rant cannot see.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::properties::Value;
use rant_engine::{Configured, Context, Element, Node, Usage, ValueKind, with_stack};
use rant_platform::conventions::split_path;
use rant_types::collections::{FileSet, Scope};

/// What is written in a task, or in what it refers to.
#[derive(Default)]
pub(crate) struct Mentions {
    /// Its file sets.
    pub(crate) sets: Vec<Scope>,
    /// The files that an attribute of any kind happens to name, such as a script.
    pub(crate) files: Vec<PathBuf>,
    /// The directories that a Java task calls its sources, as in `srcdir`.
    pub(crate) source_dirs: Vec<PathBuf>,
    /// The directories that something starts from. Unlike those of a class path, they are not read
    /// as a whole.
    pub(crate) starting_points: HashSet<PathBuf>,
    /// Many references may lead to one element, or back to it. Each is held, so that no other gets its
    /// address.
    visited: HashMap<*const Configured, Arc<Configured>>,
}

impl Mentions {
    pub(crate) fn of(task: &Arc<Configured>, build: &Context) -> Self {
        let mut mentions = Self::default();
        mentions.add_element(task, build);
        mentions
    }

    fn add_element(&mut self, element: &Arc<Configured>, build: &Context) {
        if self.visited.insert(Arc::as_ptr(element), Arc::clone(element)).is_some() {
            return;
        }
        let build = &element.project().map_or_else(|| build.clone(), |it| build.in_project(it));
        let Some(declaration) = element.definition().declaration() else {
            return self.add_node(element.node(), build);
        };
        if let Some(id) = element.refid() {
            return self.add_reference(id, build);
        }
        if std::ptr::eq(declaration, FileSet::declaration()) {
            self.add_set(element, build);
        }
        for (name, value) in element.attributes() {
            let kind = declaration.find_attribute(name).map(|it| it.kind);
            match value {
                Value::Object(object) => self.add_element(object, build),
                Value::Text(id) if kind == Some(ValueKind::Reference) => {
                    self.add_reference(id, build)
                }
                Value::Text(text) => self.add_text(name, text, build),
                _ => {}
            }
        }
        element.children().for_each(|child| with_stack(|| self.add_element(child, build)));
    }

    /// An element of Java's, which has no declaration. The tasks inside it speak for themselves.
    fn add_node(&mut self, node: &Node, build: &Context) {
        for attribute in &node.attributes {
            let name = attribute.name.local().to_ascii_lowercase();
            match build.expand_test(&attribute.value) {
                Ok(id) if name == "refid" || name.ends_with("ref") => {
                    self.add_reference(&id, build)
                }
                Ok(text)
                    if names_sources(&name)
                        || name == "path" && names_sources(node.name.local()) =>
                {
                    split_path(&text).for_each(|entry| self.add_source(entry, build));
                }
                Ok(text) => self.add_text(&name, &text, build),
                Err(_) => {}
            }
        }
        for child in &node.children {
            let definition = build.definitions().find(child.name.local());
            match definition.filter(|it| it.declaration().is_some()) {
                Some(task) if task.usage() == Usage::Task => {}
                // Configuring an element that has an id would define that id too soon.
                Some(native) if !has_id(child) => {
                    if let Ok(element) = build.configure(child, &native) {
                        self.add_element(&element, build);
                    }
                }
                _ => with_stack(|| self.add_node(child, build)),
            }
        }
    }

    fn add_set(&mut self, element: &Configured, build: &Context) {
        self.sets.extend(element.bind::<FileSet>(build).and_then(|set| set.scope(build)));
    }

    fn add_reference(&mut self, id: &str, build: &Context) {
        if let Some(reference) = build.references().find(id) {
            self.add_element(&reference, build);
        }
    }

    fn add_source(&mut self, name: &str, build: &Context) {
        match build.resolve(name) {
            dir if dir.is_dir() => self.source_dirs.push(dir),
            file => self.files.extend(file.is_file().then_some(file)),
        }
    }

    fn add_text(&mut self, attribute: &str, text: &str, build: &Context) {
        let path = build.resolve(text);
        if attribute == "dir" {
            self.starting_points.insert(path);
        } else if path.is_file() {
            self.files.push(path);
        }
    }
}

fn names_sources(name: &str) -> bool {
    name.starts_with("src") || name.starts_with("source")
}

fn has_id(node: &Node) -> bool {
    node.attribute("id").is_some() || node.children.iter().any(|it| with_stack(|| has_id(it)))
}
