//! A `.properties` file that is edited with its comments and order intact.

use std::fmt::Display;

use rant_engine::{Context, Result};
use rant_text::property_file as java;

use crate::text::to_error;

/// The lines of a property file.
pub struct Layout(java::Layout);

impl Layout {
    /// Reads a file's bytes. Of a repeated key, only the last line is kept.
    pub fn read(bytes: &[u8], name: impl Display, build: &Context) -> Result<Self> {
        let name = name.to_string();
        java::Layout::parse(&super::decode(bytes, &name, build), &name).map(Self).map_err(to_error)
    }

    /// The keys and their values, in order.
    pub fn entries(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.entries()
    }

    /// Changes an entry where it stands, or adds it at the end.
    pub fn set(&mut self, key: &str, value: String) {
        self.0.set(key, value);
    }

    /// Removes an entry.
    pub fn remove(&mut self, key: &str) {
        self.0.remove(key);
    }

    /// The file, under a heading of `comment` and `date`; see [`java::Layout::to_text`].
    pub fn to_text(
        &self,
        comment: Option<&str>,
        date: &str,
        is_date: impl Fn(&str) -> bool,
    ) -> String {
        self.0.to_text(comment, date, is_date)
    }
}
