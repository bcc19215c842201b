//! Where an unknown name is looked for: in its antlib, or among Ant's own elements.

use rant_engine::{
    Context, Definition, Fallback, Node, Result, RoleId, Task, Usage, component_name,
};

use crate::catalog::Catalog;
use crate::define::{antlib, missing};
use crate::java_need;
use crate::jvm::JavaClass;

pub(crate) struct AntAndAntlibs;

impl Fallback for AntAndAntlibs {
    fn define(&self, node: &Node, roles: &[RoleId], build: &Context) -> Result<Option<Definition>> {
        let name = component_name(&node.name);
        let stands_alone = roles == [RoleId::of::<dyn Task>()];
        if name != node.name.local() && antlib::load_namespace(node.name.namespace(), build)? {
            let found = build.definitions().nested(node, roles)?.map(|(_, definition)| definition);
            return Ok(found.or_else(|| build.definitions().find(&name)));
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

    fn advice(&self, node: &Node, build: &Context) -> Option<String> {
        missing::advice(node, build)
    }

    fn take_over(&self, node: &Node, native: &Definition, build: &Context) -> Option<Definition> {
        let declaration = native.declaration()?;
        let reason = java_need::find(node, declaration, build)?;
        let catalog = build.service::<Catalog>();
        Some(JavaClass::in_place_of_native(catalog.counterpart_of(declaration, build)?, reason))
    }
}
