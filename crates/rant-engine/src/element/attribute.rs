//! From the text of an attribute to a Rust value.

use std::ops::Deref;
use std::path::PathBuf;
use std::sync::Arc;

use crate::problem::Problem;
use crate::properties::Value;
use crate::{Binder, Context, Element, Error, Reference, Result, Role, did_you_mean, is_true};

/// What an attribute holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ValueKind {
    /// Any text.
    Text,
    /// `true`, `yes` or `on`; anything else is false.
    Boolean,
    /// A number.
    Number,
    /// The name of a file or directory.
    File,
    /// One of these words.
    Choice(&'static [&'static str]),
    /// The id of a reference.
    Reference,
    /// Text, or the object of a `${ant.refid:id}`, as the task reference calls it.
    Object(&'static str),
    /// Text in a form of its own, as the task reference calls it.
    Other(&'static str),
}

/// A type that an attribute can be read as.
pub trait FromAttribute: Sized {
    /// What the attribute holds.
    const KIND: ValueKind;

    /// Whether an empty text counts as if the attribute were not given.
    const EMPTY_IS_ABSENT: bool = false;

    /// Reads the attribute.
    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self>;
}

/// An enum whose variants are words. Deriving it takes their names in lower case, unless
/// `#[element(name = "…", alias = "…")]` says otherwise.
pub trait Choice: Sized {
    /// The variant that `word` names.
    fn from_word(word: &str) -> Option<Self>;

    /// The name of this variant.
    fn word(&self) -> &'static str;
}

/// An attribute with its properties expanded.
pub struct AttributeValue<'a> {
    pub(super) name: &'a str,
    pub(super) value: &'a Value,
    pub(super) binder: &'a Binder<'a>,
}

impl AttributeValue<'_> {
    /// The text. It is empty if a [`ValueKind::Object`] attribute got an object.
    pub fn text(&self) -> &str {
        match self.value {
            Value::Text(text) => text,
            Value::Object(_) => "",
        }
    }

    /// The object that a [`ValueKind::Object`] attribute got.
    pub fn object(&self) -> Option<&Reference> {
        match self.value {
            Value::Text(_) => None,
            Value::Object(object) => Some(object),
        }
    }

    /// The build in which the element is written.
    pub fn build(&self) -> &Context {
        self.binder.build()
    }

    /// The variant that the text names.
    pub fn choice<T: Choice + FromAttribute>(&self) -> Result<T> {
        T::from_word(self.text()).ok_or_else(|| {
            let words = if let ValueKind::Choice(words) = T::KIND { words } else { &[] };
            let all = || format!("`{}` is one of: {}", self.name, words.join(", "));
            let help = did_you_mean(self.text(), words).unwrap_or_else(all);
            Error::from(Problem::IllegalValue(self.text())).with_help(help)
        })
    }
}

macro_rules! from_attribute {
    ($($kind:expr => $type:ty: |$value:ident| $read:expr;)*) => {$(
        impl FromAttribute for $type {
            const KIND: ValueKind = $kind;

            fn from_attribute($value: &AttributeValue<'_>) -> Result<Self> {
                $read
            }
        }
    )*};
}

from_attribute! {
    ValueKind::Text => String: |value| Ok(value.text().to_owned());
    ValueKind::Object("text") => Value: |value| Ok(value.value.clone());
    ValueKind::Boolean => bool: |value| Ok(is_true(value.text()));
    ValueKind::File => PathBuf: |value| Ok(value.build().resolve(value.text()));
    ValueKind::Other("character") => char: |value| {
        value.text().chars().next().ok_or(Problem::NotACharacter(value.name).into())
    };
    ValueKind::Number => i32: |value| number(value, "Integer");
    ValueKind::Number => u32: |value| number(value, "Integer");
    ValueKind::Number => usize: |value| number(value, "Integer");
    ValueKind::Number => f64: |value| number(value, "Double");
    ValueKind::Number => i64: |value| long(value);
    ValueKind::Number => u64: |value| long(value);
}

fn number<T: std::str::FromStr>(value: &AttributeValue<'_>, class: &str) -> Result<T> {
    value.text().parse().map_err(|_| not_a_number(value, class))
}

/// Ant lets a long end in a binary unit, as in `10K`.
fn long<T: TryFrom<i64>>(value: &AttributeValue<'_>) -> Result<T> {
    let text = value.text();
    let unit =
        "KMGTP".chars().zip(1..).find_map(|(unit, power)| Some((text.strip_suffix(unit)?, power)));
    let (digits, power) = unit.unwrap_or((text, 0));
    let number = digits.parse::<i64>().ok().and_then(|it| it.checked_mul(1024_i64.pow(power)));
    number.and_then(|it| it.try_into().ok()).ok_or_else(|| not_a_number(value, "Long"))
}

fn not_a_number(value: &AttributeValue<'_>, class: &str) -> Error {
    Error::from(Problem::NotANumber { value: value.text(), class })
        .with_help(format!("`{}` takes a number", value.name))
}

/// An attribute such as `classpathref`, which holds an id and reads as the element with that id.
#[derive(Clone, Debug)]
pub struct Referenced<T>(pub T);

impl<T> Deref for Referenced<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: Element> FromAttribute for Referenced<T> {
    const KIND: ValueKind = ValueKind::Reference;

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        value.binder.follow(value.text()).map(Self)
    }
}

/// An attribute that holds an id reads as the element with that id, in any role.
impl<R: Role + ?Sized> FromAttribute for Arc<R> {
    const KIND: ValueKind = ValueKind::Reference;

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        value.binder.follow_role(value.text())
    }
}

impl FromAttribute for Reference {
    const KIND: ValueKind = ValueKind::Reference;

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        value.build().references().get(value.text())
    }
}
