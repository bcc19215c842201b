//! Conditions.

use rant_engine::{Context, Registry, Result, role};

/// An element that is true or false.
pub trait Condition: Send + Sync {
    /// Finds out.
    fn holds(&self, build: &Context) -> Result<bool>;
}

role!(Condition, "condition");

pub(crate) fn register(_registry: &mut Registry) {}
