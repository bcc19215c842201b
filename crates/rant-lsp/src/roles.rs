//! What the value of an attribute names.
//!
//! A declaration tells files and ids, and by Ant's custom an attribute whose name ends in
//! `property` names one. So only the elements that shape a project are known here by name.

use std::path::{Path, PathBuf};

use rant_check::Surveyed;
use rant_engine::{ValueKind, paths};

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
pub(crate) fn role_of(attribute: &str, path: &[Element]) -> Option<Role> {
    let (element, around) = path.split_last()?;
    let attribute = attribute.to_ascii_lowercase();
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
