//! Global properties: the first value wins, and the command line comes first.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::system::SystemAtStart;
use super::{Assignment, Evaluator, Lookup, Setter, Value};
use crate::project::SharedMap;
use crate::{Context, Event, GlobalScope, Inherit, Level, Location, Result};

/// Where a property got its value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// From the command line, or from the engine.
    Outside,
    /// From the task written here.
    Task(Location),
}

#[derive(Clone)]
struct Property {
    value: Value,
    origin: Origin,
    /// For a parameter, the depth of the child build that it was passed to.
    passed_to: Option<usize>,
}

impl Property {
    fn new(value: Value, set_by: &Context) -> Self {
        let origin = set_by.location().cloned().map_or(Origin::Outside, Origin::Task);
        Self { value, origin, passed_to: None }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Globals {
    /// What Ant calls user properties. They hide the others, and reach every child build.
    user: SharedMap<Property>,
    plain: SharedMap<Property>,
    /// The names that have changed, once somebody asks for them.
    pub(super) changed: Option<BTreeSet<Arc<str>>>,
}

impl Globals {
    fn get(&self, name: &str) -> Option<&Property> {
        self.user.get(name).or_else(|| self.plain.get(name))
    }

    fn insert(&mut self, name: &str, property: Property, is_user: bool) {
        self.note_change(name);
        if is_user { &mut self.user } else { &mut self.plain }.insert(name.into(), property);
    }

    fn note_change(&mut self, name: &str) {
        if let Some(changed) = &mut self.changed {
            changed.insert(name.into());
        }
    }

    pub(super) fn remove(&mut self, name: &str) {
        self.note_change(name);
        self.user.remove(name);
        self.plain.remove(name);
    }

    /// The same properties, but for the parameters of builds that are less than `depth` deep.
    pub(crate) fn without_parameters_above(&self, depth: usize) -> Self {
        let mut user = self.user.clone();
        user.retain(|_, property| property.passed_to.is_none_or(|it| it >= depth));
        Self { user, plain: self.plain.clone(), changed: None }
    }

    pub(crate) fn for_child(&self, inherit: Inherit) -> Self {
        match inherit {
            Inherit::All => Self {
                user: self.user.clone(),
                plain: self.plain.without("basedir"),
                changed: None,
            },
            Inherit::UserProperties => Self { user: self.user.clone(), ..Self::default() },
            Inherit::Nothing => Self::default(),
        }
    }
}

pub(super) struct GlobalProperties;

impl Evaluator for GlobalProperties {
    fn evaluate(&self, name: &str, build: &Context) -> Result<Lookup> {
        Ok(build.project.globals.read().get(name).map(|it| it.value.clone()).into())
    }

    fn names(&self, build: &Context) -> Vec<Arc<str>> {
        let globals = build.project.globals.read();
        globals.user.keys().chain(globals.plain.keys()).cloned().collect()
    }
}

impl Setter for GlobalProperties {
    fn set(&self, name: &str, value: &Value, how: Assignment, build: &Context) -> Result<bool> {
        let is_system = matches!(SystemAtStart.evaluate(name, build)?, Lookup::Found(_));
        let mut globals = build.project.globals.write();
        let is_user = globals.user.contains_key(name);
        let stores = match how {
            Assignment::IfUnset => !is_system && !is_user && !globals.plain.contains_key(name),
            Assignment::Replace => !is_user,
            Assignment::Force => true,
        };
        if stores {
            globals.insert(name, Property::new(value.clone(), build), is_user);
        }
        drop(globals);
        build.report_assignment(name, value, stores);
        Ok(true)
    }
}

impl Context {
    /// Sets a property as `-D` does: over any earlier value, and for every child build.
    pub fn set_user_property(&self, name: &str, value: impl Into<Value>) {
        self.store_user_property(name, Property::new(value.into(), self));
    }

    fn store_user_property(&self, name: &str, property: Property) {
        let value = property.value.clone();
        self.project.globals.write().insert(name, property, true);
        if let Value::Text(text) = &value {
            self.log_unlabelled(
                Level::Debug,
                format_args!("Setting ro project property: {name} -> {text}"),
            );
        }
        self.emit(Event::PropertySet(name, &value));
    }

    /// Makes `basedir` absolute. One from the command line hides this, and stays as written.
    pub(crate) fn settle_base_dir(&self, base_dir: &str) {
        let property = Property::new(base_dir.into(), self);
        self.project.globals.write().insert("basedir", property, false);
    }
}

impl GlobalScope<'_> {
    /// Passes a parameter to `child`. It beats the caller's properties and the parameters of outer
    /// calls, but neither `-D` nor an earlier parameter of this call.
    pub fn pass_parameter(self, child: &Context, name: &str, value: Value) {
        let yields = |known: &Property| known.passed_to.is_some_and(|depth| depth < child.depth);
        if child.project.globals.read().user.get(name).is_none_or(yields) {
            self.force_parameter(child, name, value);
        } else {
            self.build.report_assignment(name, &value, false);
        }
    }

    /// Passes a parameter to `child` that beats the caller's properties, but no other parameter.
    pub fn offer_parameter(self, child: &Context, name: &str, value: Value) {
        if child.project.globals.read().user.contains_key(name) {
            return self.build.report_assignment(name, &value, false);
        }
        self.force_parameter(child, name, value);
    }

    /// Passes a parameter to `child` that beats even `-D`.
    pub fn force_parameter(self, child: &Context, name: &str, value: Value) {
        let property =
            Property { passed_to: Some(child.depth), ..Property::new(value, self.build) };
        child.store_user_property(name, property);
    }

    /// The names of the properties from the command line, and of parameters.
    pub fn user_names(self) -> Vec<Arc<str>> {
        self.build.project.globals.read().user.keys().cloned().collect()
    }

    /// Whether a property is among the [`user_names`](Self::user_names).
    pub fn is_user(self, name: &str) -> bool {
        self.build.project.globals.read().user.contains_key(name)
    }

    /// Where a global property got its value.
    pub fn origin(self, name: &str) -> Option<Origin> {
        self.build.project.globals.read().get(name).map(|property| property.origin.clone())
    }
}
