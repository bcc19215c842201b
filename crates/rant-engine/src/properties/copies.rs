//! What it takes to keep a copy of a project's properties elsewhere, such as in a JVM.

use std::sync::Arc;

use super::globals::GlobalProperties;
use super::system::SystemAtStart;
use super::{Evaluator, Lookup, Value};
use crate::{Context, GlobalScope, Result};

/// A name, and its value if it is set.
type Local = (Arc<str>, Option<Value>);

impl Context {
    /// The local properties, with the value of each that is set.
    ///
    /// It is `None` if they and the globals cannot stand in for a lookup: a delegate may answer
    /// otherwise, or someone listens to what is read.
    pub fn locals_for_copy(&self) -> Result<Option<Vec<Local>>> {
        if !self.chain().is_standard || self.local_listener.is_some() || self.is_read_only() {
            return Ok(None);
        }
        let with_value = |name: Arc<str>| self.value(&name).map(|value| (name, value));
        self.local_names().into_iter().map(with_value).collect::<Result<_>>().map(Some)
    }
}

impl GlobalScope<'_> {
    /// The names of the global and the system properties. Some may come twice.
    pub fn names(self) -> Vec<Arc<str>> {
        [GlobalProperties.names(self.build), SystemAtStart.names(self.build)].concat()
    }

    /// The value of a global or system property, even if a local one hides it.
    pub fn value(self, name: &str) -> Result<Option<Value>> {
        match GlobalProperties.evaluate(name, self.build)? {
            Lookup::Found(value) => Ok(Some(value)),
            _ => match SystemAtStart.evaluate(name, self.build)? {
                Lookup::Found(value) => Ok(Some(value)),
                _ => Ok(None),
            },
        }
    }

    /// The properties that were set or unset since the last call. The first call gives none.
    pub fn take_changed_names(self) -> Vec<Arc<str>> {
        let changed = self.build.project.globals.write().changed.replace(Default::default());
        changed.into_iter().flatten().collect()
    }
}
