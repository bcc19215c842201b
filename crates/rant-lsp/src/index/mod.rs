//! Where each name of a build is defined and used.

mod buildfiles;
mod property_files;

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{Location, Node, Target};

use crate::analysis::Analysis;
use crate::text::{is_in, part_of, placeholders, touches};

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Symbol {
    /// By its name as it is written in the file that defines it.
    Target {
        file: String,
        name: String,
    },
    Property(String),
    Id(String),
    /// A macro, a preset or a Java class, by its qualified name.
    Element(String),
    /// An `@{name}`, by where the element that declares it starts.
    Parameter {
        file: String,
        start: usize,
    },
    Buildfile(PathBuf),
}

impl Symbol {
    pub(crate) fn of_target(target: &Target) -> Self {
        let name = target.node().attribute("name").unwrap_or(target.name()).to_owned();
        Self::Target { file: target.location().file().to_owned(), name }
    }

    fn of_parameter(declaration: &Node) -> Self {
        let at = &declaration.location;
        Self::Parameter { file: at.file().to_owned(), start: at.span().start }
    }

    /// Its name without a prefix or namespace; empty if it has none of its own.
    pub(crate) fn name(&self) -> &str {
        match self {
            Self::Target { name, .. } | Self::Property(name) | Self::Id(name) => name,
            Self::Element(name) => name.rsplit(':').next().unwrap_or(name),
            Self::Parameter { .. } | Self::Buildfile(_) => "",
        }
    }

    pub(crate) fn is_same_sort(&self, other: &Self) -> bool {
        std::mem::discriminant(self) == std::mem::discriminant(other)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mention {
    Definition,
    Use,
    EndTag,
}

pub(crate) struct Occurrence {
    pub(crate) symbol: Symbol,
    pub(crate) at: Location,
    pub(crate) mention: Mention,
}

#[derive(Default)]
pub(crate) struct Index {
    /// A name that is computed, such as `${module}.jar`, is here as it is written.
    pub(crate) occurrences: Vec<Occurrence>,
    /// The values that are not known to be names, but might be passed on as such.
    pub(crate) plain_values: Vec<Location>,
    /// The elements whose workings are not known, such as Java tasks.
    pub(crate) opaque: Vec<Arc<Node>>,
    /// The elements that use properties in a way that cannot be followed.
    pub(crate) reads_any_property: Vec<Location>,
}

impl Index {
    pub(crate) fn of(analysis: &Analysis) -> Self {
        let mut index = Self::default();
        for project in &analysis.survey.projects {
            buildfiles::add(project, analysis, &mut index);
        }
        property_files::add(analysis, &mut index);
        // Several projects may import one file.
        let mut seen = HashSet::new();
        let key = |it: &Occurrence| (it.symbol.clone(), it.at.file().to_owned(), it.at.span());
        index.occurrences.retain(|it| seen.insert(key(it)));
        index
    }

    /// The innermost name that a cursor touches.
    pub(crate) fn at(&self, file: &Path, offset: usize) -> Option<&Occurrence> {
        let touched = self
            .occurrences
            .iter()
            .filter(|it| touches(&it.at.span(), offset) && is_in(&it.at, file));
        touched.min_by_key(|it| it.at.span().len())
    }

    pub(crate) fn all(&self, symbol: &Symbol) -> impl Iterator<Item = &Occurrence> {
        self.occurrences.iter().filter(move |it| it.symbol == *symbol)
    }

    pub(crate) fn definitions(&self) -> impl Iterator<Item = &Occurrence> {
        self.occurrences.iter().filter(|it| it.mention == Mention::Definition)
    }

    fn add(&mut self, symbol: Symbol, at: Location, mention: Mention) {
        self.occurrences.push(Occurrence { symbol, at, mention });
    }

    /// Adds each `${name}` in `text`.
    fn add_expansions(&mut self, text: &Location) {
        for (_, name) in placeholders(text.text()).into_iter().filter(|&(sign, _)| sign == '$') {
            match name.strip_prefix("toString:").or(name.strip_prefix("ant.refid:")) {
                Some(id) => self.add(Symbol::Id(id.to_owned()), part_of(text, id), Mention::Use),
                None => {
                    self.add(Symbol::Property(name.to_owned()), part_of(text, name), Mention::Use)
                }
            }
        }
    }
}
