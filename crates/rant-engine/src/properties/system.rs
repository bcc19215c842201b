//! System properties, and what the build changes in them.
//!
//! As in Ant, a project takes the system properties as its own when it starts. So a later change
//! shows in `${name}` only in child builds that start after it, and do not inherit all properties.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Evaluator, Lookup};
use crate::project::SharedMap;
use crate::{Context, GlobalScope, Result};

/// The system properties that differ from those that the build started with. `None` is removed.
pub(crate) type SystemChanges = SharedMap<Option<Arc<str>>>;

/// The system properties as they were when the project started.
pub(super) struct SystemAtStart;

impl Evaluator for SystemAtStart {
    fn evaluate(&self, name: &str, build: &Context) -> Result<Lookup> {
        match build.project.system_changes.get(name) {
            Some(value) => Ok(value.clone().into()),
            None => original(name, build),
        }
    }

    fn names(&self, build: &Context) -> Vec<Arc<str>> {
        names_after(&build.project.system_changes, build)
    }
}

fn original(name: &str, build: &Context) -> Result<Lookup> {
    let system = build.project.engine.system_properties.as_ref();
    system.map_or(Ok(Lookup::Unknown), |it| it.evaluate(name, build))
}

fn names_after(changes: &SystemChanges, build: &Context) -> Vec<Arc<str>> {
    let original = build.project.engine.system_properties.iter().flat_map(|it| it.names(build));
    let set = changes.iter().filter(|(_, value)| value.is_some()).map(|(name, _)| name.clone());
    original.filter(|name| !changes.contains_key(name)).chain(set).collect()
}

impl GlobalScope<'_> {
    /// A system property's present value, which `-D` does not change.
    pub fn system_value(self, name: &str) -> Result<Option<Arc<str>>> {
        let changed = self.build.project.engine.system_changes.read().get(name).cloned();
        changed.map_or_else(|| self.original_system_value(name), Ok)
    }

    /// The value that a system property had when the build started.
    pub fn original_system_value(self, name: &str) -> Result<Option<Arc<str>>> {
        match original(name, self.build)? {
            Lookup::Found(value) => value.to_text(self.build).map(Some),
            Lookup::Unknown | Lookup::Unset => Ok(None),
        }
    }

    /// The names of the system properties.
    pub fn system_names(self) -> Vec<Arc<str>> {
        let changes = self.build.project.engine.system_changes.read().clone();
        names_after(&changes, self.build)
    }

    /// Sets or removes a system property, for the rest of the build.
    pub fn set_system_value(self, name: &str, value: Option<&str>) -> Result<()> {
        let is_original = self.original_system_value(name)?.as_deref() == value;
        let mut changes = self.build.project.engine.system_changes.write();
        if is_original {
            changes.remove(name);
        } else {
            changes.insert(name.into(), value.map(Arc::from));
        }
        Ok(())
    }

    /// The system properties that the build has set, or removed if they have no value.
    pub fn system_changes(self) -> BTreeMap<Arc<str>, Option<Arc<str>>> {
        self.build.project.engine.system_changes.read().clone().into_iter().collect()
    }
}
