//! The references that one element has come to while it is bound.

use std::any::{Any, TypeId};
use std::cell::{Cell, RefCell};
use std::sync::Arc;

use foldhash::HashMap;

use crate::{Configured, Reference, Result};

/// How many references may lead from one to the next. Ant runs out of stack sooner.
pub(crate) const MAX_REFERENCE_DEPTH: usize = 2_000;

/// How many references one element may come to. Each that is used twice can double the number.
pub(crate) const MAX_REFERENCES: usize = 100_000;

type Key = (*const Configured, TypeId);

/// A value, beside the reference that keeps the address in its key from being used again.
type Bound = (Reference, Box<dyn Any>);

#[derive(Default)]
pub(super) struct Trail {
    followed: Cell<usize>,
    bound: RefCell<HashMap<Key, Bound>>,
}

impl Trail {
    /// Counts one more reference, and returns how many there were.
    pub(super) fn count(&self) -> usize {
        self.followed.update(|count| count + 1);
        self.followed.get()
    }

    /// Binds `target`, but only once if the value can be shared. Class paths of modules refer to
    /// one another so often that the ways through them are too many to go.
    pub(super) fn once<T: Any>(
        &self,
        target: &Reference,
        share: impl Fn(&T) -> Option<T>,
        bind: impl FnOnce() -> Result<T>,
    ) -> Result<T> {
        let key = (Arc::as_ptr(target), TypeId::of::<T>());
        let known = self.bound.borrow().get(&key).and_then(|(_, it)| share(it.downcast_ref()?));
        known.map(Ok).unwrap_or_else(|| {
            let value = bind()?;
            if let Some(shared) = share(&value) {
                self.bound.borrow_mut().insert(key, (target.clone(), Box::new(shared)));
            }
            Ok(value)
        })
    }
}
