//! Roles: what an element can be to its parent, such as a condition or a mapper.

use std::any::{Any, TypeId};
use std::sync::Arc;

use crate::{Binder, Declaration, Error, Nested, Result};

/// A trait object that elements can be bound as. Declare one with [`role!`](crate::role).
pub trait Role: Send + Sync + 'static {
    /// What the manual calls it.
    const NAME: &'static str;

    /// Like [`Element::unresolved`](crate::Element::unresolved).
    fn unresolved(error: Error) -> Result<Arc<Self>> {
        Err(error)
    }
}

/// Says that `T` implements the role's trait.
pub trait PlayedBy<T>: Role {
    /// Turns the element into the trait object.
    fn cast(element: T) -> Arc<Self>;
}

/// Makes `dyn Trait` a [`Role`] with a name, and optionally with a stand-in for bad references.
#[macro_export]
macro_rules! role {
    ($role:ident, $name:literal $(, unresolved = $stand_in:expr)?) => {
        impl $crate::Role for dyn $role {
            const NAME: &'static str = $name;
            $(fn unresolved(error: $crate::Error) -> $crate::Result<::std::sync::Arc<Self>> {
                Ok(::std::sync::Arc::new($stand_in(error)))
            })?
        }

        impl<T: $role + 'static> $crate::PlayedBy<T> for dyn $role {
            fn cast(element: T) -> ::std::sync::Arc<Self> {
                ::std::sync::Arc::new(element)
            }
        }
    };
}

/// A role, as a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RoleId {
    id: TypeId,
    name: &'static str,
}

impl RoleId {
    /// The id of `R`.
    pub fn of<R: Role + ?Sized>() -> Self {
        Self { id: TypeId::of::<R>(), name: R::NAME }
    }

    /// What the manual calls the role.
    pub fn name(self) -> &'static str {
        self.name
    }
}

/// A bound element, as an `Arc<R>` whose role `R` is known only at run time.
pub struct AnyRole(Box<dyn Any>);

/// The former name of [`AnyRole`].
#[deprecated = "use `AnyRole`"]
pub type Played = AnyRole;

impl AnyRole {
    /// Wraps an element in its role.
    pub fn new<R: Role + ?Sized>(element: Arc<R>) -> Self {
        Self(Box::new(element))
    }

    pub(super) fn into_role<R: Role + ?Sized>(self) -> Option<Arc<R>> {
        self.0.downcast().ok().map(|boxed| *boxed)
    }
}

impl<R: Role + ?Sized> Nested for Arc<R> {
    fn declare(declaration: &mut Declaration, help: &'static str) {
        declaration.role(RoleId::of::<R>(), help);
    }

    fn bind_child(child: &Binder<'_>) -> Result<Option<Self>> {
        child.as_role()
    }
}
