//! Lets a statement take a task's field as it is: one value, an optional one, or a list.

use std::path::{Path, PathBuf};

/// Any number of `T`s.
pub trait Several<T: ?Sized> {
    /// Calls `take` with each.
    fn for_each(&self, take: &mut dyn FnMut(&T));
}

macro_rules! single {
    ($($holder:ty => $value:ty),*) => {$(
        impl Several<$value> for $holder {
            fn for_each(&self, take: &mut dyn FnMut(&$value)) {
                take(self);
            }
        }
    )*};
}

single!(Path => Path, PathBuf => Path, str => str, String => str);

macro_rules! list {
    ($($list:ty),*) => {$(
        impl<T: ?Sized, S: Several<T>> Several<T> for $list {
            fn for_each(&self, take: &mut dyn FnMut(&T)) {
                self.iter().for_each(|item| item.for_each(take));
            }
        }
    )*};
}

list!(Option<S>, Vec<S>, [S]);

impl<T: ?Sized, S: Several<T> + ?Sized> Several<T> for &S {
    fn for_each(&self, take: &mut dyn FnMut(&T)) {
        S::for_each(self, take);
    }
}
