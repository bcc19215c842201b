//! What a build would do, step by step.

use std::sync::Arc;

use rant_engine::{Context, Declaration, Effect, Error, Location, Node, with_stack};

use super::Doubt;

/// The answer of a dry run.
#[non_exhaustive]
pub struct Plan {
    /// The targets and tasks, in the order in which they would start.
    pub steps: Vec<Step>,
    /// Why the build would stop after them, if it would.
    pub failure: Option<Error>,
    /// Whether the build goes on after them, for longer than a dry run follows it.
    pub is_cut_short: bool,
}

/// A target or task that would have its turn.
#[non_exhaustive]
pub struct Step {
    /// What it is.
    pub action: Action,
    /// How many targets and tasks it lies in.
    pub depth: usize,
    /// Where it is written.
    pub location: Location,
    /// A withheld task that could make this step turn out differently.
    pub doubt: Option<Doubt>,
    /// What a task may do. A target has none of its own.
    pub effects: Vec<Effect>,
}

/// The two kinds of step.
pub enum Action {
    /// A target.
    Target {
        /// Its name.
        name: String,
        /// Why its tasks would not run, if they would not.
        skipped: Option<String>,
    },
    /// A task.
    Task {
        /// The task, with its properties expanded.
        element: Expanded,
        /// Whether it was evaluated, as it changes nothing.
        evaluated: bool,
        /// Why it failed, when that may only be because another was withheld.
        problem: Option<String>,
    },
}

/// An element with its properties expanded.
#[non_exhaustive]
pub struct Expanded {
    /// Its name as written.
    pub name: String,
    /// Its attributes, in the order written.
    pub attributes: Vec<(String, String)>,
    /// Its text, without the white space around it.
    pub text: String,
    /// Its children, but for tasks, which are steps of their own.
    pub children: Vec<Self>,
}

impl Expanded {
    /// `node` without its children.
    pub(super) fn tag(node: &Node, build: &Context) -> Self {
        let expand = |text: &str| build.expand_test(text).map_or(text.into(), |it| it.to_string());
        let attributes = node.attributes.iter().map(|it| (it.name.to_string(), expand(&it.value)));
        Self {
            name: node.name.to_string(),
            attributes: attributes.collect(),
            text: expand(node.text.trim()),
            children: Vec::new(),
        }
    }

    /// `node` with its children, but for the tasks and lists of tasks that `declaration` shows.
    pub(super) fn tree(node: &Node, declaration: Option<&Declaration>, build: &Context) -> Self {
        let child = |child: &Arc<Node>| {
            let named = declaration.and_then(|it| it.find_child(child.name.local()));
            let declared = named.map(|it| (it.declaration)());
            let holds_tasks = declared.or(declaration).is_some_and(|it| it.body.is_some());
            let is_shown = !holds_tasks && build.is_enabled(child).unwrap_or(true);
            is_shown.then(|| with_stack(|| Self::tree(child, declared, build)))
        };
        Self {
            children: node.children.iter().filter_map(child).collect(),
            ..Self::tag(node, build)
        }
    }
}
