//! Reading and setting properties through the chain.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::{Assignment, Lookup, MAX_VALUE_SIZE, Value};
use crate::problem::Problem;
use crate::{Context, Effect, Event, Level, Observation, Result};

impl Context {
    /// The value of a property, which may be an object.
    pub fn value(&self, name: &str) -> Result<Option<Value>> {
        let value = self.evaluate(name)?;
        self.observe(Observation::PropertyRead(name, value.is_some()));
        self.tell_local_listener(Event::PropertyRead(name, value.as_ref()));
        Ok(value)
    }

    fn evaluate(&self, name: &str) -> Result<Option<Value>> {
        for evaluator in &self.chain().evaluators {
            match evaluator.evaluate(name, self)? {
                Lookup::Unknown => {}
                Lookup::Unset => break,
                Lookup::Found(value) => return Ok(Some(value)),
            }
        }
        Ok(None)
    }

    /// The value of a property, as text.
    pub fn property(&self, name: &str) -> Result<Option<Arc<str>>> {
        self.value(name)?.map(|value| value.to_text(self)).transpose()
    }

    /// Whether a property has a value.
    pub fn is_set(&self, name: &str) -> Result<bool> {
        Ok(self.value(name)?.is_some())
    }

    /// The name of every property that the chain can list, locals and system properties included.
    pub fn property_names(&self) -> BTreeSet<Arc<str>> {
        self.chain().evaluators.iter().flat_map(|evaluator| evaluator.names(self)).collect()
    }

    /// Every property that the chain can list, with its value.
    pub fn properties(&self) -> Result<BTreeMap<Arc<str>, Arc<str>>> {
        let build = self.without_local_listener();
        let with_value = |name: Arc<str>| Ok(build.property(&name)?.map(|value| (name, value)));
        self.property_names().into_iter().map(with_value).filter_map(Result::transpose).collect()
    }

    /// Sets a property, unless it has a value.
    pub fn set_property(&self, name: &str, value: impl Into<Value>) -> Result<()> {
        self.assign(name, &value.into(), Assignment::IfUnset)
    }

    /// Offers a value to the setters.
    pub fn assign(&self, name: &str, value: &Value, how: Assignment) -> Result<()> {
        if matches!(value, Value::Text(text) if text.len() > MAX_VALUE_SIZE) {
            return Err(Problem::ValueTooLarge.into());
        }
        self.permit(|| Effect::SetsProperty(name.to_owned()))?;
        self.tell_local_listener(Event::PropertyOffered(name, value, how));
        let build = self.without_local_listener();
        for setter in &self.chain().setters {
            if setter.set(name, value, how, &build)? {
                break;
            }
        }
        Ok(())
    }

    /// Takes a property's value away, so that it can be set again.
    pub fn unset_property(&self, name: &str) {
        if !self.scope.unset(name) {
            self.project.globals.write().remove(name);
        }
    }

    /// Tells the listeners whether a value was stored.
    pub(super) fn report_assignment(&self, name: &str, value: &Value, stored: bool) {
        if !stored {
            self.log_unlabelled(
                Level::Verbose,
                format_args!("Override ignored for property \"{name}\""),
            );
            return self.emit(Event::PropertyIgnored(name, value));
        }
        if let Value::Text(text) = value {
            self.log_unlabelled(
                Level::Debug,
                format_args!("Setting project property: {name} -> {text}"),
            );
        }
        self.emit(Event::PropertySet(name, value));
    }
}
