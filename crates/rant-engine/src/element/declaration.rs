//! What an element takes. Binding, errors, checks and the task reference all read this.

use std::any::TypeId;

use crate::{Element, FromAttribute, RoleId, ValueKind};

/// Whether an attribute must be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Presence {
    /// It must.
    Required,
    /// It need not.
    Optional,
    /// It need not, and then has this value.
    Default(&'static str),
}

/// What an attribute does on an element that has a `refid`. In Ant this differs from type to type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BesideRefid {
    /// It is an error.
    Refused,
    /// Nothing: the value of the referenced element counts.
    Unused,
    /// It counts. The value of the referenced element never does, not even in place of a default.
    Counts,
}

/// One attribute of an element.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AttributeDeclaration {
    /// Its name, then its aliases.
    pub names: &'static [&'static str],
    /// What it means.
    pub help: &'static str,
    /// What it holds.
    pub kind: ValueKind,
    /// Whether it must be given.
    pub presence: Presence,
    /// What it does beside a `refid`.
    pub beside_refid: BesideRefid,
}

/// One kind of child that an element knows by name.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ChildDeclaration {
    /// Its name, then its aliases.
    pub names: &'static [&'static str],
    /// What it means.
    pub help: &'static str,
    /// What it takes. A function, because elements may contain themselves.
    pub declaration: fn() -> &'static Declaration,
}

/// The attributes, children and text of one kind of element.
#[derive(Debug)]
#[non_exhaustive]
pub struct Declaration {
    /// The Rust type.
    pub type_id: TypeId,
    /// The Rust type's name, without its module.
    pub type_name: &'static str,
    /// What the element is for.
    pub help: &'static str,
    /// Its attributes.
    pub attributes: Vec<AttributeDeclaration>,
    /// The children that it knows by name.
    pub children: Vec<ChildDeclaration>,
    /// The roles in which any element may be its child, each with what that means.
    pub roles: Vec<(RoleId, &'static str)>,
    /// What text inside it means, if it takes text.
    pub text: Option<&'static str>,
    /// What other children mean, if it takes them as written.
    pub body: Option<&'static str>,
    /// Whether it takes attributes besides those declared.
    pub is_open: bool,
    pub(super) expands_text: bool,
    /// Whether any attribute or child makes the element ignore its `refid`.
    pub(super) overrides_refid: bool,
    pub(super) refers_to: Vec<TypeId>,
}

impl Declaration {
    /// The attribute with this name or alias, in any letter case.
    pub fn find_attribute(&self, name: &str) -> Option<&AttributeDeclaration> {
        self.attributes.iter().find(|attribute| has_name(attribute.names, name))
    }

    pub(super) fn rule_beside_refid(&self, attribute: &str) -> BesideRefid {
        self.find_attribute(attribute).map_or(BesideRefid::Refused, |it| it.beside_refid)
    }

    /// The child with this name or alias, in any letter case.
    pub fn find_child(&self, name: &str) -> Option<&ChildDeclaration> {
        self.children.iter().find(|child| has_name(child.names, name))
    }
}

fn has_name(names: &[&str], name: &str) -> bool {
    names.iter().any(|known| known.eq_ignore_ascii_case(name))
}

/// What `#[derive(Element)]` calls.
#[doc(hidden)]
impl Declaration {
    pub fn new<T: Element>(help: &'static str) -> Self {
        Self::empty(TypeId::of::<T>(), std::any::type_name::<T>(), help)
    }

    fn empty(type_id: TypeId, type_name: &'static str, help: &'static str) -> Self {
        Self {
            type_id,
            type_name: type_name.rsplit("::").next().unwrap_or(type_name),
            help,
            attributes: Vec::new(),
            children: Vec::new(),
            roles: Vec::new(),
            text: None,
            body: None,
            is_open: false,
            expands_text: false,
            overrides_refid: false,
            refers_to: vec![type_id],
        }
    }

    pub fn attribute<T: FromAttribute>(
        &mut self,
        names: &'static [&'static str],
        help: &'static str,
        presence: Presence,
    ) {
        let (kind, beside_refid) = (T::KIND, BesideRefid::Refused);
        self.attributes.push(AttributeDeclaration { names, help, kind, presence, beside_refid });
    }

    pub fn beside_refid(&mut self, first_attribute: usize, rule: BesideRefid) {
        self.attributes[first_attribute..].iter_mut().for_each(|it| it.beside_refid = rule);
    }

    pub fn overrides_refid(&mut self) {
        self.overrides_refid = true;
    }

    pub fn child<T: Element>(&mut self, names: &'static [&'static str], help: &'static str) {
        self.children.push(ChildDeclaration { names, help, declaration: T::declaration });
    }

    pub fn role(&mut self, role: RoleId, help: &'static str) {
        self.roles.push((role, help));
    }

    pub fn text(&mut self, help: &'static str) {
        (self.text, self.expands_text) = (Some(help), true);
    }

    pub fn raw_text(&mut self, help: &'static str) {
        self.text = Some(help);
    }

    pub fn body(&mut self, help: &'static str) {
        self.body = Some(help);
    }

    pub fn open(&mut self) {
        self.is_open = true;
    }

    pub fn also_refers_to<T: Element>(&mut self) {
        self.refers_to.push(TypeId::of::<T>());
    }

    pub fn flatten(&mut self, part: &Self) {
        self.attributes.extend_from_slice(&part.attributes);
        self.children.extend_from_slice(&part.children);
        self.roles.extend_from_slice(&part.roles);
        self.text = self.text.or(part.text);
        self.body = self.body.or(part.body);
        self.expands_text |= part.expands_text;
        self.is_open |= part.is_open;
    }
}
