//! What a task does to the world. One that is not listed here is taken to change it.

use std::any::TypeId;
use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use rant_engine::{Context, Definition, Error, ErrorKind, Macro, Node, Usage};

use crate::tree;

/// Tasks that only look, and set properties, references or definitions.
const READERS: &[&str] = &[
    "antversion",
    "augment",
    "available",
    "basename",
    "bindtargets",
    "componentdef",
    "condition",
    "defaultexcludes",
    "description",
    "dirname",
    "fail",
    "filter",
    "length",
    "loadfile",
    "loadproperties",
    "loadresource",
    "local",
    "macrodef",
    "makeurl",
    "manifestclasspath",
    "math",
    "pathconvert",
    "presetdef",
    "property",
    "propertycopy",
    "propertyhelper",
    "propertyregex",
    "resourcecount",
    "taskdef",
    "throw",
    "tstamp",
    "typedef",
    "uptodate",
    "var",
    "xmlproperty",
];

/// Tasks that do nothing but run other tasks.
const CONTAINERS: &[&str] = &[
    "ant",
    "antcall",
    "antcallback",
    "for",
    "foreach",
    "if",
    "import",
    "include",
    "retry",
    "runtarget",
    "sequential",
    "subant",
    "switch",
    "trycatch",
];

/// Tasks that start a program, which may then write any file.
const PROGRAMS: &[&str] = &["apply", "exec", "java", "junit"];

/// Native tasks that need a JDK.
pub(crate) const JAVA_TASKS: &[&str] =
    &["genkey", "java", "javac", "javadoc", "junit", "signjar", "verifyjar"];

/// Children that make a reader write, or use the network.
const ACTING_CHILDREN: &[&str] = &["deletetargets", "http", "isreachable", "socket", "url"];

/// Attributes that do the same.
const ACTING_ATTRIBUTES: &[&str] = &["dest", "output", "url"];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Nature {
    Reads,
    Contains,
    /// `<parallel>`, whose tasks are rehearsed in turn so that the answer is always the same.
    Forks,
    /// Only logs or waits.
    Idles,
    Writes,
    StartsProgram,
    /// Java code, which may also set any property.
    Foreign,
}

impl Nature {
    /// The nature of `node`, whose preset is applied.
    pub(crate) fn of(node: &Arc<Node>, definition: &Definition, build: &Context) -> Self {
        if definition.as_dynamic::<Macro>().is_some() {
            return Self::Contains;
        }
        let Some(name) = native_name(definition, build) else { return Self::Foreign };
        match name {
            "macrodef" | "presetdef" => Self::Reads,
            "sequential" | "retry" => Self::Contains,
            "parallel" => Self::Forks,
            "sleep" => Self::Idles,
            "echo" if node.attribute("file").or(node.attribute("output")).is_none() => Self::Idles,
            _ if PROGRAMS.contains(&name) => Self::StartsProgram,
            _ if definition.usage() == Usage::DataType => Self::Reads,
            _ if acts(node) => Self::Writes,
            _ if CONTAINERS.contains(&name) => Self::Contains,
            _ if READERS.contains(&name) => Self::Reads,
            _ => Self::Writes,
        }
    }
}

fn acts(task: &Arc<Node>) -> bool {
    ACTING_ATTRIBUTES.iter().any(|name| task.attribute(name).is_some())
        || tree::descendants_where(task, |child| !tree::is_block(child))
            .any(|node| tree::is_named(node, ACTING_CHILDREN))
}

#[derive(Default)]
struct NativeNames(OnceLock<HashMap<TypeId, &'static str>>);

/// What rant calls a native element, whatever name or preset the buildfile reaches it by.
pub(crate) fn native_name(definition: &Definition, build: &Context) -> Option<&'static str> {
    let names = build.service::<NativeNames>();
    let names = names.0.get_or_init(|| {
        let mut all: Vec<_> = build.registry().iter().collect();
        // Of several names for one type, the last in this order stays: Ant's own, and the shortest.
        all.sort_by_key(|&(name, _)| std::cmp::Reverse((name.len(), name)));
        let entry = |(name, it): (&'static str, &Definition)| {
            Some((it.declaration()?.type_id, name.rsplit(':').next()?))
        };
        all.into_iter().filter_map(entry).collect()
    });
    names.get(&definition.declaration()?.type_id).copied()
}

/// Whether `error` only says that an element would have needed a JVM.
pub(crate) fn needs_java(error: &Error) -> bool {
    error.kind() == ErrorKind::Unavailable
}
