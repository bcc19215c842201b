//! The manifest of a jar: a main section and named sections, each a list of attributes.

mod parse;
mod section;
#[cfg(test)]
mod tests;
mod write;

use indexmap::IndexMap;
use indexmap::map::Entry;

pub use section::Section;

/// Where a jar keeps its manifest.
pub const MANIFEST_NAME: &str = "META-INF/MANIFEST.MF";

const VERSION: &str = "Manifest-Version";
const DEFAULT_VERSION: &str = "1.0";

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
#[non_exhaustive]
pub struct Manifest {
    /// The attributes of the jar as a whole.
    pub main: Section,
    /// Those of its files and packages, by name.
    pub sections: IndexMap<String, Section>,
    /// What was wrong with the manifests that this one was made of, but not fatally.
    pub warnings: Vec<String>,
}

impl Manifest {
    /// The same, with the usual `Manifest-Version` unless it has one.
    #[must_use]
    pub fn with_version(mut self) -> Self {
        if self.main.value(VERSION).is_none() {
            self.main.set(VERSION, DEFAULT_VERSION);
        }
        self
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
}
