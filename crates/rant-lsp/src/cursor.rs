//! Where in the syntax a cursor stands. The text around it may be half typed.

use std::sync::Arc;

use rant_check::Surveyed;
use rant_engine::Node;
use rant_xml::{Attribute, Span};

use crate::elements::Element;
use crate::text::{Text, touches};

pub(crate) struct Cursor {
    /// The elements around it, outermost first. The last is the one in whose tag or content it is.
    pub(crate) path: Vec<Element>,
    pub(crate) place: Place,
    /// The name that it touches, which may be empty.
    pub(crate) word: Span,
}

pub(crate) enum Place {
    Comment,
    /// The name in the start tag of the last element.
    ElementName,
    AttributeName,
    /// Between the quotes of an attribute, which are around this span.
    Value(Attribute, Span),
    Content,
}

impl Cursor {
    pub(crate) fn at(offset: usize, text: &Text, project: &Surveyed) -> Self {
        let mut path: Vec<Element> = Vec::new();
        let mut next = text.root().filter(|root| holds(root, offset));
        while let Some(node) = next {
            path.push(Element::new(node, path.last(), project));
            next = node.children.iter().find(|child| holds(child, offset));
        }
        let (before, after) = text.as_str().split_at(offset);
        let is_in_name = |c: char| c.is_alphanumeric() || "-_.:".contains(c);
        let word = before.trim_end_matches(is_in_name).len()
            ..text.as_str().len() - after.trim_start_matches(is_in_name).len();
        let place = match path.last().map(|it| &it.node) {
            Some(node)
                if is_inside(node.location.span(), node.location.text().ends_with('>'), offset) =>
            {
                place_in_tag(node, offset)
            }
            _ if before.rfind("<!--") > before.rfind("-->") => Place::Comment,
            _ => Place::Content,
        };
        Self { path, place, word }
    }
}

fn place_in_tag(node: &Node, offset: usize) -> Place {
    let in_value = node.attributes.iter().find_map(|attribute| {
        let span = attribute.value_location()?.span();
        touches(&span, offset).then(|| Place::Value(attribute.clone(), span))
    });
    match in_value {
        Some(place) => place,
        None if touches(&node.name_location().span(), offset) => Place::ElementName,
        None => Place::AttributeName,
    }
}

fn holds(node: &Arc<Node>, offset: usize) -> bool {
    let whole = node.location.source().text().get(node.extent()).unwrap_or_default();
    let end_tag =
        whole.strip_suffix('>').and_then(|it| it.trim_end().strip_suffix(node.name.written()));
    let is_empty_tag = node.extent() == node.location.span() && whole.ends_with("/>");
    is_inside(node.extent(), is_empty_tag || end_tag.is_some_and(|it| it.ends_with("</")), offset)
}

/// What is unfinished goes on at its end.
fn is_inside(span: Span, is_finished: bool, offset: usize) -> bool {
    span.start < offset && (offset < span.end || offset == span.end && !is_finished)
}
