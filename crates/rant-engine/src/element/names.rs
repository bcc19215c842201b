//! How Ant reads namespaces.

use std::borrow::Cow;

use rant_xml::{Attribute, Name, Node};

/// Whether a namespace is that of Ant's own elements.
pub(crate) fn is_core(namespace: &str) -> bool {
    matches!(namespace, "" | "antlib:org.apache.tools.ant")
}

/// The name under which an element in the namespace `uri` is defined: `uri:name`, or just `name`.
pub fn qualified_name<'a>(uri: &str, name: &'a str) -> Cow<'a, str> {
    if is_core(uri) { name.into() } else { format!("{uri}:{name}").into() }
}

/// The [`qualified_name`] of an element.
pub fn component_name(name: &Name) -> Cow<'_, str> {
    qualified_name(name.namespace(), name.local())
}

/// The attributes that are meant for the element itself, and not for another namespace.
pub fn own_attributes(node: &Node) -> impl Iterator<Item = &Attribute> {
    let is_own = |uri: &str| is_core(uri) || uri == node.name.namespace();
    node.attributes.iter().filter(move |attribute| is_own(attribute.name.namespace()))
}
