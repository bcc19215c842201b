//! An element whose properties are expanded, ready to be bound.

use std::any::Any;
use std::sync::{Arc, OnceLock, Weak};

use crate::properties::Value;
use crate::{Binder, Context, Definition, Element, Location, Node, Project, Result, Role, RoleId};

/// As what a parent takes a child.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Slot {
    Named(&'static str),
    Role(RoleId),
}

#[derive(Clone)]
pub(super) struct Setting {
    /// The declared name, whichever alias was written.
    pub(super) name: &'static str,
    pub(super) value: Value,
    pub(super) location: Location,
}

/// An element as it was when it ran: checked against its declaration, with properties expanded.
///
/// A [dynamic](crate::DynamicElement) element has only its node.
#[derive(Clone)]
pub struct Configured {
    pub(super) node: Arc<Node>,
    pub(super) definition: Definition,
    /// Weak, because the project holds its references.
    pub(super) project: Weak<Project>,
    /// The header that the project had then, whose base directory goes on counting.
    pub(super) edition: usize,
    pub(super) refid: Option<Arc<str>>,
    pub(super) settings: Vec<Setting>,
    pub(super) text: String,
    pub(super) children: Vec<(Slot, Arc<Configured>)>,
    pub(super) body: Vec<Arc<Node>>,
    pub(super) memo: OnceLock<Arc<dyn Any + Send + Sync>>,
}

impl Configured {
    /// The element as written.
    pub fn node(&self) -> &Arc<Node> {
        &self.node
    }

    /// What its name meant.
    pub fn definition(&self) -> &Definition {
        &self.definition
    }

    /// The project that it was configured in, while that lasts.
    pub fn project(&self) -> Option<Arc<Project>> {
        self.project.upgrade()
    }

    /// The place of `build` in the project that configured this element, as that was then, if this is
    /// another place.
    pub(super) fn home_context(&self, build: &Context) -> Option<Context> {
        let is_at_home = std::ptr::eq(self.project.as_ptr(), Arc::as_ptr(&build.project));
        if is_at_home && self.edition == build.edition() {
            return None;
        }
        let home = build.in_project(self.project()?);
        // An element from before the buildfile was read, such as a parameter, has no header.
        let is_earlier = (1..home.edition()).contains(&self.edition);
        Some(Context { earlier_edition: is_earlier.then_some(self.edition), ..home })
    }

    /// The id of the element that this one stands for.
    pub fn refid(&self) -> Option<&str> {
        self.refid.as_deref()
    }

    /// The attributes that were given, by their declared names.
    pub fn attributes(&self) -> impl Iterator<Item = (&'static str, &Value)> {
        self.settings.iter().map(|setting| (setting.name, &setting.value))
    }

    /// The text inside, expanded unless it is declared raw.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The children, but for those of a body.
    pub fn children(&self) -> impl Iterator<Item = &Arc<Self>> {
        self.children.iter().map(|(_, child)| child)
    }

    /// Reads the element as a `T`.
    pub fn bind<T: Element>(&self, build: &Context) -> Result<T> {
        Binder::enter(self, build, None, |binder| binder.bind_checked(self.node.name.written()))
    }

    /// Reads the element in a role.
    pub fn bind_role<R: Role + ?Sized>(&self, build: &Context) -> Result<Arc<R>> {
        Binder::enter(self, build, None, |binder| binder.bind_role(self.node.name.written()))
    }

    /// Reports what is wrong with a data type at its definition, as far as that can be known:
    /// the references inside it need not exist yet.
    pub(crate) fn check(&self, build: &Context) -> Result<()> {
        let role = self
            .definition
            .declaration()
            .and_then(|it| build.registry().roles_of(it.type_id).next());
        match role {
            Some(role) if !self.has_references() || self.adapts_complete_element(build) => {
                Binder::enter(self, build, None, |binder| binder.bind_any_role(role).map(drop))
            }
            _ => Ok(()),
        }
    }

    /// Whether it declares a `refid` of its own, which names something that can be bound already.
    fn adapts_complete_element(&self, build: &Context) -> bool {
        let target = self.attributes().find_map(|attribute| match attribute {
            ("refid", Value::Text(id)) => build.references().find(id),
            _ => None,
        });
        target.is_some_and(|target| !target.has_references())
    }

    fn has_references(&self) -> bool {
        let declared = |name| self.definition.declaration()?.find_attribute(name);
        let is_id = |name| declared(name).is_some_and(|it| it.kind == crate::ValueKind::Reference);
        self.refid.is_some()
            || self.definition.declaration().is_none()
            || self.attributes().any(|(name, _)| is_id(name))
            || self.children().any(|child| child.has_references())
    }
}
