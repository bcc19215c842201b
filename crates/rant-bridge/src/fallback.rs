//! Where an unknown name is looked for: in its antlib, or among Ant's own elements.

use std::sync::Arc;

use rant_engine::{
    Context, Definition, Fallback, Node, Result, RoleId, Task, Usage, component_name,
};

use crate::catalog::Catalog;
use crate::class::JavaClass;
use crate::define::antlib;

/// The native elements with an attribute that may name a class of the user's to do their work.
const PLUG_INS: [(&str, &str); 3] =
    [("filterreader", "classname"), ("javac", "compiler"), ("mapper", "classname")];

pub(crate) struct AntAndAntlibs;

impl Fallback for AntAndAntlibs {
    fn define(&self, node: &Node, roles: &[RoleId], build: &Context) -> Result<Option<Definition>> {
        let name = component_name(&node.name);
        let stands_alone = roles == [RoleId::of::<dyn Task>()];
        if name != node.name.local() && antlib::load_namespace(node.name.namespace(), build)? {
            let found = build.nested_definition(node, roles)?.map(|(_, definition)| definition);
            return Ok(found.or_else(|| build.find_definition(&name)));
        }
        let catalog = build.service::<Catalog>();
        let named = catalog.entries(build).iter().filter(|entry| match entry.usage {
            _ if stands_alone => entry.usage != Usage::Component && entry.name == name,
            Usage::Task if entry.class.is_empty() => false,
            _ => entry.name.eq_ignore_ascii_case(node.name.local()),
        });
        // Without its class, nothing says that Ant has a role for a native element that rant has not.
        let is_native = build.registry().named(&name).next().is_some();
        let mut found =
            named.filter(|it| !is_native || !it.class.is_empty()).map(JavaClass::of_ant);
        Ok(found.find(|it| roles.iter().any(|&role| it.plays_role(role, build))))
    }

    fn take_over(&self, node: &Node, native: &Definition, build: &Context) -> Option<Definition> {
        let declaration = native.declaration()?;
        let is_plug_in = |child: &Arc<Node>| {
            declaration.find_child(child.name.local()).is_none()
                && build.own_definition(&component_name(&child.name)).is_some_and(|it| {
                    it.as_dynamic::<JavaClass>().is_some_and(|class| class.is_plug_in(build))
                })
        };
        let holds_plug_in = declaration.body.is_none() && node.children.iter().any(is_plug_in);
        let named = PLUG_INS.iter().find(|(_, attribute)| {
            node.attribute(attribute).is_some_and(|value| names_foreign_class(value, build))
        });
        if !holds_plug_in && named.is_none() {
            return None;
        }
        let catalog = build.service::<Catalog>();
        let entry = catalog.twin_of(declaration, build)?;
        let names_plug_in =
            |&(_, attribute): &(&str, &str)| PLUG_INS.contains(&(entry.name.as_str(), attribute));
        (holds_plug_in || named.is_some_and(names_plug_in)).then(|| JavaClass::of_ant(entry))
    }
}

/// Ant's own filters are native, and a compiler such as `javac1.8` is not a class.
fn names_foreign_class(value: &str, build: &Context) -> bool {
    let Ok(value) = build.expand_test(value) else { return false };
    let simple_name = value.rsplit('.').next().unwrap_or_default();
    simple_name.starts_with(char::is_uppercase)
        && !value.starts_with("org.apache.tools.ant.filters.")
}
