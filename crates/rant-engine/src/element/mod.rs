//! From XML to Rust values, in two steps.
//!
//! *Configuring* checks a node against its declaration, expands its properties and registers its
//! ids. *Binding* turns the result into a Rust value and follows `refid`s. A reference is a
//! configured element, so it is bound anew at each use, and no task ever sees a `refid`.

mod attribute;
mod binder;
mod configure;
mod configured;
mod declaration;
mod definition;
mod followed;
mod java_need;
mod names;
mod preset;
mod reference;
mod registry;
mod role;
mod shown;

pub use attribute::{AttributeValue, Choice, FromAttribute, Referenced, ValueKind};
pub use binder::{Binder, Memo};
pub use configured::Configured;
pub use declaration::{AttributeDeclaration, BesideRefid, ChildDeclaration, Declaration, Presence};
pub use definition::{Definition, DynamicElement, Fallback, Introspection, Usage};
pub(crate) use followed::{MAX_REFERENCE_DEPTH, MAX_REFERENCES};
pub use java_need::{JavaNeed, MayNeedJava, Unconfigured};
pub(crate) use names::is_core;
pub use names::{component_name, own_attributes, qualified_name};
pub(crate) use preset::Preset;
pub use reference::{Printable, Reference};
pub use registry::{Mark, Registration, Registry};
#[allow(deprecated)]
pub use role::Played;
pub use role::{AnyRole, PlayedBy, Role, RoleId};
pub use shown::Shown;

use crate::{Error, Result};

/// A Rust type that a buildfile element is read into. Derive it.
///
/// A field is an attribute, named like the field without its underscores, in any letter case.
/// `Option<T>` is optional, `bool` is false by default, and any other [`FromAttribute`] type is
/// required. The first paragraph of each doc comment goes into the task reference.
///
/// | `#[element(…)]` on a field | Meaning |
/// |---|---|
/// | `name = "x"`, `alias = "y"` | The name in buildfiles, and another for the same thing |
/// | `default = "x"` | The value, as a buildfile would write it, when the attribute is absent |
/// | `missing = "message"` | The error when a required attribute is absent |
/// | `beside_refid = Unused` | What the attribute, or each of a `flatten`, does [beside a `refid`](BesideRefid) |
/// | `child` | Children of this name: `Vec<T>` or `Option<T>`, where `T` is an `Element` |
/// | `nested` | Children of many names, in order: `Vec<T>` or `Option<T>`, where `T` is [`Nested`] |
/// | `text`, `raw_text` | The text inside, with its properties expanded or not: `String` |
/// | `body` | All other children, untouched: [`Body`](crate::Body) |
/// | `flatten` | All attributes and children of another `Element` |
/// | `node` | The element as written: `Arc<Node>` |
/// | `memo` | A value that lasts between the uses of a reference: [`Memo`] |
/// | `skip` | Nothing: the field is `Default` |
///
/// | `#[element(…)]` on the struct | Meaning |
/// |---|---|
/// | `validate = path` | A `fn(&Self) -> Result<()>` to call after binding |
/// | `also_refers_to = Type` | A `refid` may name a `Type`, whose attributes this one has too |
/// | `unresolved = path` | A `fn(Error) -> Self` for [`Element::unresolved`] |
/// | `overrides_refid` | With any attribute or child, the element ignores its `refid` |
/// | `open` | Unknown attributes are no error: the element reads them from its `node` |
///
/// `id`, `refid`, `description` and `taskname` work on every element that does not declare them.
pub trait Element: Sized + Send + Sync + 'static {
    /// The attributes and children that the element takes.
    fn declaration() -> &'static Declaration;

    /// Reads the element.
    fn bind(binder: &Binder<'_>) -> Result<Self>;

    /// Stands in for a `refid` that names nothing. Ant fails only when such an element is used, so
    /// a type that tasks often leave unused keeps the error for then.
    fn unresolved(error: Error) -> Result<Self> {
        Err(error)
    }

    /// The same value again, if that costs nothing. An `Arc` of an element is bound once, however
    /// many references inside one task lead to it.
    fn share(&self) -> Option<Self> {
        None
    }
}

impl<T: Element> Element for std::sync::Arc<T> {
    fn declaration() -> &'static Declaration {
        T::declaration()
    }

    fn bind(binder: &Binder<'_>) -> Result<Self> {
        T::bind(binder).map(Self::new)
    }

    fn unresolved(error: Error) -> Result<Self> {
        T::unresolved(error).map(Self::new)
    }

    fn share(&self) -> Option<Self> {
        Some(Self::clone(self))
    }
}

/// Children of several names whose order matters: `Arc<dyn R>` for any element in a [`Role`], or
/// an enum that derives this.
///
/// Each variant of the enum holds an [`Element`] and is a child named like the variant, or is
/// marked `#[element(nested)]` and holds another `Nested`.
pub trait Nested: Sized {
    /// Adds the children to their parent's declaration.
    fn declare(declaration: &mut Declaration, help: &'static str);

    /// Reads a child, if it is one of these.
    fn bind_child(child: &Binder<'_>) -> Result<Option<Self>>;
}
