//! What the value of an attribute names.
//!
//! A declaration tells files and ids, and by Ant's custom an attribute whose name ends in
//! `property` names one. So only the elements that shape a project are known here by name.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_check::{Surveyed, descendants};
use rant_engine::{Node, ValueKind, own_attributes, paths};
use rant_xml::Attribute;

use crate::elements::{Element, Kind};
use crate::text::file_of;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    DefinesTarget,
    /// Targets of the same project, with commas between them.
    Targets,
    /// A target of the buildfiles that the task runs.
    ChildTarget,
    DefinesProperty,
    Property,
    /// A property, or a value that is true or false.
    Test,
    /// All properties whose names start with it.
    PropertyPrefix,
    DefinesId,
    Id,
    DefinesElement,
    /// The `name` of `@{name}`.
    DefinesParameter,
    Buildfile,
    File,
}

/// The role of an attribute of the last element in `path`.
pub(crate) fn role_of(attribute: &Attribute, path: &[Element], project: &Surveyed) -> Option<Role> {
    match &path.last()?.kind {
        Kind::Macro(definition) if !is_gate(attribute) => {
            role_in_macro(attribute.name.local(), definition, project)
        }
        _ => declared_role(attribute, path),
    }
}

fn is_gate(attribute: &Attribute) -> bool {
    matches!(attribute.name.namespace(), "ant:if" | "ant:unless")
}

/// What a macro makes of its attribute `name`, if it passes that on whole and always as the same.
fn role_in_macro(name: &str, definition: &Arc<Node>, project: &Surveyed) -> Option<Role> {
    let placeholder = format!("@{{{}}}", name.to_ascii_lowercase());
    let is_in =
        |text: &str| text.contains("@{") && text.to_ascii_lowercase().contains(&placeholder);
    let uses =
        |node: &Arc<Node>| is_in(&node.text) || node.attributes.iter().any(|it| is_in(&it.value));
    let mut roles = Vec::new();
    let root = Element { node: Arc::clone(definition), kind: Kind::of_task(definition, project) };
    let mut waiting = vec![vec![root]];
    while let Some(path) = waiting.pop() {
        let element = path.last()?;
        if is_in(&element.node.text) {
            return None;
        }
        for attribute in element.node.attributes.iter().filter(|it| is_in(&it.value)) {
            let is_whole = attribute.value.len() == placeholder.len();
            roles.push(declared_role(attribute, &path).filter(|_| is_whole)?);
        }
        for child in element.node.children.iter().filter(|it| descendants(it).any(uses)) {
            waiting.push(vec![element.clone(), Element::new(child, Some(element), project)]);
        }
    }
    // The other roles depend on the element in which the name stands.
    let is_free = |role: &Role| {
        matches!(
            role,
            Role::Targets
                | Role::DefinesProperty
                | Role::Property
                | Role::Test
                | Role::DefinesId
                | Role::Id
                | Role::File
        )
    };
    roles.dedup();
    roles.pop().filter(|it| roles.is_empty() && is_free(it))
}

fn declared_role(attribute: &Attribute, path: &[Element]) -> Option<Role> {
    let (element, around) = path.split_last()?;
    if is_gate(attribute) {
        return (attribute.name.local() == "set").then_some(Role::Property);
    }
    own_attributes(&element.node).find(|it| it.name == attribute.name)?;
    let attribute = attribute.name.local().to_ascii_lowercase();
    let parent = around.last().map_or("", Element::native_name);
    match (&element.kind, attribute.as_str()) {
        (Kind::Macro(_), _) => None,
        (_, "id" | "torefid") => Some(Role::DefinesId),
        (_, "refid") => Some(Role::Id),
        (Kind::Project, "default") | (Kind::Target, "depends" | "extensionof") => {
            Some(Role::Targets)
        }
        (Kind::Project, "basedir") => Some(Role::File),
        (Kind::Target, "name") => Some(Role::DefinesTarget),
        (_, "if" | "unless") => Some(Role::Test),
        (Kind::Native(declaration, name), _) => by_name(parent, name, &attribute).or_else(|| {
            match declaration.find_attribute(&attribute)?.kind {
                ValueKind::Reference => Some(Role::Id),
                ValueKind::File | ValueKind::PATH | ValueKind::FILE_OR_RESOURCE => Some(Role::File),
                ValueKind::Text if attribute.ends_with("property") => Some(Role::DefinesProperty),
                _ => None,
            }
        }),
        (_, name) if name.ends_with("pathref") => Some(Role::Id),
        _ => None,
    }
}

fn by_name(parent: &str, element: &str, attribute: &str) -> Option<Role> {
    let calls_targets = |name| matches!(name, "antcall" | "antcallback" | "foreach" | "runtarget");
    Some(match (parent, element, attribute) {
        (_, "import" | "include", "file") | (_, "ant", "antfile") => Role::Buildfile,
        (_, "macrodef" | "presetdef" | "taskdef" | "typedef" | "componentdef", "name") => {
            Role::DefinesElement
        }
        ("macrodef", "attribute" | "text", "name") | (_, "for", "param") => Role::DefinesParameter,
        (_, "ant" | "subant", "target") | ("ant" | "subant", "target", "name") => Role::ChildTarget,
        (_, "bindtargets", "targets" | "extensionpoint") => Role::Targets,
        (_, task, "target") | (task, "target", "name") if calls_targets(task) => Role::Targets,
        (task, "param", "name") if calls_targets(task) => Role::DefinesProperty,
        (_, "property" | "local" | "var" | "propertycopy", "name") | (_, "foreach", "param") => {
            Role::DefinesProperty
        }
        (_, "isset", "property")
        | (_, "propertyref" | "propertyresource", "name")
        | (_, "propertycopy", "from") => Role::Property,
        (_, "propertyref" | "echoproperties", "prefix") => Role::PropertyPrefix,
        _ => return None,
    })
}

/// The directory in which the file names of an attribute of `element` start.
pub(crate) fn directory_for(element: &Element, role: Role, project: &Surveyed) -> PathBuf {
    let build = &project.build;
    let beside = || Some(file_of(&element.node.location)?.parent()?.to_owned());
    let directory = match (role, element.native_name()) {
        (Role::Buildfile, "ant") => {
            element.node.attribute("dir").and_then(|dir| file_named(dir, build.base_dir(), project))
        }
        (Role::Buildfile, _) => beside(),
        _ if matches!(element.kind, Kind::Project) => beside(),
        _ => None,
    };
    directory.unwrap_or_else(|| build.base_dir().to_owned())
}

pub(crate) fn file_named(written: &str, directory: &Path, project: &Surveyed) -> Option<PathBuf> {
    Some(paths::resolve(directory, &project.build.expand_test(written).ok()?))
}
