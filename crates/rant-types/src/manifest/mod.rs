//! The manifest of a jar, with what Ant puts into each.

mod element;

use std::str::FromStr;

pub use element::{ManifestElement, Merging};
use rant_archive::manifest as format;
pub use rant_archive::manifest::{Invalid, MANIFEST_NAME};

const CREATED_BY: &str = "Created-By";
const CREATOR: &str = concat!("rant ", env!("CARGO_PKG_VERSION"));

/// A manifest. It keeps the order and letter case of its attributes.
#[derive(Clone, Debug, Default)]
pub struct Manifest(format::Manifest);

impl Manifest {
    /// What every written manifest starts from.
    pub fn standard() -> Self {
        let mut manifest = format::Manifest::default().with_version();
        manifest.main.set("Ant-Version", &format!("Apache Ant {}", rant_engine::ANT_VERSION));
        manifest.main.set(CREATED_BY, CREATOR);
        Self(manifest)
    }

    /// The value of an attribute of the main section.
    pub fn attribute(&self, name: &str) -> Option<String> {
        self.0.main.value(name)
    }

    /// What was wrong with the manifests that this one was made of, but not fatally.
    pub fn warnings(&self) -> &[String] {
        &self.0.warnings
    }

    /// The named sections, below the standard main section.
    #[must_use]
    pub fn without_main(self) -> Self {
        let mut manifest = Self::standard();
        manifest.0.sections = self.0.sections;
        manifest
    }

    /// Takes the main section of `newer` in place of its own, and merges the named ones.
    pub fn merge_replacing_main(&mut self, mut newer: Self, join_class_paths: bool) {
        self.0.main = std::mem::take(&mut newer.0.main);
        self.merge(newer, join_class_paths);
    }

    /// Takes over all that `newer` has. With `join_class_paths`, a `Class-Path` adds to the old one.
    pub fn merge(&mut self, newer: Self, join_class_paths: bool) {
        self.0.merge(newer.0, join_class_paths);
    }

    /// Whether writing this in place of `old` would change nothing but order, or the tool's name.
    pub fn says_the_same_as(&self, old: &Self) -> bool {
        let mut new = self.0.clone().with_version();
        if self.attribute(CREATED_BY).as_deref() == Some(CREATOR)
            && let Some(tool) = old.attribute(CREATED_BY)
        {
            new.main.set(CREATED_BY, &tool);
        }
        new.main == old.0.main && new.sections == old.0.sections
    }

    /// The text of the file. With `flatten`, an attribute with several values is written once.
    pub fn to_text(&self, flatten: bool) -> Result<String, Invalid> {
        self.0.to_text(flatten)
    }
}

impl FromStr for Manifest {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        text.parse().map(Self)
    }
}
