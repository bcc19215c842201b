//! What a rehearsal knows about a task whose turn has come.

use std::sync::Arc;

use rant_engine::{Context, Definition, Node, Usage};

use super::doubts::Expansion;
use super::{Action, Doubt, Expanded};
use crate::nature::{Nature, native_name, needs_java};
use crate::tree;

pub(super) struct Met {
    pub(super) written: Arc<Node>,
    /// With its preset applied.
    pub(super) node: Arc<Node>,
    pub(super) native: Option<Definition>,
    pub(super) name: Option<&'static str>,
    pub(super) nature: Nature,
    pub(super) names: Expansion,
    /// Whether its children are tasks or a template, and so say nothing about the task itself.
    is_wrapper: bool,
}

impl Met {
    /// `may_be_defined` says that a withheld task could have defined a name that is unknown.
    pub(super) fn new(written: &Arc<Node>, may_be_defined: bool, build: &Context) -> Self {
        let definition = build.standalone_definition(written);
        let node = definition.as_ref().map_or(Arc::clone(written), |it| it.apply_preset(written));
        let nature = match &definition {
            Ok(definition) => Nature::of(&node, definition, build),
            Err(error) if may_be_defined || needs_java(error) => Nature::Foreign,
            // Running it fails as the real build would.
            Err(_) => Nature::Contains,
        };
        let native = definition.ok().filter(|it| it.declaration().is_some());
        let name = native.as_ref().and_then(|it| native_name(it, build));
        let is_wrapper = match name {
            Some(name) => {
                matches!(name, "sequential" | "parallel" | "retry" | "macrodef" | "presetdef")
            }
            None => nature == Nature::Contains,
        };
        let mut names = if is_wrapper {
            Expansion::of_tag(&node, build)
        } else {
            Expansion::of_task(&node, build)
        };
        // Only a task that is evaluated looks at files now. A data type waits until it is used.
        let is_task = native.as_ref().is_some_and(|it| it.usage() == Usage::Task);
        if !is_task || !matches!(nature, Nature::Reads | Nature::Contains) {
            names.read.clear();
        }
        Self { written: Arc::clone(written), node, native, name, nature, names, is_wrapper }
    }

    pub(super) fn is_import(&self) -> bool {
        matches!(self.name, Some("import" | "include"))
    }

    pub(super) fn is_evaluated(&self) -> bool {
        matches!(self.nature, Nature::Reads | Nature::Contains | Nature::Forks)
    }

    pub(super) fn as_doubt(&self) -> Doubt {
        Doubt { task: self.node.name.to_string(), location: self.node.location.clone() }
    }

    pub(super) fn action(&self, build: &Context) -> Action {
        let shows_child =
            if self.is_wrapper { |_: &Node| false } else { |it: &Node| !tree::is_block(it) };
        Action::Task {
            element: Expanded::new(&self.node, shows_child, build),
            evaluated: self.is_evaluated(),
            problem: None,
        }
    }
}
