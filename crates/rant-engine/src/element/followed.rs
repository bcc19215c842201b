//! Counts the references that are followed while one element is bound, and keeps their values.

use std::any::{Any, TypeId};
use std::cell::{Cell, RefCell};
use std::sync::Arc;

use foldhash::HashMap;

use crate::{Configured, Reference, Result};

/// The longest chain of references that is followed. Ant overflows its stack on a shorter one.
pub(crate) const MAX_REFERENCE_DEPTH: usize = 2_000;

/// How many references are followed for one element. Without a limit, a chain in which each
/// element refers twice to the next would take exponential time.
pub(crate) const MAX_REFERENCES: usize = 100_000;

/// The address of a referenced element, and the type that it is bound as.
type Key = (*const Configured, TypeId);

/// A bound value. Its element is kept alive, so that no other gets the address in its key.
type Bound = (Reference, Box<dyn Any>);

#[derive(Default)]
pub(super) struct FollowedReferences {
    count: Cell<usize>,
    bound: RefCell<HashMap<Key, Bound>>,
}

impl FollowedReferences {
    /// Counts one more reference, and returns the total.
    pub(super) fn add_one(&self) -> usize {
        self.count.update(|count| count + 1);
        self.count.get()
    }

    /// Binds `target`, or shares the value that it was bound to before. Paths refer to each other,
    /// so binding each use anew would take exponential time.
    pub(super) fn bind_once<T: Any>(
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
