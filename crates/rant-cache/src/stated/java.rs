//! Adds an element that Java code reads. Nothing declares what its parts mean, so they are taken
//! for what they mean elsewhere in Ant.

use std::sync::Arc;

use rant_engine::{
    Configured, Context, Definition, Node, Result, Usage, component_name, own_attributes,
    with_stack,
};
use rant_types::collections::{Path as Entries, ResourceCollection};

use super::element::{Elements, Named};

impl Elements<'_> {
    /// Adds `node` with its properties expanded, and the code of its `definition`.
    pub(super) fn add_java(
        &mut self,
        node: &Node,
        definition: Option<&Definition>,
        outer: &str,
        build: &Context,
    ) -> Result<()> {
        let place = format!("{outer}<{}>", component_name(&node.name));
        self.inputs.setting(&place, build.expand(&node.text)?);
        self.named.extend(definition.map(|it| Named::Code(it.code_files(build))));
        for attribute in own_attributes(node) {
            let name = attribute.name.local().to_ascii_lowercase();
            let text = build.expand_test(&attribute.value)?;
            self.inputs.setting(format_args!("{name} of {place}"), &text);
            if name == "id" {
                continue;
            }
            self.add_reference(&text, build)?;
            match name.ends_with("path") {
                true => self.name_entries(&text, node.attribute("key").is_some(), build),
                false => self.name_files(&name, &text, build),
            }
        }
        for child in &node.children {
            if build.is_enabled(child)? {
                with_stack(|| self.add_java_child(child, &place, build))?;
            }
        }
        Ok(())
    }

    fn add_java_child(&mut self, child: &Arc<Node>, outer: &str, build: &Context) -> Result<()> {
        let known = build.definitions().find(&component_name(&child.name));
        if let Some(collection) = as_collection(child, known.as_ref(), build) {
            return self.add(&collection, outer, build);
        }
        let child = known.as_ref().map_or_else(|| Arc::clone(child), |it| it.apply_preset(child));
        self.add_java(&child, known.as_ref(), outer, build)
    }
}

/// `node` as a native collection, if it reads as one: by its name, or because it looks like a path.
fn as_collection(
    node: &Arc<Node>,
    known: Option<&Definition>,
    build: &Context,
) -> Option<Arc<Configured>> {
    let name = node.name.local().to_ascii_lowercase();
    let is_path = name.ends_with("path")
        || node.children.iter().any(|it| it.name.local().eq_ignore_ascii_case("pathelement"));
    let path = is_path.then(|| Definition::native::<Entries>(Usage::DataType));
    // In its parent's namespace, a child still means Ant's own type.
    let mut meanings = known.into_iter().chain(build.registry().named(&name)).chain(&path);
    let definition = meanings.find(|it| it.plays::<dyn ResourceCollection>(build))?;
    definition.declaration()?;
    let element = build.configure(node, definition).ok()?;
    element.bind_role::<dyn ResourceCollection>(build).is_ok().then_some(element)
}
