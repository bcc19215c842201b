//! Java objects as references and property values, and the engine's for Java.

use std::any::Any;
use std::collections::BTreeSet;
use std::sync::Arc;

use rant_engine::properties::Value;
use rant_engine::{
    AnyRole, Binder, Configured, Context, Definition, DynamicElement, Node, Reference, Result,
    RoleId, Usage, bail,
};
use rant_xml::Name;

use super::{JavaClass, Session, Wire, roles, tree, wire};
use crate::catalog::Catalog;
use crate::loader::SharedLoader;

/// An object that lives in the JVM.
pub(crate) struct JavaObject {
    handle: usize,
    class: String,
    /// The class, and all that it extends or implements.
    pub(super) ancestry: BTreeSet<String>,
}

impl JavaObject {
    pub(crate) fn read(exported: &Wire) -> Arc<Self> {
        let (handle, names) = (exported.at(0).index(), exported.at(1));
        let class = names.at(0).text().to_owned();
        Arc::new(Self { handle, class, ancestry: names.texts().collect() })
    }

    /// Has the object do something. It is one of the operations of `Roles.java`.
    pub(super) fn call<const N: usize>(
        &self,
        operation: &str,
        arguments: [Wire; N],
        build: &Context,
    ) -> Result<Wire> {
        super::call(operation, [self.handle.into()].into_iter().chain(arguments).collect(), build)
    }

    pub(super) fn into_reference(self: Arc<Self>, build: &Context) -> Result<Reference> {
        let node = Arc::new(Node::new(Name::new(&self.class, None), tree::here(build)));
        build.configure(&node, &Definition::dynamic(self, Usage::DataType)).map(Reference::new)
    }
}

impl DynamicElement for JavaObject {
    fn plays(&self, role: RoleId, _: &Context) -> bool {
        roles::of(&self.ancestry).any(|it| it == role) || roles::is_universal(role)
    }

    fn bind(self: Arc<Self>, role: RoleId, _: &Binder<'_>) -> Result<AnyRole> {
        match roles::in_role(&self, role) {
            Some(bound) => Ok(bound),
            None => bail!("{} is not a {}", self.class, role.name()),
        }
    }

    fn resembles(&self, other: &dyn DynamicElement) -> bool {
        (other as &dyn Any).downcast_ref::<Self>().is_some_and(|it| it.handle == self.handle)
    }

    fn stand_in(&self, build: &Context) -> Result<Option<Arc<Configured>>> {
        let described = self.call("stand-in", [], build)?;
        let Some(node) = described.given().map(|it| tree::to_node(it, build)) else {
            return Ok(None);
        };
        let native =
            build.registry().named(node.name.local()).find(|it| it.usage() == Usage::DataType);
        native.map(|definition| build.configure(&Arc::new(node), definition)).transpose()
    }
}

/// A property value that Java gave.
pub(super) fn read_value(value: &Wire, build: &Context) -> Result<Value> {
    match value {
        Wire::Text(text) => Ok(text.into()),
        object => JavaObject::read(object).into_reference(build).map(Value::Object),
    }
}

pub(super) fn write_value(value: &Value, build: &Context) -> Result<Wire> {
    let object = match value {
        Value::Object(reference) => write_reference(reference, build)?,
        _ => Wire::Nothing,
    };
    if object == Wire::Nothing { value.to_text(build).map(Wire::from) } else { Ok(object) }
}

/// What Java needs to have the same thing, or nothing if Ant has no such thing.
pub(super) fn write_reference(reference: &Reference, build: &Context) -> Result<Wire> {
    let (session, definition) = (build.service::<Session>(), reference.definition());
    if let Some(object) = definition.as_dynamic::<JavaObject>() {
        return Ok(wire!["object", object.handle]);
    }
    if let Some(SharedLoader(loader)) = definition.as_dynamic() {
        return Ok(wire!["loader", session.loader(loader)]);
    }
    let Some(java_definition) = java_definition(definition, build) else {
        return Ok(Wire::Nothing);
    };
    let home = &reference.project().map_or_else(|| build.clone(), |it| build.in_project(it));
    let request = tree::request(java_definition, tree::of_configured(reference, home)?, home);
    Ok(wire!["element", session.elements.number(reference), session.project(home), request])
}

/// How Java makes what a definition stands for: from its class, or as Ant's version of it.
pub(super) fn java_definition(definition: &Definition, build: &Context) -> Option<Wire> {
    if let Some(class) = definition.as_dynamic::<JavaClass>() {
        return Some(class.java_definition(&build.service()));
    }
    let catalog = build.service::<Catalog>();
    java_definition(
        &JavaClass::of_ant(catalog.counterpart_of(definition.declaration()?, build)?),
        build,
    )
}
