//! Follows what withheld tasks might have changed, from property to property.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::{Context, Location, Node};

use crate::nature::Nature;
use crate::tree;

/// A task that was not run, and on which an answer may depend.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Doubt {
    /// Its name.
    pub task: String,
    /// Where it is written.
    pub location: Location,
}

/// Attributes that name what a task writes.
const WRITTEN: [&str; 9] =
    ["dest", "destdir", "destfile", "jarfile", "output", "tofile", "todir", "zipfile", "tarfile"];

/// Attributes that name what a task reads or, in tasks that have none of the above, writes.
const READ: [&str; 6] = ["antfile", "dir", "file", "srcfile", "targetfile", "file1"];

/// Attributes whose value is the name of a property to read.
const TESTS: [&str; 2] = ["if", "unless"];

#[derive(Default)]
pub(crate) struct Doubts {
    properties: HashMap<String, Doubt>,
    /// The files and folders that may have been written, each with the turn of its last writer.
    files: HashMap<PathBuf, (usize, Doubt)>,
    /// How many tasks were withheld.
    turn: usize,
    /// The last task that may have made any file that is missing.
    any_file: Option<Doubt>,
    /// The tasks that may have set any property.
    pub(crate) any_property: Vec<Doubt>,
    /// The last task that would have changed anything.
    pub(super) latest: Option<Doubt>,
}

impl Doubts {
    /// Notes all that `task` might have changed, had it run.
    pub(super) fn withhold(&mut self, task: &Expansion, nature: Nature, doubt: Doubt) {
        match nature {
            Nature::Idles => return,
            Nature::Foreign => {
                self.any_property.push(doubt.clone());
                self.any_file = Some(doubt.clone());
            }
            Nature::StartsProgram => self.any_file = Some(doubt.clone()),
            _ => {}
        }
        self.turn += 1;
        self.files
            .extend(task.written.iter().map(|file| (file.clone(), (self.turn, doubt.clone()))));
        self.distrust(task.unset_outputs.iter().cloned(), &doubt);
        self.latest = Some(doubt);
    }

    pub(super) fn distrust(&mut self, properties: impl IntoIterator<Item = String>, doubt: &Doubt) {
        for name in properties {
            self.properties.entry(name).or_insert_with(|| doubt.clone());
        }
    }

    /// The withheld task on which a property's value may depend.
    pub(crate) fn about(&self, property: &str) -> Option<&Doubt> {
        self.properties.get(property)
    }

    /// The withheld task on which the outcome of `task` may depend.
    pub(super) fn about_task(&self, task: &Expansion) -> Option<&Doubt> {
        let writer = |read: &PathBuf| {
            let writers = read.ancestors().filter_map(|written| self.files.get(written));
            let known = writers.max_by_key(|&(turn, _)| turn);
            known.map(|(_, doubt)| doubt).or(self.any_file.as_ref().filter(|_| !read.exists()))
        };
        let by_property = task.inputs.iter().find_map(|name| self.about(name));
        by_property.or_else(|| task.read.iter().find_map(writer))
    }
}

/// The properties and files that a task names, as far as its attributes tell.
#[derive(Default)]
pub(super) struct Expansion {
    inputs: Vec<String>,
    pub(super) unset_outputs: Vec<String>,
    pub(super) read: Vec<PathBuf>,
    written: Vec<PathBuf>,
}

impl Expansion {
    /// Of `task` and its children, but not of the tasks that it holds.
    pub(super) fn of_task(task: &Arc<Node>, build: &Context) -> Self {
        let mut expansion = Self::default();
        for node in tree::descendants_where(task, |child| !tree::is_block(child)) {
            expansion.add(node, build);
        }
        let files = |names: &[&str]| -> Vec<PathBuf> {
            let values =
                names.iter().filter_map(|name| build.expand_test(task.attribute(name)?).ok());
            values.map(|name| build.resolve(&name)).collect()
        };
        expansion.written =
            Some(files(&WRITTEN)).filter(|it| !it.is_empty()).unwrap_or_else(|| files(&READ));
        expansion
    }

    /// Of an element without its children, such as a target.
    pub(super) fn of_tag(node: &Node, build: &Context) -> Self {
        let mut expansion = Self::default();
        expansion.add(node, build);
        expansion
    }

    fn add(&mut self, node: &Node, build: &Context) {
        let texts = node.attributes.iter().map(|it| &*it.value).chain([node.text.as_str()]);
        self.inputs.extend(texts.flat_map(|it| tree::placeholders(it, "${")).map(str::to_owned));
        if tree::is_named(node, &["buildnumber"]) {
            self.unset_outputs.push("build.number".to_owned());
        }
        for attribute in &node.attributes {
            let name = attribute.name.local().to_ascii_lowercase();
            let value = || build.expand_test(&attribute.value).ok().map(|it| it.to_string());
            let is_tested = TESTS.contains(&&*name)
                || name == "set"
                || name == "property" && tree::is_named(node, &["isset"]);
            let is_set = name.ends_with("property")
                || name == "name" && tree::is_named(node, &["property", "var"]);
            if is_tested {
                self.inputs.extend(value());
            } else if is_set {
                self.unset_outputs.extend(value().filter(|it| !build.is_set(it).unwrap_or(false)));
            } else if READ.contains(&&*name) {
                self.read.extend(value().map(|name| build.resolve(&name)));
            }
        }
    }
}
