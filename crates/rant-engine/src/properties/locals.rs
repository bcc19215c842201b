//! Local properties: names that live as long as a target, `<sequential>` or macro body.

use std::iter;
use std::sync::Arc;

use foldhash::HashMap;
use parking_lot::RwLock;

use super::{Assignment, Evaluator, Lookup, Setter, Value};
use crate::{Context, Result};

/// Threads of `<parallel>` share the scopes around it, and keep those inside it to themselves.
#[derive(Default)]
pub(crate) struct Scope {
    outer: Option<Arc<Scope>>,
    locals: RwLock<HashMap<Arc<str>, Option<Value>>>,
}

impl Scope {
    fn outwards(&self) -> impl Iterator<Item = &Self> {
        iter::successors(Some(self), |scope| scope.outer.as_deref())
    }

    /// Changes the innermost local of this name, if there is one.
    fn update<T>(&self, name: &str, change: impl Fn(&mut Option<Value>) -> T) -> Option<T> {
        self.outwards().find_map(|scope| scope.locals.write().get_mut(name).map(&change))
    }

    pub(super) fn unset(&self, name: &str) -> bool {
        self.update(name, Option::take).is_some()
    }
}

pub(super) struct LocalProperties;

impl Evaluator for LocalProperties {
    fn evaluate(&self, name: &str, build: &Context) -> Result<Lookup> {
        let local = build.scope.outwards().find_map(|scope| scope.locals.read().get(name).cloned());
        Ok(local.map_or(Lookup::Unknown, |value| value.map_or(Lookup::Unset, Lookup::Found)))
    }

    fn names(&self, build: &Context) -> Vec<Arc<str>> {
        build.local_names()
    }
}

impl Setter for LocalProperties {
    fn set(&self, name: &str, value: &Value, how: Assignment, build: &Context) -> Result<bool> {
        let stored = build.scope.update(name, |slot| {
            let stores = slot.is_none() || how != Assignment::IfUnset;
            if stores {
                *slot = Some(value.clone());
            }
            stores
        });
        Ok(stored.inspect(|&stored| build.report_assignment(name, value, stored)).is_some())
    }
}

impl Context {
    /// The same place, with a new scope for local properties.
    #[must_use]
    pub fn scoped(&self) -> Self {
        let scope = Scope { outer: Some(Arc::clone(&self.scope)), locals: RwLock::default() };
        Self { scope: Arc::new(scope), ..self.clone() }
    }

    /// Makes `name` local to the current scope, and unset there.
    pub fn declare_local(&self, name: &str) {
        self.scope.locals.write().insert(name.into(), None);
    }

    /// The names that are local here, set or not.
    pub(crate) fn local_names(&self) -> Vec<Arc<str>> {
        let names = |scope: &Scope| scope.locals.read().keys().cloned().collect::<Vec<_>>();
        self.scope.outwards().flat_map(names).collect()
    }
}
