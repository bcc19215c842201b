//! How a native element says that it is asked for something that only Java can do.

use std::sync::Arc;

use crate::{Context, Node};

/// An element that has settings which only Ant's version of it can honour.
///
/// It is asked before it is configured, as its declaration need not know those settings. Register
/// it with [`Registration::may_need_java`](crate::Registration::may_need_java).
pub trait MayNeedJava {
    /// Why this use of the element needs Java, if it does.
    fn java_need(element: Unconfigured<'_>) -> Option<JavaNeed>;
}

/// A reason to use Ant's version of an element. It follows "because", as in "it validates".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum JavaNeed {
    /// The native element cannot do the work.
    Required(&'static str),
    /// The native element does most of the work where there is no Ant.
    Preferred(&'static str),
}

impl JavaNeed {
    /// The element names a class that the build brings.
    pub const FOR_CLASS: Self = Self::Required("it uses a Java class");
}

/// An element as it is written, at the time of its turn.
#[derive(Clone, Copy)]
pub struct Unconfigured<'a> {
    pub(super) node: &'a Node,
    pub(super) build: &'a Context,
}

impl<'a> Unconfigured<'a> {
    /// Where it is about to run.
    pub fn build(self) -> &'a Context {
        self.build
    }

    /// Whether it has one of `attributes`.
    pub fn has_any(self, attributes: &[&str]) -> bool {
        attributes.iter().any(|name| self.node.attribute(name).is_some())
    }

    /// An attribute with its properties expanded. A fault in that is left for configuring to report.
    pub fn value(self, attribute: &str) -> Option<Arc<str>> {
        self.build.expand_test(self.node.attribute(attribute)?).ok()
    }

    /// The children called `name` that `ant:if` and `ant:unless` leave in.
    pub fn children(self, name: &'a str) -> impl Iterator<Item = Self> {
        let is_wanted = move |child: &&Arc<Node>| {
            child.name.local().eq_ignore_ascii_case(name)
                && self.build.is_enabled(child).unwrap_or(true)
        };
        self.node.children.iter().filter(is_wanted).map(move |node| Self { node, ..self })
    }

    /// Whether it has a child called `name` that `ant:if` and `ant:unless` leave in.
    pub fn has_child(self, name: &'a str) -> bool {
        self.children(name).next().is_some()
    }
}
