//! `<and>`, `<or>`, `<xor>` and `<not>`.

use std::sync::Arc;

use rant_engine::{Context, Element, Result, bail, with_stack};

use super::Condition;
use crate::fallible::{try_all, try_any};

/// The one condition inside an element.
#[derive(Element)]
pub struct OneCondition {
    /// Exactly one condition.
    #[element(nested)]
    conditions: Vec<Arc<dyn Condition>>,
}

impl OneCondition {
    /// Evaluates the condition. Errors call its parent `<parent>`.
    pub fn holds(&self, parent: &str, build: &Context) -> Result<bool> {
        match self.conditions.as_slice() {
            [] => bail!("You must nest a condition into <{parent}>"),
            [only] => with_stack(|| only.holds(build)),
            _ => bail!("You must not nest more than one condition into <{parent}>"),
        }
    }
}

/// True when the condition inside is false.
#[derive(Element)]
pub(super) struct Not {
    #[element(flatten)]
    condition: OneCondition,
}

impl Condition for Not {
    fn holds(&self, build: &Context) -> Result<bool> {
        Ok(!self.condition.holds("not", build)?)
    }
}

/// True when all conditions inside are.
#[derive(Element)]
pub(super) struct And {
    /// Evaluated in order, until one is false.
    #[element(nested)]
    conditions: Vec<Arc<dyn Condition>>,
}

impl Condition for And {
    fn holds(&self, build: &Context) -> Result<bool> {
        try_all(&self.conditions, |it| it.holds(build))
    }
}

/// True when any condition inside is.
#[derive(Element)]
pub(super) struct Or {
    /// Evaluated in order, until one is true.
    #[element(nested)]
    conditions: Vec<Arc<dyn Condition>>,
}

impl Condition for Or {
    fn holds(&self, build: &Context) -> Result<bool> {
        try_any(&self.conditions, |it| it.holds(build))
    }
}

/// True when an odd number of the conditions inside are.
#[derive(Element)]
pub(super) struct Xor {
    /// All are evaluated.
    #[element(nested)]
    conditions: Vec<Arc<dyn Condition>>,
}

impl Condition for Xor {
    fn holds(&self, build: &Context) -> Result<bool> {
        self.conditions
            .iter()
            .try_fold(false, |odd, condition| Ok(odd ^ with_stack(|| condition.holds(build))?))
    }
}
