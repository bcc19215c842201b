//! What each element of a buildfile is, which follows from its name and its parent.

use std::sync::Arc;

use rant_check::{Meaning, Surveyed};
use rant_engine::{Declaration, Definition, Mark, Node, RoleId, Usage, is_true};

#[derive(Clone)]
pub(crate) enum Kind {
    Project,
    Target,
    /// With rant's own name for it, whatever the buildfile calls it.
    Native(&'static Declaration, &'static str),
    /// A call, with the `<macrodef>`.
    Macro(Arc<Node>),
    /// What a call of a macro gives for one of its `<element>`s.
    Argument,
    /// Written in Java. Its class is known if it has a definition.
    Java(Option<Definition>),
    Unknown,
}

#[derive(Clone)]
pub(crate) struct Element {
    pub(crate) node: Arc<Node>,
    pub(crate) kind: Kind,
}

impl Element {
    pub(crate) fn new(node: &Arc<Node>, parent: Option<&Self>, project: &Surveyed) -> Self {
        let name = node.name.local();
        let kind = match parent.map(|it| &it.kind) {
            None => Kind::Project,
            Some(Kind::Project) if matches!(name, "target" | "extension-point") => Kind::Target,
            Some(Kind::Project | Kind::Target) => Kind::of_task(node, project),
            Some(Kind::Native(declaration, _)) => Kind::of_child(node, declaration, project),
            Some(Kind::Macro(definition))
                if named_elements(definition).any(|it| has_name(it, name)) =>
            {
                Kind::Argument
            }
            Some(Kind::Macro(_) | Kind::Argument | Kind::Unknown) => Kind::of_any(node, project),
            // Java classes mostly take Ant's data types under their usual names.
            Some(Kind::Java(_)) => {
                let mut natives = project.build.registry().named(name);
                let data_type = natives.find(|it| it.usage() == Usage::DataType);
                data_type.map_or(Kind::Java(None), |it| Kind::of_definition(it.clone(), project))
            }
        };
        Self { node: Arc::clone(node), kind }
    }

    /// rant's own name for it, or `""` if it is not native.
    pub(crate) fn native_name(&self) -> &'static str {
        if let Kind::Native(_, name) = self.kind { name } else { "" }
    }

    /// Whether it takes a child of this name as a part of itself, whatever else the name means.
    pub(crate) fn declares_child(&self, name: &str) -> bool {
        match &self.kind {
            Kind::Native(declaration, _) => declaration.find_child(name).is_some(),
            Kind::Macro(definition) => named_elements(definition).any(|it| has_name(it, name)),
            _ => false,
        }
    }
}

impl Kind {
    pub(crate) fn of_task(node: &Node, project: &Surveyed) -> Self {
        match project.meaning(node) {
            Some(Meaning::Native(definition)) => Self::of_definition(definition, project),
            Some(Meaning::Macro(definition)) => Self::Macro(definition),
            Some(Meaning::Foreign) => Self::Java(project.definition(node)),
            _ => Self::Unknown,
        }
    }

    fn of_definition(definition: Definition, project: &Surveyed) -> Self {
        match definition.declaration() {
            Some(declaration) => {
                Self::Native(declaration, project.native_name(&definition).unwrap_or_default())
            }
            None => Self::Java(Some(definition)),
        }
    }

    fn of_child(node: &Node, parent: &Declaration, project: &Surveyed) -> Self {
        if let Some(child) = parent.find_child(node.name.local()) {
            return Self::Native((child.declaration)(), child.names[0]);
        }
        if project.build.registry().has_mark(parent.type_id, Mark::ReadsOwnXml) {
            return Self::Unknown;
        }
        let roles: Vec<RoleId> = parent.roles.iter().map(|&(role, _)| role).collect();
        match project.build.definitions().nested(node, &roles) {
            Ok(Some((_, definition))) => Self::of_definition(definition, project),
            _ => Self::of_task(node, project),
        }
    }

    /// For an element whose parent could be anything.
    fn of_any(node: &Node, project: &Surveyed) -> Self {
        match (
            Self::of_task(node, project),
            project.build.registry().named(node.name.local()).next(),
        ) {
            (Self::Unknown, Some(component)) => Self::of_definition(component.clone(), project),
            (kind, _) => kind,
        }
    }
}

/// The children of a `<macrodef>` that are called `kind`.
pub(crate) fn parts<'a>(
    definition: &'a Node,
    kind: &'a str,
) -> impl Iterator<Item = &'a Arc<Node>> {
    definition.children.iter().filter(move |it| it.name.local().eq_ignore_ascii_case(kind))
}

/// The `<element>`s of a `<macrodef>` that a call writes out.
pub(crate) fn named_elements(definition: &Node) -> impl Iterator<Item = &Arc<Node>> {
    parts(definition, "element").filter(|it| !it.attribute("implicit").is_some_and(is_true))
}

pub(crate) fn has_name(part: &Node, name: &str) -> bool {
    part.attribute("name").is_some_and(|it| it.eq_ignore_ascii_case(name))
}

/// The elements that define an `@{name}` inside `around`, each with the attribute that has the name.
pub(crate) fn parameters(around: &[Element]) -> impl Iterator<Item = (&Arc<Node>, &'static str)> {
    around.iter().rev().flat_map(|element| match element.native_name() {
        "macrodef" => {
            let parts = parts(&element.node, "attribute").chain(parts(&element.node, "text"));
            parts.map(|it| (it, "name")).collect()
        }
        "for" => vec![(&element.node, "param")],
        _ => Vec::new(),
    })
}
