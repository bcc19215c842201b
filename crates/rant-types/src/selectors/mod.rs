//! Selectors, which pick resources by more than their name.

use rant_engine::{Context, Registry, Result, role};

use crate::resource::Resource;

/// An element that picks among the files of a scan.
pub trait FileSelector: Send + Sync {
    /// Whether to keep `file`, whose name is relative to the scanned directory.
    fn selects(&self, file: &Resource, build: &Context) -> Result<bool>;
}

role!(FileSelector, "selector");

pub(crate) fn register(_registry: &mut Registry) {}
