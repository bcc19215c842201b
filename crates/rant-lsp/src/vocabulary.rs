//! The attributes and children that an element may have, with their help.

use std::collections::BTreeMap;
use std::sync::Arc;

use rant_check::Surveyed;
use rant_engine::{Declaration, Definition, Node, Presence, Usage, ValueKind};
use rant_xml::Name;

use crate::elements::{Element, Kind, named_elements, parts};

const PROJECT_HELP: &str = "A buildfile: its targets, and the tasks that run before any of them.";
const TARGET_HELP: &str = "A named list of tasks, and the targets that must run before it.";
const EXTENSION_POINT_HELP: &str =
    "A target without tasks, to whose dependencies other targets add themselves.";
const ID: (&str, &str, ValueKind) =
    ("id", "A name by which other elements refer to this one.", ValueKind::Text);

const PROJECT: [(&str, &str, ValueKind); 3] = [
    (
        "name",
        "The project's name, which prefixes its targets where it is imported.",
        ValueKind::Text,
    ),
    ("default", "The target that runs when none is named.", ValueKind::Text),
    ("basedir", "The directory that relative names start from.", ValueKind::File),
];

const TARGET: [(&str, &str, ValueKind); 7] = [
    ("name", "The target's name.", ValueKind::Text),
    ("depends", "The targets that run first, with commas between them.", ValueKind::Text),
    ("description", "What it is for. `rant -p` lists the targets that have one.", ValueKind::Text),
    ("if", "Its tasks run only if this is true, or names a property that is set.", ValueKind::Text),
    (
        "unless",
        "Its tasks do not run if this is true, or names a property that is set.",
        ValueKind::Text,
    ),
    ("extensionOf", "The extension points that are to depend on it.", ValueKind::Text),
    (
        "onMissingExtensionPoint",
        "What a missing extension point leads to.",
        ValueKind::Choice(&["fail", "warn", "ignore"]),
    ),
];

/// The attributes of the namespaces `ant:if` and `ant:unless`, and what each asks.
const GATES: [(&str, &str); 3] =
    [("set", "names a property that is set"), ("true", "is true"), ("blank", "is empty")];

/// An attribute or a child.
pub(crate) struct Part {
    pub(crate) name: String,
    pub(crate) help: String,
    pub(crate) is_required: bool,
    pub(crate) value: ValueKind,
}

impl Part {
    fn new(name: &str, help: &str) -> Self {
        Self {
            name: name.to_owned(),
            help: help.to_owned(),
            is_required: false,
            value: ValueKind::Text,
        }
    }

    fn fixed(&(name, help, value): &(&str, &str, ValueKind)) -> Self {
        Self { value, ..Self::new(name, help) }
    }

    fn with_default(mut self, default: Option<&str>) -> Self {
        self.help.extend(default.map(|value| format!("\n\nDefault: `{value}`")));
        self
    }

    pub(crate) fn of_macro(part: &Node) -> Option<Self> {
        let named =
            Self::new(part.attribute("name")?, part.attribute("description").unwrap_or_default());
        Some(named.with_default(part.attribute("default")))
    }
}

/// What an element is for, in Markdown.
pub(crate) fn help(element: &Element, project: &Surveyed) -> Option<String> {
    Some(match &element.kind {
        Kind::Project => PROJECT_HELP.to_owned(),
        Kind::Target if element.node.name.local() == "target" => TARGET_HELP.to_owned(),
        Kind::Target => EXTENSION_POINT_HELP.to_owned(),
        Kind::Native(declaration, _) => declaration.help.to_owned(),
        Kind::Macro(definition) => {
            definition.attribute("description").unwrap_or("A macro.").to_owned()
        }
        Kind::Java(definition) => match definition.as_ref()?.introspect(&project.build) {
            Some(found) => format!("The Java class `{}`.", found.class),
            None => "Written in Java.".to_owned(),
        },
        Kind::Argument | Kind::Unknown => return None,
    })
}

pub(crate) fn attributes(element: &Element, project: &Surveyed) -> Vec<Part> {
    let mut own: Vec<Part> = match &element.kind {
        Kind::Project => return PROJECT.iter().map(Part::fixed).collect(),
        Kind::Target => TARGET.iter().map(Part::fixed).collect(),
        Kind::Native(declaration, _) => declared_attributes(declaration, project),
        Kind::Macro(definition) => {
            let part = |it: &Arc<Node>| {
                Some(Part { is_required: it.attribute("default").is_none(), ..Part::of_macro(it)? })
            };
            return parts(definition, "attribute").filter_map(part).collect();
        }
        Kind::Java(Some(definition)) => {
            let found = definition.introspect(&project.build).unwrap_or_default();
            let help = format!("An attribute of the Java class `{}`.", found.class);
            found.attributes.iter().map(|name| Part::new(name, &help)).collect()
        }
        Kind::Java(None) | Kind::Argument | Kind::Unknown => return Vec::new(),
    };
    if own.iter().all(|it| it.name != ID.0) {
        own.push(Part::fixed(&ID));
    }
    own
}

/// `if:set` and its like, for a file that has these prefixes for its namespaces.
pub(crate) fn gates(element: &Element, prefixes: &BTreeMap<&str, &str>) -> Vec<Part> {
    if matches!(element.kind, Kind::Project | Kind::Target) {
        return Vec::new();
    }
    let mut parts = Vec::new();
    for (namespace, outcome) in [("ant:if", "counts only"), ("ant:unless", "is left out")] {
        let Some(prefix) = prefixes.get(namespace) else { continue };
        parts.extend(GATES.map(|(name, test)| {
            Part::new(
                &format!("{prefix}:{name}"),
                &format!("The element {outcome} if this {test}."),
            )
        }));
    }
    parts
}

fn declared_attributes(declaration: &Declaration, project: &Surveyed) -> Vec<Part> {
    let declared = declaration.attributes.iter().map(|it| {
        let default = if let Presence::Default(value) = it.presence { Some(value) } else { None };
        let part = Part::new(it.names[0], it.help).with_default(default);
        Part { is_required: it.presence == Presence::Required, value: it.kind, ..part }
    });
    let is_data_type = project
        .build
        .registry()
        .iter()
        .any(|(_, it)| it.usage() == Usage::DataType && declares(it, declaration));
    let refid = ("refid", "The id of the element that this one stands for.", ValueKind::Reference);
    let takes_refid = is_data_type && declaration.find_attribute("refid").is_none();
    declared.chain(takes_refid.then(|| Part::fixed(&refid))).collect()
}

/// The attribute of this name or alias.
pub(crate) fn attribute(element: &Element, name: &str, project: &Surveyed) -> Option<Part> {
    let name = match &element.kind {
        Kind::Native(declaration, _) => {
            declaration.find_attribute(name).map_or(name, |it| it.names[0])
        }
        _ => name,
    };
    attributes(element, project).into_iter().find(|it| it.name.eq_ignore_ascii_case(name))
}

pub(crate) fn declares(definition: &Definition, declaration: &Declaration) -> bool {
    definition.declaration().is_some_and(|it| it.type_id == declaration.type_id)
}

/// The help of each element that may stand in `parent`, by its qualified name.
pub(crate) fn children(parent: Option<&Element>, project: &Surveyed) -> BTreeMap<String, String> {
    let entry = |name: &str, help: &str| (name.to_owned(), help.to_owned());
    let Some(parent) = parent else { return [entry("project", PROJECT_HELP)].into() };
    let tasks = || tasks(parent, project);
    match &parent.kind {
        Kind::Project => tasks()
            .chain([entry("target", TARGET_HELP), entry("extension-point", EXTENSION_POINT_HELP)])
            .collect(),
        Kind::Target | Kind::Argument | Kind::Unknown => tasks().collect(),
        Kind::Native(declaration, _) => {
            let build = &project.build;
            let native = build.registry().iter().map(|(name, it)| (Arc::from(name), it.clone()));
            let all = native.chain(build.definitions().all_own());
            let plays = |it: &Definition| {
                declaration.roles.iter().any(|&(role, _)| it.plays_role(role, build))
            };
            let in_roles = all.filter(|(_, it)| plays(it)).map(|(name, it): (Arc<str>, _)| {
                entry(&name, it.declaration().map_or("", |it| it.help))
            });
            let named = declaration.children.iter().map(|it| entry(it.names[0], it.help));
            declaration
                .body
                .map(|_| tasks())
                .into_iter()
                .flatten()
                .chain(in_roles)
                .chain(named)
                .collect()
        }
        Kind::Macro(definition)
            if named_elements(definition).count() < parts(definition, "element").count() =>
        {
            tasks().collect()
        }
        Kind::Macro(definition) => named_elements(definition)
            .filter_map(|it| Part::of_macro(it))
            .map(|it| (it.name, it.help))
            .collect(),
        Kind::Java(definition) => {
            let found = definition
                .as_ref()
                .and_then(|it| it.introspect(&project.build))
                .unwrap_or_default();
            let help = format!("A child of the Java class `{}`.", found.class);
            found.children.iter().map(|name| entry(name, &help)).collect()
        }
    }
}

/// All that may stand where a task does. Of two with one name, the later counts.
fn tasks(parent: &Element, project: &Surveyed) -> impl Iterator<Item = (String, String)> {
    let of_ant = rant_bridge::names_of_ant().filter(|&(_, usage)| usage != Usage::Component);
    let of_ant = of_ant.map(|(name, _)| (name.to_owned(), "Runs through Ant's jars.".to_owned()));
    let native = project.build.registry().iter().filter(|(_, it)| it.usage() != Usage::Component);
    let native =
        native.filter_map(|(name, it)| Some((name.to_owned(), it.declaration()?.help.to_owned())));
    let own = project.own_names().into_iter().map(|name| {
        let (uri, local) = name.rsplit_once(':').unwrap_or(("", &name));
        let node =
            Arc::new(Node::new(Name::new(local, Some(uri.into())), parent.node.location.clone()));
        let help = match Kind::of_task(&node, project) {
            // To name its class would read every library.
            Kind::Java(_) => Some("Written in Java.".to_owned()),
            kind => help(&Element { node, kind }, project),
        };
        (name, help.unwrap_or_default())
    });
    of_ant.chain(native).chain(own)
}
