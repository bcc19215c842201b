//! Elements, in both directions. It mirrors `Element.java`.

use std::sync::Arc;

use rant_engine::{
    Configured, Context, Location, Node, Result, Usage, component_name, own_attributes,
    qualified_name, with_stack,
};
use rant_types::filters::FilterSet;
use rant_types::patterns::DefaultExcludes;
use rant_xml::{Attribute, Name, Source};

use super::{Session, Wire, failure, wire};

/// All that Java needs to make an object of `tree`, which has this `java_definition`.
pub(crate) fn request(java_definition: Wire, tree: Wire, build: &Context) -> Wire {
    let excludes = build.service::<DefaultExcludes>().patterns().join("\0");
    let tokens = FilterSet::global(build).tokens(build).unwrap_or_default();
    let filters = Wire::from_iter(tokens.iter().map(|(token, value)| wire![token, value]));
    wire![
        java_definition,
        tree,
        build.target().map_or("", |target| target.name()),
        excludes,
        filters
    ]
}

/// An element as it is written.
pub(crate) fn of_node(node: &Arc<Node>, build: &Context) -> Wire {
    let attributes = node.attributes.iter().filter(|it| !is_gate(it));
    let attributes = attributes.map(|it| wire![key(it, node), Arc::clone(&it.value)]);
    // Tasks come back to the engine for their presets, but Java makes the types itself.
    let with_preset =
        |child: &Arc<Node>| match build.definitions().find(&component_name(&child.name)) {
            Some(it) if it.usage() != Usage::Task => it.apply_preset(child),
            _ => Arc::clone(child),
        };
    let children = node.children.iter().map(|it| with_stack(|| of_node(&with_preset(it), build)));
    assemble(node, attributes.collect(), children.collect(), build)
}

/// An element with the values that its properties had when it ran.
pub(super) fn of_configured(element: &Configured, build: &Context) -> Result<Wire> {
    if element.definition().declaration().is_none_or(|it| it.body.is_some() || it.is_open) {
        return Ok(of_node(element.node(), build));
    }
    let literal = |name, text: &str| wire![name, text.replace('$', "$$")];
    let mut attributes = Vec::from_iter(element.refid().map(|id| literal("refid", id)));
    for (name, value) in element.attributes() {
        attributes.push(literal(name, &value.to_text(build)?));
    }
    let children = element.children().map(|child| with_stack(|| of_configured(child, build)));
    Ok(assemble(element.node(), Wire::List(attributes), children.collect::<Result<_>>()?, build))
}

fn assemble(node: &Arc<Node>, attributes: Wire, children: Wire, build: &Context) -> Wire {
    let name = &node.name;
    let namespace = if component_name(name) == name.local() { "" } else { name.namespace() };
    let is_gated = node.attributes.iter().any(is_gate);
    let place = failure::place(node, build);
    wire![
        place,
        namespace,
        name.local(),
        name.written(),
        attributes,
        &node.text,
        children,
        is_gated
    ]
}

fn is_gate(attribute: &Attribute) -> bool {
    matches!(attribute.name.namespace(), "ant:if" | "ant:unless")
}

/// The name that Ant files an attribute under.
fn key(attribute: &Attribute, node: &Node) -> String {
    let name = &attribute.name;
    if own_attributes(node).any(|own| own.name == *name) {
        name.local().to_owned()
    } else {
        qualified_name(name.namespace(), name.written()).into_owned()
    }
}

/// An element that Java has made or changed. What it had from the buildfile keeps its place there.
pub(super) fn to_node(tree: &Wire, build: &Context) -> Node {
    let namespace = tree.at(1).given().map(|it| it.text().into());
    let location = failure::location(tree.at(0), build).unwrap_or_else(|| here(build));
    let mut node = Node::new(Name::new(tree.at(2).text(), namespace), location);
    let mut given: Vec<_> = tree.at(3).list().iter().collect();
    if let Ok(original) = build.service::<Session>().nodes.get(tree.at(0).at(0)) {
        for attribute in &original.attributes {
            let mut attribute = attribute.clone();
            let key = key(&attribute, &original);
            if let Some(at) = given.iter().position(|it| it.at(0).text() == key) {
                attribute.value = given.remove(at).at(1).text().into();
                node.attributes.push(attribute);
            } else if is_gate(&attribute) {
                node.attributes.push(attribute);
            }
        }
    }
    for attribute in given {
        node = node.with_attribute(attribute.at(0).text(), attribute.at(1).text());
    }
    tree.at(4).text().clone_into(&mut node.text);
    let children = tree.at(5).list().iter();
    node.children = children.map(|child| Arc::new(with_stack(|| to_node(child, build)))).collect();
    node
}

/// The place of something that is not written anywhere: that of the task that makes it.
pub(super) fn here(build: &Context) -> Location {
    let nowhere = || Location::new(&Source::new("Java", String::new()), 0..0);
    build.location().cloned().unwrap_or_else(nowhere)
}
