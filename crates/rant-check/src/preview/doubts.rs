//! What withheld tasks might have changed: files, properties, references and definitions.

use std::collections::{BTreeMap, HashMap};
use std::ops::Bound;
use std::path::{Path, PathBuf};

use rant_engine::{Effect, Effects, Location, Node};

/// A task that was not run, and on which an answer may depend.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Doubt {
    /// Its name.
    pub task: String,
    /// Where it is written.
    pub location: Location,
    /// Whether it is only that a program might have changed a file that exists. That excuses a
    /// failure, but to show it at every read after a program would say nothing.
    pub(crate) is_remote: bool,
}

impl Doubt {
    pub(super) fn about(task: &Node) -> Self {
        Self { task: task.name.to_string(), location: task.location.clone(), is_remote: false }
    }
}

/// Paths, each with its last writer and a number that grows with each writer.
type Writers = BTreeMap<PathBuf, (usize, Doubt)>;

#[derive(Default)]
pub(crate) struct Doubts {
    properties: HashMap<String, Doubt>,
    /// Beginnings of names, with the tasks that may have set any property so named.
    prefixes: BTreeMap<String, Vec<Doubt>>,
    references: HashMap<String, Doubt>,
    /// The files and trees that may have changed.
    trees: Writers,
    /// The missing directories that would have been made, with nothing inside.
    new_dirs: Writers,
    writers: usize,
    /// The last task that may have changed any file.
    any_file: Option<Doubt>,
    /// The last task that may have defined any id.
    any_reference: Option<Doubt>,
    /// The last task that may have defined any element.
    pub(super) any_definition: Option<Doubt>,
}

impl Doubts {
    /// Notes that `effect` may or may not have happened, depending on `doubt`.
    pub(super) fn add(&mut self, effect: &Effect, doubt: &Doubt) {
        self.writers += 1;
        let writer = (self.writers, doubt.clone());
        match effect {
            _ if effect.changed_path() == Some(Effects::anywhere()) => {
                self.any_file = Some(doubt.clone());
            }
            Effect::CreatesDir(dir) if !dir.exists() => {
                _ = self.new_dirs.insert(dir.clone(), writer)
            }
            Effect::Removes(path) if path.exists() => _ = self.trees.insert(path.clone(), writer),
            Effect::Writes(path) => _ = self.trees.insert(path.clone(), writer),
            Effect::SetsProperty(name)
                if self.properties.get(name).is_none_or(|known| known.is_remote) =>
            {
                self.properties.insert(name.clone(), doubt.clone());
            }
            Effect::SetsProperties(prefix) => {
                let setters = self.prefixes.entry(prefix.clone()).or_default();
                if setters.last() != Some(doubt) {
                    setters.push(doubt.clone());
                }
            }
            Effect::SetsReference(id) if id == "*" => self.any_reference = Some(doubt.clone()),
            Effect::SetsReference(id) => _ = self.references.insert(id.clone(), doubt.clone()),
            Effect::Unknown => {
                self.add(&Effect::SetsProperties(String::new()), doubt);
                for any in [&mut self.any_file, &mut self.any_reference, &mut self.any_definition] {
                    *any = Some(doubt.clone());
                }
            }
            _ => {}
        }
    }

    /// The tasks on which a property's value may depend, the likeliest first.
    pub(crate) fn about_property(&self, name: &str, is_set: bool) -> impl Iterator<Item = &Doubt> {
        let applies = move |(prefix, _): &(&String, _)| !is_set && name.starts_with(*prefix);
        let by_prefix = self.prefixes.iter().rev().filter(applies).flat_map(|(_, it)| it);
        self.properties.get(name).into_iter().chain(by_prefix)
    }

    pub(super) fn about_reference(&self, id: &str, is_defined: bool) -> Option<&Doubt> {
        self.references.get(id).or(self.any_reference.as_ref().filter(|_| !is_defined))
    }

    /// The last task that may have changed what is found at `path`.
    pub(super) fn about_path(&self, path: &Path) -> Option<Doubt> {
        let around = path.ancestors().filter_map(|tree| self.trees.get(tree));
        let inside = [&self.trees, &self.new_dirs].into_iter().filter_map(|writers| {
            let (first, writer) =
                writers.range::<Path, _>((Bound::Included(path), Bound::Unbounded)).next()?;
            first.starts_with(path).then_some(writer)
        });
        let known = around.chain(inside).max_by_key(|&(number, _)| number);
        let of_program = || Some(Doubt { is_remote: path.exists(), ..self.any_file.clone()? });
        known.map(|(_, doubt)| doubt.clone()).or_else(of_program)
    }
}
