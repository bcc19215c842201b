//! The manifest of a jar: a main section and named sections, each a list of attributes.

mod element;
mod parse;
mod section;
#[cfg(test)]
mod tests;
mod write;

use indexmap::IndexMap;
use indexmap::map::Entry;

pub use element::{ManifestElement, Merging};
use section::Section;

/// Where a jar keeps its manifest.
pub const MANIFEST_NAME: &str = "META-INF/MANIFEST.MF";

const VERSION: &str = "Manifest-Version";
const DEFAULT_VERSION: &str = "1.0";
const CREATED_BY: &str = "Created-By";
const CREATOR: &str = concat!("rant ", env!("CARGO_PKG_VERSION"));

/// Why text is not a manifest, or a manifest cannot be written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Invalid {
    /// A line has no `: `.
    #[error(
        "Manifest line \"{0}\" is not valid as it does not contain a name and a value separated by ': '"
    )]
    NoSeparator(String),
    /// An indented line continues nothing.
    #[error("Can't start an attribute with a continuation line {0}")]
    StrayContinuation(String),
    /// A section starts with another attribute than its name.
    #[error("Manifest sections should start with a \"Name\" attribute and not \"{0}\"")]
    Unnamed(String),
    /// A section has an attribute twice.
    #[error("The attribute \"{0}\" may not occur more than once in the same section")]
    Repeated(String),
    /// An attribute's name does not fit on a line.
    #[error("Unable to write manifest line {0}")]
    LongName(String),
}

/// A manifest. It keeps the order and letter case of its attributes.
#[derive(Clone, Debug, Default)]
pub struct Manifest {
    main: Section,
    sections: IndexMap<String, Section>,
    warnings: Vec<String>,
}

impl Manifest {
    /// What every written manifest starts from.
    pub fn standard() -> Self {
        let ant_version = rant_engine::ANT_VERSION;
        let mut manifest = Self::default();
        manifest.main.set(VERSION, DEFAULT_VERSION);
        manifest.main.set("Ant-Version", &format!("Apache Ant {ant_version}"));
        manifest.main.set(CREATED_BY, CREATOR);
        manifest
    }

    /// The value of an attribute of the main section.
    pub fn attribute(&self, name: &str) -> Option<String> {
        self.main.value(name)
    }

    /// What was wrong with the manifests that this one was made of, but not fatally.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The named sections, below the standard main section.
    #[must_use]
    pub fn without_main(self) -> Self {
        Self { sections: self.sections, ..Self::standard() }
    }

    /// Takes the main section of `newer` in place of its own, and merges the named ones.
    pub fn merge_replacing_main(&mut self, mut newer: Self, join_class_paths: bool) {
        self.main = std::mem::take(&mut newer.main);
        self.merge(newer, join_class_paths);
    }

    /// Takes over all that `newer` has. With `join_class_paths`, a `Class-Path` adds to the old one.
    pub fn merge(&mut self, newer: Self, join_class_paths: bool) {
        self.main.merge(newer.main, join_class_paths);
        self.warnings.extend(newer.warnings);
        for (name, section) in newer.sections {
            match self.sections.entry(name) {
                Entry::Occupied(older) => older.into_mut().merge(section, join_class_paths),
                Entry::Vacant(place) => drop(place.insert(section)),
            }
        }
    }

    /// Whether writing this in place of `old` would change nothing but order, or the tool's name.
    pub fn says_the_same_as(&self, old: &Self) -> bool {
        let mut main = self.main.clone();
        if self.attribute(VERSION).is_none() {
            main.set(VERSION, DEFAULT_VERSION);
        }
        if self.attribute(CREATED_BY).as_deref() == Some(CREATOR)
            && let Some(tool) = old.attribute(CREATED_BY)
        {
            main.set(CREATED_BY, &tool);
        }
        main == old.main && self.sections == old.sections
    }
}
