//! Checks the calls of macros against their definitions.

use std::slice;
use std::sync::Arc;

use rant_engine::{Node, did_you_mean, is_true, own_attributes};

use super::elements::{Extent, is_universal};
use super::{Checker, fault};
use crate::tree;

impl Checker<'_> {
    pub(super) fn check_macro_call(&mut self, call: &Node, definition: &Arc<Node>, extent: Extent) {
        self.check_placeholders(call);
        let start = self.report.findings.len();
        self.check_given_attributes(call, definition);
        if extent == Extent::Whole && self.report.findings.len() == start {
            self.check_missing_attributes(call, definition);
        }
        let is_implicit = |it: &&Node| it.attribute("implicit").is_some_and(is_true);
        match parts(definition, "element").find(is_implicit).and_then(|it| it.attribute("name")) {
            Some(name) => self.check_argument(call, name, definition),
            None => self.check_given_elements(call, definition),
        }
    }

    fn check_given_attributes(&mut self, call: &Node, definition: &Node) {
        for attribute in own_attributes(call) {
            let name = attribute.name.local();
            self.check_braces(attribute);
            if !is_universal(name) && !declares(definition, "attribute", name) {
                let error = fault(format_args!("Unknown attribute [{name}]"), &attribute.location);
                self.error(error.with_help(advice(definition, "attribute", name)));
            }
        }
    }

    fn check_missing_attributes(&mut self, call: &Node, definition: &Node) {
        let required =
            parts(definition, "attribute").filter(|it| it.attribute("default").is_none());
        for name in required.filter_map(|it| it.attribute("name")) {
            if !own_attributes(call).any(|it| it.name.local().eq_ignore_ascii_case(name)) {
                let error =
                    fault(format_args!("required attribute {name} not set"), &call.location);
                self.error(error.with_help(defined_at(definition)));
            }
        }
    }

    fn check_given_elements(&mut self, call: &Node, definition: &Arc<Node>) {
        for child in &call.children {
            let name = child.name.local();
            if declares(definition, "element", name) {
                self.check_argument(child, name, definition);
            } else if !self.is_placeholder(child) {
                let error =
                    fault(format_args!("unsupported element {name}"), &child.name_location());
                self.error(error.with_help(advice(definition, "element", name)));
            }
        }
    }

    /// Checks what a call puts in place of the element `name`, if the macro runs it as tasks.
    fn check_argument(&mut self, argument: &Node, name: &str, definition: &Arc<Node>) {
        let tasks = tree::tasks_in(slice::from_ref(definition), self.build);
        if tasks.iter().any(|it| tree::is_named(it, &[name])) {
            // The macro's own attributes may be used in there too.
            self.templates.push(Arc::clone(definition));
            argument.children.iter().for_each(|task| self.check_task(task));
            self.templates.pop();
        }
    }

    /// Whether a macro around `node` replaces it with what a call gives.
    pub(super) fn is_placeholder(&self, node: &Node) -> bool {
        self.templates.iter().any(|template| declares(template, "element", node.name.local()))
    }
}

/// The `<attribute>`s or the `<element>`s of a `<macrodef>`.
fn parts<'a>(definition: &'a Node, kind: &'a str) -> impl Iterator<Item = &'a Node> {
    definition.children.iter().map(|it| &**it).filter(move |it| tree::is_named(it, &[kind]))
}

fn names<'a>(definition: &'a Node, kind: &'a str) -> impl Iterator<Item = &'a str> {
    parts(definition, kind).filter_map(|it| it.attribute("name"))
}

fn declares(definition: &Node, kind: &str, name: &str) -> bool {
    names(definition, kind).any(|it| it.eq_ignore_ascii_case(name))
}

fn advice(definition: &Node, kind: &str, unknown: &str) -> String {
    did_you_mean(unknown, names(definition, kind)).unwrap_or_else(|| defined_at(definition))
}

fn defined_at(definition: &Node) -> String {
    format!("the macro is defined at {}", definition.location)
}
