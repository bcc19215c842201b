//! One `<target>` or `<extension-point>`.

use std::sync::Arc;

use super::{Extension, OnMissing};
use crate::problem::Problem;
use crate::{Choice, Location, Node, Result};

/// A named list of tasks, and the targets that must run before it.
#[derive(Clone, Debug)]
pub struct Target {
    pub(super) name: Arc<str>,
    pub(super) depends: Vec<String>,
    pub(super) extension_of: Vec<String>,
    on_missing: OnMissing,
    pub(super) node: Arc<Node>,
    /// The element as written, if a task has changed it since.
    pub(super) written: Option<Arc<Node>>,
}

impl Target {
    pub(crate) const ATTRIBUTES: [&str; 8] = [
        "name",
        "depends",
        "if",
        "unless",
        "id",
        "description",
        "extensionOf",
        "onMissingExtensionPoint",
    ];

    pub(crate) fn read(node: &Arc<Node>) -> Result<Self> {
        let location = &node.location;
        let name = node.attribute("name").ok_or_else(|| Problem::UnnamedTarget.at(location))?;
        if name.is_empty() {
            return Err(Problem::EmptyTargetName.about(location));
        }
        let extension_of = names(node, "extensionOf", name)?;
        let on_missing = match node.attribute("onMissingExtensionPoint") {
            None => OnMissing::Fail,
            Some(_) if extension_of.is_empty() => {
                return Err(Problem::OnMissingWithoutExtension.at(location));
            }
            Some(word) => OnMissing::from_word(&word.to_lowercase())
                .ok_or_else(|| Problem::BadOnMissing(word).about(location))?,
        };
        let depends = names(node, "depends", name)?;
        let target = Self {
            name: name.into(),
            depends,
            extension_of,
            on_missing,
            node: Arc::clone(node),
            written: None,
        };
        match node.children.first() {
            Some(task) if target.is_extension_point() => {
                Err(Problem::ExtensionPointWithTasks.about(&task.location))
            }
            _ => Ok(target),
        }
    }

    /// The name, with its prefix if it has one.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The names of the targets that run first, in order.
    pub fn depends(&self) -> &[String] {
        &self.depends
    }

    /// The `description` attribute.
    pub fn description(&self) -> Option<&str> {
        self.node.attribute("description")
    }

    /// The `if` attribute, as written.
    pub fn if_test(&self) -> Option<&str> {
        self.node.attribute("if")
    }

    /// The `unless` attribute, as written.
    pub fn unless_test(&self) -> Option<&str> {
        self.node.attribute("unless")
    }

    /// The element, whose children are the tasks.
    pub fn node(&self) -> &Arc<Node> {
        &self.node
    }

    /// What tells it from another target of its name, whatever tasks change in it.
    pub(super) fn identity(&self) -> &Arc<Node> {
        self.written.as_ref().unwrap_or(&self.node)
    }

    /// Where it is written.
    pub fn location(&self) -> &Location {
        &self.node.location
    }

    /// Whether other targets may add themselves to its dependencies.
    pub(crate) fn is_extension_point(&self) -> bool {
        self.node.name.local() == "extension-point"
    }

    /// Where the `depends` attribute names `dependency`.
    pub fn dependency_location(&self, dependency: &str) -> Location {
        let depends = self.node.attributes.iter().find(|it| it.name.local() == "depends");
        let Some(depends) = depends.map(|it| &it.location) else { return self.location().clone() };
        let text = depends.source().text().get(depends.span()).unwrap_or_default();
        let is_boundary = |c: char| c.is_whitespace() || ",\"'".contains(c);
        let whole_word = text.match_indices(dependency).map(|(at, _)| at).find(|&at| {
            text[..at].ends_with(is_boundary)
                && text[at + dependency.len()..].starts_with(is_boundary)
        });
        whole_word.map(|at| depends.span().start + at).map_or(depends.clone(), |start| {
            Location::new(depends.source(), start..start + dependency.len())
        })
    }

    pub(crate) fn renamed(&self, name: String, rename_dependency: impl Fn(&str) -> String) -> Self {
        let depends = self.depends.iter().map(|it| rename_dependency(it)).collect();
        Self { name: name.into(), depends, ..self.clone() }
    }

    pub(crate) fn extensions(&self, include_prefix: Option<&str>) -> Vec<Extension> {
        let extension = |point: &String| Extension {
            point: point.clone(),
            included_point: include_prefix.map(|prefix| format!("{prefix}{point}")),
            target: self.name.to_string(),
            on_missing: self.on_missing,
            location: Some(self.location().clone()),
        };
        self.extension_of.iter().map(extension).collect()
    }
}

fn names(node: &Node, attribute: &str, target: &str) -> Result<Vec<String>> {
    let list = node.attribute(attribute).unwrap_or_default();
    if list.is_empty() {
        return Ok(Vec::new());
    }
    if list.ends_with(',') {
        return Err(Problem::TrailingComma { attribute, target }.about(&node.location));
    }
    let name = |name: &str| match name.trim() {
        "" => Err(Problem::EmptyDependency { attribute, target }.about(&node.location)),
        name => Ok(name.to_owned()),
    };
    list.split(',').map(name).collect()
}
