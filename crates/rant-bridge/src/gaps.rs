//! What a native element cannot do and Ant's can. An element that asks for it runs as Ant's.

use std::sync::Arc;

use rant_engine::{Context, Declaration, Node, component_name, is_true};

use crate::catalog::is_native_version;
use crate::class::JavaClass;
use crate::jvm::may_use_ant;

/// Ant's own filters and input handlers are native.
const NATIVE_PACKAGES: [&str; 2] = ["org.apache.tools.ant.filters.", "org.apache.tools.ant.input."];

struct Gap {
    /// The native elements that have it.
    elements: &'static [&'static str],
    /// Why they need Ant then.
    reason: &'static str,
    is_met: fn(&Node, &Context) -> bool,
}

const USES_CLASS: &str = "it uses a Java class";

const GAPS: &[Gap] = &[
    Gap {
        elements: &["filterreader", "mapper"],
        reason: USES_CLASS,
        is_met: |node, build| names_foreign_class(node, "classname", build),
    },
    Gap {
        elements: &["javac"],
        reason: USES_CLASS,
        is_met: |node, build| names_foreign_class(node, "compiler", build),
    },
    Gap {
        elements: &["java", "junit"],
        reason: "it has <permissions>",
        is_met: |node, build| children(node, &["permissions"], build).next().is_some(),
    },
    Gap {
        elements: &["junit"],
        reason: "it has a <formatter> with a classname",
        is_met: |node, build| formatters(node, build).any(|it| it.attribute("classname").is_some()),
    },
    Gap {
        elements: &["junit"],
        reason: "it has a <formatter type=\"failure\">",
        is_met: |node, build| {
            formatters(node, build).any(|it| value(it, "type", build).as_deref() == Some("failure"))
        },
    },
    Gap {
        elements: &["input"],
        reason: "its <handler> is written in Java",
        is_met: |node, build| {
            children(node, &["handler"], build).any(|it| is_java_handler(it, build))
        },
    },
    Gap {
        elements: &["modified"],
        reason: USES_CLASS,
        is_met: |node, _| has_any(node, &["algorithmclass", "cacheclass", "comparatorclass"]),
    },
    Gap {
        elements: &["xmlproperty"],
        reason: "it has an <xmlcatalog>",
        is_met: |node, build| children(node, &["xmlcatalog"], build).next().is_some(),
    },
    Gap {
        elements: &["xmlproperty"],
        reason: "it validates",
        // Without Ant, the native task still reads the file.
        is_met: |node, build| {
            value(node, "validate", build).is_some_and(|it| is_true(&it)) && may_use_ant(build)
        },
    },
];

/// Why the element that `native` declares cannot do what `node` asks, if it cannot.
pub(crate) fn find(node: &Node, native: &Declaration, build: &Context) -> Option<&'static str> {
    // Every element comes by here, and the children of these are only tasks.
    if native.body.is_some() {
        return None;
    }
    let has = |gap: &Gap| gap.elements.iter().any(|name| is_native_version(native, name, build));
    match GAPS.iter().find(|gap| (gap.is_met)(node, build) && has(gap)) {
        Some(gap) => Some(gap.reason),
        None => node.children.iter().any(|it| is_plug_in(it, native, build)).then_some(USES_CLASS),
    }
}

/// Whether `child` is a Java type that only Ant's version of its parent takes.
fn is_plug_in(child: &Node, parent: &Declaration, build: &Context) -> bool {
    parent.find_child(child.name.local()).is_none()
        && build.own_definition(&component_name(&child.name)).is_some_and(|definition| {
            definition.as_dynamic::<JavaClass>().is_some_and(|class| class.is_plug_in(build))
        })
}

fn is_java_handler(handler: &Node, build: &Context) -> bool {
    names_foreign_class(handler, "classname", build)
        || has_any(handler, &["refid", "classpath", "classpathref", "loaderref"])
        || !handler.children.is_empty()
}

/// A compiler such as `javac1.8` is not a class.
fn names_foreign_class(node: &Node, attribute: &str, build: &Context) -> bool {
    value(node, attribute, build).is_some_and(|name| {
        let simple_name = name.rsplit('.').next().unwrap_or_default();
        simple_name.starts_with(char::is_uppercase)
            && !NATIVE_PACKAGES.iter().any(|package| name.starts_with(package))
    })
}

fn formatters<'a>(junit: &'a Node, build: &'a Context) -> impl Iterator<Item = &'a Node> {
    let holders = children(junit, &["test", "batchtest"], build).chain([junit]);
    holders.flat_map(|holder| children(holder, &["formatter"], build))
}

/// The children with one of `names` that `ant:if` and `ant:unless` leave in.
fn children<'a>(
    node: &'a Node,
    names: &'a [&str],
    build: &'a Context,
) -> impl Iterator<Item = &'a Node> {
    node.children.iter().map(|child| &**child).filter(|child| {
        names.iter().any(|name| child.name.local().eq_ignore_ascii_case(name))
            && build.is_enabled(child).unwrap_or(true)
    })
}

fn has_any(node: &Node, attributes: &[&str]) -> bool {
    attributes.iter().any(|name| node.attribute(name).is_some())
}

fn value(node: &Node, attribute: &str, build: &Context) -> Option<Arc<str>> {
    build.expand_test(node.attribute(attribute)?).ok()
}
