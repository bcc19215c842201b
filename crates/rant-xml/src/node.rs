//! The element tree.

use std::fmt;
use std::sync::Arc;

use crate::{Location, Span};

/// The name of an element or attribute. It displays as it was written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    written: Arc<str>,
    local_start: usize,
    namespace: Option<Arc<str>>,
}

impl Name {
    /// A name as written, with the namespace that its prefix stands for.
    pub fn new(written: &str, namespace: Option<Arc<str>>) -> Self {
        let local_start = written.find(':').map_or(0, |colon| colon + 1);
        let namespace = namespace.filter(|uri| !uri.is_empty());
        Self { written: written.into(), local_start, namespace }
    }

    /// The name with its prefix.
    pub fn written(&self) -> &str {
        &self.written
    }

    /// The name without its prefix.
    pub fn local(&self) -> &str {
        &self.written[self.local_start..]
    }

    /// The namespace's URI, or `""`.
    pub fn namespace(&self) -> &str {
        self.namespace.as_deref().unwrap_or_default()
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.written)
    }
}

/// An attribute, with its entities replaced.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Attribute {
    /// The attribute's name.
    pub name: Name,
    /// Its value.
    pub value: Arc<str>,
    /// The whole of `name="value"`.
    pub location: Location,
}

impl Attribute {
    /// What stands between its quotes, unless an entity or a program made the attribute.
    pub fn value_location(&self) -> Option<Location> {
        let rest = self.location.text().strip_prefix(self.name.written())?;
        let quoted = rest.trim_ascii_start().strip_prefix('=')?.trim_ascii_start();
        let (quote, inside) = quoted.split_at_checked(1)?;
        let start = self.location.span().end - inside.len();
        let length = inside.find(quote).unwrap_or_else(|| inside.len().min(self.value.len()));
        Some(Location::new(self.location.source(), start..start + length))
    }
}

/// An element with everything inside it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Node {
    /// The element's name.
    pub name: Name,
    /// Its attributes in the order written, without namespace declarations.
    pub attributes: Vec<Attribute>,
    /// Its child elements.
    pub children: Vec<Arc<Node>>,
    /// All text directly inside it, joined.
    pub text: String,
    /// Its start tag.
    pub location: Location,
    /// Where its end tag ends.
    pub(crate) end: usize,
}

impl Node {
    /// An empty element, for trees that a program makes.
    pub fn new(name: Name, location: Location) -> Self {
        let (attributes, children, end) = (Vec::new(), Vec::new(), location.span().end);
        Self { name, attributes, children, text: String::new(), location, end }
    }

    /// All of the element, from its start tag to its end tag.
    pub fn extent(&self) -> Span {
        self.location.span().start..self.end
    }

    /// Adds an attribute that has no namespace.
    #[must_use]
    pub fn with_attribute(mut self, name: &str, value: &str) -> Self {
        let (name, location) = (Name::new(name, None), self.location.clone());
        self.attributes.push(Attribute { name, value: value.into(), location });
        self
    }

    /// The value of the attribute written as `name`, in any letter case.
    pub fn attribute(&self, name: &str) -> Option<&str> {
        let found = self.attributes.iter().find(|it| it.name.written().eq_ignore_ascii_case(name));
        found.map(|attribute| &*attribute.value)
    }

    /// The element's name inside its start tag.
    pub fn name_location(&self) -> Location {
        let (source, tag) = (self.location.source(), self.location.span());
        let name = tag.start + 1..tag.start + 1 + self.name.written().len();
        let stands_there = source.text().get(name.clone()) == Some(self.name.written());
        Location::new(source, if stands_there { name } else { tag })
    }

    /// Whether two trees say the same, wherever they were written.
    pub fn same_content(&self, other: &Self) -> bool {
        let same_attribute =
            |(a, b): (&Attribute, &Attribute)| a.name == b.name && a.value == b.value;
        self.name == other.name
            && self.text == other.text
            && self.attributes.len() == other.attributes.len()
            && self.attributes.iter().zip(&other.attributes).all(same_attribute)
            && self.children.len() == other.children.len()
            && self.children.iter().zip(&other.children).all(|(a, b)| a.same_content(b))
    }
}
