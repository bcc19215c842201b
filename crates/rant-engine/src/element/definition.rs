//! What a name means: a native element, a macro, a preset or something from outside.

use std::any::Any;
use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Arc;

use super::names::component_name;
use super::preset::Preset;
use crate::problem::Problem;
use crate::{
    AnyRole, Binder, Configured, Context, Declaration, Definitions, Element, Level, Node, Registry,
    Result, Role, RoleId, Task, did_you_mean,
};

/// Where an element may stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Usage {
    /// In a target, where it runs.
    Task,
    /// In a target, where it is only defined, or inside another element.
    DataType,
    /// Only inside another element.
    Component,
}

/// An element that has no [`Declaration`], such as a macro. It reads its node itself.
pub trait DynamicElement: Any + Send + Sync {
    /// Whether it can stand in `role`.
    fn plays(&self, role: RoleId, build: &Context) -> bool;

    /// Reads [`Binder::node`] in a role that it plays.
    fn bind(self: Arc<Self>, role: RoleId, binder: &Binder<'_>) -> Result<AnyRole>;

    /// Whether defining `other` in its place changes nothing worth a warning.
    fn resembles(&self, other: &dyn DynamicElement) -> bool;

    /// The jars and folders that hold its code, if that is not part of the build.
    fn code_files(&self, _build: &Context) -> Vec<PathBuf> {
        Vec::new()
    }

    /// What its code takes, as far as that is known without running it.
    fn introspect(&self, _build: &Context) -> Option<Introspection> {
        None
    }

    /// The same thing as a native element, for a `refid` that must name one.
    fn stand_in(&self, _build: &Context) -> Result<Option<Arc<Configured>>> {
        Ok(None)
    }
}

/// What an element that is written in Java takes.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Introspection {
    /// The name of its class.
    pub class: String,
    /// The names of its attributes, in lower case.
    pub attributes: BTreeSet<String>,
    /// The names of its children, in lower case.
    pub children: BTreeSet<String>,
}

impl Introspection {
    /// For a class that takes nothing yet.
    pub fn of_class(class: &str) -> Self {
        Self { class: class.to_owned(), ..Self::default() }
    }
}

/// Defines the elements that neither the registry nor the build does.
pub trait Fallback: Send + Sync {
    /// A definition of `node` that plays one of `roles`, or `None` if the name is unknown.
    fn define(&self, node: &Node, roles: &[RoleId], build: &Context) -> Result<Option<Definition>>;

    /// Why the name of `node` is undefined, if more is known than that it may be misspelt.
    fn advice(&self, _node: &Node, _: &Context) -> Option<String> {
        None
    }

    /// A definition to use in place of `native`, if `node` asks for what that cannot do.
    fn take_over(&self, _node: &Node, _native: &Definition, _: &Context) -> Option<Definition> {
        None
    }
}

#[derive(Clone)]
pub(super) enum Implementation {
    Native(fn() -> &'static Declaration),
    Dynamic(Arc<dyn DynamicElement>),
}

/// The meaning of an element's name.
#[derive(Clone)]
pub struct Definition {
    pub(super) implementation: Implementation,
    usage: Usage,
    pub(crate) preset: Option<Arc<Preset>>,
}

impl Definition {
    /// An element that is read into `T`, in the roles that the registry gives `T`.
    pub fn native<T: Element>(usage: Usage) -> Self {
        Self::declared(T::declaration, usage)
    }

    pub(super) fn declared(declaration: fn() -> &'static Declaration, usage: Usage) -> Self {
        Self { implementation: Implementation::Native(declaration), usage, preset: None }
    }

    /// An element that reads its node itself.
    pub fn dynamic(element: Arc<dyn DynamicElement>, usage: Usage) -> Self {
        Self { implementation: Implementation::Dynamic(element), usage, preset: None }
    }

    /// The same element, with the attributes, children and text of `node` as defaults.
    #[must_use]
    pub fn with_preset(&self, node: &Arc<Node>) -> Self {
        Self { preset: Some(Arc::new(Preset::new(node, self.preset.as_deref()))), ..self.clone() }
    }

    /// The same element, allowed to stand somewhere else.
    #[must_use]
    pub fn with_usage(&self, usage: Usage) -> Self {
        Self { usage, ..self.clone() }
    }

    /// Where the element may stand.
    pub fn usage(&self) -> Usage {
        self.usage
    }

    /// What a native element takes.
    pub fn declaration(&self) -> Option<&'static Declaration> {
        match self.implementation {
            Implementation::Native(declaration) => Some(declaration()),
            Implementation::Dynamic(_) => None,
        }
    }

    /// The dynamic element, if it is a `T`.
    pub fn as_dynamic<T: DynamicElement>(&self) -> Option<&T> {
        match &self.implementation {
            Implementation::Native(_) => None,
            Implementation::Dynamic(element) => (&**element as &dyn Any).downcast_ref(),
        }
    }

    /// See [`DynamicElement::code_files`].
    pub fn code_files(&self, build: &Context) -> Vec<PathBuf> {
        match &self.implementation {
            Implementation::Native(_) => Vec::new(),
            Implementation::Dynamic(element) => element.code_files(build),
        }
    }

    /// See [`DynamicElement::introspect`].
    pub fn introspect(&self, build: &Context) -> Option<Introspection> {
        match &self.implementation {
            Implementation::Native(_) => None,
            Implementation::Dynamic(element) => element.introspect(build),
        }
    }

    /// Whether the element can stand where an `R` may.
    pub fn plays<R: Role + ?Sized>(&self, build: &Context) -> bool {
        self.plays_role(RoleId::of::<R>(), build)
    }

    /// Like [`Self::plays`], for a role that is known only at run time.
    pub fn plays_role(&self, role: RoleId, build: &Context) -> bool {
        match &self.implementation {
            Implementation::Native(declaration) => {
                build.registry().binding(declaration().type_id, role).is_some()
            }
            Implementation::Dynamic(element) => element.plays(role, build),
        }
    }

    /// `node`, completed with the defaults of a preset.
    pub fn apply_preset(&self, node: &Arc<Node>) -> Arc<Node> {
        self.preset.as_ref().map_or_else(|| Arc::clone(node), |preset| preset.apply(node))
    }

    fn resembles(&self, other: &Self) -> bool {
        let same_preset = match (&self.preset, &other.preset) {
            (Some(a), Some(b)) => a.node.same_content(&b.node),
            (a, b) => a.is_none() && b.is_none(),
        };
        same_preset
            && match (&self.implementation, &other.implementation) {
                (Implementation::Native(a), Implementation::Native(b)) => {
                    a().type_id == b().type_id
                }
                (Implementation::Dynamic(a), Implementation::Dynamic(b)) => a.resembles(&**b),
                _ => false,
            }
    }
}

impl Context {
    /// The native elements.
    pub fn registry(&self) -> &Registry {
        &self.project.engine.registry
    }
}

impl<'a> Definitions<'a> {
    /// Gives a [qualified name](crate::qualified_name) a meaning, here and in later child builds.
    pub fn define(self, name: &str, mut definition: Definition) {
        if let Some(preset) = &mut definition.preset {
            Arc::make_mut(preset).define_in(&self.build.project);
        }
        match self.find(name) {
            // A preset that is defined again keeps the project that defined it first.
            Some(old) if old.resembles(&definition) => definition.preset = old.preset,
            Some(old) => {
                let kind = if old.usage == Usage::Task { "task" } else { "datatype" };
                self.build.log_unlabelled(
                    Level::Warning,
                    format_args!("Trying to override old definition of {kind} {name}"),
                );
            }
            None => {}
        }
        self.build.project.definitions.write().insert(name.into(), definition);
        self.build.project.count_name_change();
    }

    /// The task or data type with a qualified name. The fallback is not asked.
    pub fn find(self, name: &str) -> Option<Definition> {
        self.named(name).find(|it| it.usage != Usage::Component)
    }

    /// What the buildfiles have made a qualified name mean, even if that is a component.
    pub fn own(self, name: &str) -> Option<Definition> {
        self.build.project.definitions.read().get(name).cloned()
    }

    /// What the buildfiles have defined, by qualified name, in no order.
    pub fn all_own(self) -> Vec<(Arc<str>, Definition)> {
        self.build.project.definitions.read().clone().into_iter().collect()
    }

    /// The meaning of an element that stands where a task may.
    pub fn standalone(self, node: &Node) -> Result<Definition> {
        self.find_standalone(node)?.ok_or_else(|| {
            let name = component_name(&node.name);
            let known = self.names_where(|it| it.usage != Usage::Component);
            let cause = self.build.project.engine.fallback.as_ref().and_then(|it| it.advice(node, self.build));
            let help = cause.or_else(|| did_you_mean(&name, known)).unwrap_or_else(|| {
                "check the spelling, and that a <taskdef>, <macrodef> or <presetdef> defines it first".to_owned()
            });
            Problem::UnknownTask(&name).about(&node.name_location()).with_help(help)
        })
    }

    /// Like [`Self::standalone`], but `None` if nothing defines the name.
    pub fn find_standalone(self, node: &Node) -> Result<Option<Definition>> {
        match self.find(&component_name(&node.name)) {
            None => self.ask_fallback(node, &[RoleId::of::<dyn Task>()]),
            found => Ok(found),
        }
    }

    /// The meaning of a child in the first of `roles` that it can play.
    pub fn nested(self, node: &Node, roles: &[RoleId]) -> Result<Option<(RoleId, Definition)>> {
        let in_role = |definition: Definition| {
            let role = roles.iter().find(|&&role| definition.plays_role(role, self.build))?;
            Some((*role, definition))
        };
        let (name, lower) = (component_name(&node.name), || node.name.local().to_ascii_lowercase());
        // Ant's own nested elements answer in any letter case, and in their parent's namespace.
        let found = (self.named(&name).find_map(in_role))
            .or_else(|| self.build.registry().named(&lower()).cloned().find_map(in_role));
        match found {
            None if !roles.is_empty() => Ok(self.ask_fallback(node, roles)?.and_then(in_role)),
            found => Ok(found),
        }
    }

    pub(super) fn names_where(self, wanted: impl Fn(&Definition) -> bool) -> Vec<Arc<str>> {
        let native = self.build.registry().iter().map(|(name, it)| (name.into(), it.clone()));
        native.chain(self.all_own()).filter(|(_, it)| wanted(it)).map(|(name, _)| name).collect()
    }

    fn named(self, name: &str) -> impl Iterator<Item = Definition> + use<'a> {
        self.own(name).into_iter().chain(self.build.registry().named(name).cloned())
    }

    fn ask_fallback(self, node: &Node, roles: &[RoleId]) -> Result<Option<Definition>> {
        let Some(fallback) = &self.build.project.engine.fallback else { return Ok(None) };
        fallback
            .define(node, roles, self.build)
            .map_err(|error| error.pointing_at(&node.name_location()))
    }
}
