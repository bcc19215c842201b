//! The three kinds of delegate, and a project's list of each.

use std::borrow::Cow;
use std::sync::Arc;

use super::Value;
use super::expand::{Braces, DoubleDollar};
use super::globals::GlobalProperties;
use super::locals::LocalProperties;
use super::references::{ObjectOfReference, TextOfReference};
use super::system::SystemAtStart;
use crate::{Context, Result, role};

/// What an [`Expander`] found at the start of a text.
#[non_exhaustive]
pub enum Token<'a> {
    /// A property's name, and the number of bytes that spell its use.
    Name(Cow<'a, str>, usize),
    /// Text to keep, and the number of bytes that it stands for.
    Literal(Cow<'a, str>, usize),
}

/// Finds the names of properties in text.
pub trait Expander: Send + Sync {
    /// The first place in `text` where [`Self::parse`] might find something.
    fn find(&self, text: &str) -> Option<usize> {
        text.find('$')
    }

    /// Reads the start of `text`; `None` leaves it to the next expander.
    fn parse<'a>(&self, text: &'a str, build: &Context) -> Result<Option<Token<'a>>>;
}

/// An [`Evaluator`]'s answer.
#[non_exhaustive]
pub enum Lookup {
    /// Ask the next evaluator.
    Unknown,
    /// The property has no value, whatever later evaluators would say.
    Unset,
    /// The value.
    Found(Value),
}

impl<T: Into<Value>> From<Option<T>> for Lookup {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Unknown, |value| Self::Found(value.into()))
    }
}

/// Gives names their values.
pub trait Evaluator: Send + Sync {
    /// Looks a name up.
    fn evaluate(&self, name: &str, build: &Context) -> Result<Lookup>;

    /// The names that it has values for, if they can be listed.
    fn names(&self, _build: &Context) -> Vec<Arc<str>> {
        Vec::new()
    }
}

/// What setting a property does to a value that it has already.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Assignment {
    /// The first value stays. This is the rule.
    IfUnset,
    /// The new value wins, unless the old one came from the command line or a parameter.
    Replace,
    /// The new value wins.
    Force,
}

/// Stores values.
pub trait Setter: Send + Sync {
    /// Takes charge of a property and returns `true`, or leaves it to the next setter.
    fn set(&self, name: &str, value: &Value, how: Assignment, build: &Context) -> Result<bool>;
}

/// A link for the chain.
#[derive(Clone)]
#[non_exhaustive]
pub enum Delegate {
    /// Finds names.
    Expander(Arc<dyn Expander>),
    /// Gives values.
    Evaluator(Arc<dyn Evaluator>),
    /// Stores values.
    Setter(Arc<dyn Setter>),
}

/// An element that `<propertyhelper>` can add to the chain.
pub trait DelegateSource: Send + Sync {
    /// The links that it adds.
    fn delegates(self: Arc<Self>, build: &Context) -> Result<Vec<Delegate>>;
}

role!(DelegateSource, "property delegate");

#[derive(Clone)]
pub(crate) struct Chain {
    pub(super) expanders: Vec<Arc<dyn Expander>>,
    pub(super) evaluators: Vec<Arc<dyn Evaluator>>,
    pub(super) setters: Vec<Arc<dyn Setter>>,
    /// Whether the build has added no delegate.
    pub(super) is_standard: bool,
}

impl Chain {
    pub(crate) fn standard() -> Self {
        let (locals, globals) = (Arc::new(LocalProperties), Arc::new(GlobalProperties));
        let evaluators: Vec<Arc<dyn Evaluator>> = vec![
            locals.clone(),
            Arc::new(ObjectOfReference),
            Arc::new(TextOfReference),
            globals.clone(),
            Arc::new(SystemAtStart),
        ];
        Self {
            expanders: vec![Arc::new(DoubleDollar), Arc::new(Braces)],
            evaluators,
            setters: vec![locals, globals],
            is_standard: true,
        }
    }
}

impl Context {
    /// Puts a delegate at the front of this project's chain. Child builds do not inherit it.
    pub fn add_delegate(&self, delegate: Delegate) {
        let mut chain = self.project.chain.write();
        let chain = Arc::make_mut(&mut chain);
        chain.is_standard = false;
        match delegate {
            Delegate::Expander(expander) => chain.expanders.insert(0, expander),
            Delegate::Evaluator(evaluator) => chain.evaluators.insert(0, evaluator),
            Delegate::Setter(setter) => chain.setters.insert(0, setter),
        }
    }

    /// Whether the build has added a delegate to this project's chain.
    pub fn has_own_delegates(&self) -> bool {
        !self.project.chain.read().is_standard
    }

    pub(super) fn chain(&self) -> Arc<Chain> {
        Arc::clone(&self.project.chain.read())
    }
}
