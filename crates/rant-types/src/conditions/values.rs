//! Conditions on text, properties and references.

use std::sync::Arc;

use rant_engine::properties::Value;
use rant_engine::{Context, Element, Result};

use super::Condition;

/// True when two values are the same.
#[derive(Element)]
pub(super) struct Equals {
    /// One value.
    #[element(missing = "both arg1 and arg2 are required in equals")]
    arg1: Value,
    /// The other.
    #[element(missing = "both arg1 and arg2 are required in equals")]
    arg2: Value,
    /// Whether letter case matters.
    #[element(default = true)]
    case_sensitive: bool,
    /// Whether to ignore white space at both ends.
    trim: bool,
    /// Whether to compare objects from `${ant.refid:id}` by their text.
    force_string: bool,
}

impl Condition for Equals {
    fn holds(&self, build: &Context) -> Result<bool> {
        match (&self.arg1, &self.arg2) {
            _ if self.force_string => {}
            (Value::Text(_), Value::Text(_)) => {}
            (Value::Object(a), Value::Object(b)) => return Ok(Arc::ptr_eq(a, b)),
            _ => return Ok(false),
        }
        let (a, b) = (self.arg1.to_text(build)?, self.arg2.to_text(build)?);
        let (a, b) = if self.trim { (a.trim_ascii(), b.trim_ascii()) } else { (&*a, &*b) };
        Ok(a == b || !self.case_sensitive && a.to_lowercase() == b.to_lowercase())
    }
}

/// True when one text is part of another.
#[derive(Element)]
pub(super) struct Contains {
    /// The text to search.
    #[element(missing = "both string and substring are required in contains")]
    string: String,
    /// The text to find.
    #[element(missing = "both string and substring are required in contains")]
    substring: String,
    /// Whether letter case matters.
    #[element(default = true)]
    case_sensitive: bool,
}

impl Condition for Contains {
    fn holds(&self, _: &Context) -> Result<bool> {
        Ok(contains(&self.string, &self.substring, self.case_sensitive))
    }
}

/// Whether `part` is in `text`.
pub fn contains(text: &str, part: &str, case_sensitive: bool) -> bool {
    if case_sensitive {
        text.contains(part)
    } else {
        text.to_lowercase().contains(&part.to_lowercase())
    }
}

/// True when a property has a value.
#[derive(Element)]
pub(super) struct IsSet {
    /// The property's name.
    #[element(missing = "No property specified for isset condition")]
    property: String,
}

impl Condition for IsSet {
    fn holds(&self, build: &Context) -> Result<bool> {
        build.is_set(&self.property)
    }
}

/// True for `true`, `yes` and `on`.
#[derive(Element)]
pub(super) struct IsTrue {
    /// The value to test.
    #[element(missing = "Nothing to test for truth")]
    value: Flag,
}

impl Condition for IsTrue {
    fn holds(&self, _: &Context) -> Result<bool> {
        Ok(self.value)
    }
}

/// True for anything but `true`, `yes` and `on`.
#[derive(Element)]
pub(super) struct IsFalse {
    /// The value to test.
    #[element(missing = "Nothing to test for falsehood")]
    value: Flag,
}

impl Condition for IsFalse {
    fn holds(&self, _: &Context) -> Result<bool> {
        Ok(!self.value)
    }
}

/// A `bool` that has no default.
type Flag = bool;

/// True when an exit status means failure.
#[derive(Element)]
pub(super) struct IsFailure {
    /// The exit status.
    #[element(default = 0)]
    code: i32,
}

impl Condition for IsFailure {
    fn holds(&self, _: &Context) -> Result<bool> {
        Ok(self.code != 0)
    }
}

/// True when an id is defined.
#[derive(Element)]
pub(super) struct IsReference {
    /// The id.
    #[element(missing = "No reference specified for isreference condition")]
    refid: String,
    /// The name of the data type or task that it must be.
    r#type: Option<String>,
}

impl Condition for IsReference {
    fn holds(&self, build: &Context) -> Result<bool> {
        Ok(is_reference(&self.refid, self.r#type.as_deref(), build))
    }
}

/// Whether `id` is defined, and is the data type or task called `type_name` if that is given.
pub fn is_reference(id: &str, type_name: Option<&str>, build: &Context) -> bool {
    let Some(reference) = build.references().find(id) else { return false };
    let Some(name) = type_name else { return true };
    let wanted = build.definitions().find(name).and_then(|it| it.declaration());
    match (reference.definition().declaration(), wanted) {
        (Some(own), Some(wanted)) => own.type_id == wanted.type_id,
        _ => reference.node().name.local() == name,
    }
}
