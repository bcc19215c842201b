//! Checks elements against their declarations, as running them would.

use std::sync::Arc;

use rant_engine::{
    AttributeDeclaration, Declaration, Error, Node, Presence, RoleId, ValueKind, component_name,
    did_you_mean, own_attributes, with_stack,
};

use super::vocabulary::Meaning;
use super::{Checker, Severity, fault};
use crate::nature::{JAVA_TASKS, native_name, needs_java};
use crate::tree;

/// Attributes that every element takes.
const UNIVERSAL: [&str; 3] = ["id", "description", "taskname"];

/// Tasks whose children are XML of their own kind, not tasks.
const QUOTING: [&str; 3] = ["augment", "echoxml", "math"];

/// Whether an element is used, or only gives the defaults of a preset.
#[derive(Clone, Copy, PartialEq)]
enum Extent {
    Whole,
    Part,
}

impl Checker<'_> {
    pub(super) fn check_task(&mut self, node: &Arc<Node>) {
        if !self.is_placeholder(node) {
            with_stack(|| self.check_as(node, node, Extent::Whole, &mut Vec::new()));
        }
    }

    /// Checks `node` as what the name of `named` means. If that has several meanings, the one
    /// that fits best counts. `presets` are those that led here.
    fn check_as(
        &mut self,
        node: &Arc<Node>,
        named: &Node,
        extent: Extent,
        presets: &mut Vec<Arc<Node>>,
    ) {
        let mut meanings = self.vocabulary.meanings(named, self.build);
        meanings.retain(|it| !matches!(it, Meaning::Preset(inner) if presets.iter().any(|it| Arc::ptr_eq(it, inner))));
        if meanings.is_empty() && presets.is_empty() {
            return self.unknown_task(node);
        }
        let start = self.report.findings.len();
        let attempts = meanings.into_iter().map(|meaning| {
            match meaning {
                Meaning::Native(definition) => {
                    if let Some(declaration) = definition.declaration() {
                        let name = native_name(&definition, self.build).unwrap_or_default();
                        self.check_native_task(node, name, declaration, extent);
                    }
                }
                Meaning::Macro(definition) => self.check_macro_call(node, &definition, extent),
                Meaning::Preset(inner) => {
                    presets.push(Arc::clone(&inner));
                    with_stack(|| self.check_as(node, &inner, Extent::Part, presets));
                }
                Meaning::Foreign => self.foreign(node),
            }
            self.report.findings.split_off(start)
        });
        let best =
            attempts.min_by_key(|it| it.iter().filter(|it| it.severity == Severity::Error).count());
        self.report.findings.extend(best.unwrap_or_default());
    }

    fn check_native_task(
        &mut self,
        node: &Arc<Node>,
        name: &str,
        declaration: &Declaration,
        extent: Extent,
    ) {
        if JAVA_TASKS.contains(&name) {
            self.report.needs_jdk.insert(name.to_owned());
        }
        let is_missing = |it: &&AttributeDeclaration| {
            it.presence == Presence::Required
                && it.names.iter().all(|name| node.attribute(name).is_none())
        };
        let start = self.report.findings.len();
        match name {
            "presetdef" => {
                return node
                    .children
                    .iter()
                    .for_each(|it| self.check_as(it, it, Extent::Part, &mut Vec::new()));
            }
            "macrodef" | "for" => {
                self.templates.push(Arc::clone(node));
                self.check_element(node, declaration);
                self.templates.pop();
            }
            _ if QUOTING.contains(&name) => self.check_attributes(node, declaration),
            _ => self.check_element(node, declaration),
        }
        if matches!(name, "antcall" | "antcallback" | "foreach" | "runtarget") {
            self.check_call(node);
        }
        // A misspelt attribute is most likely the missing one.
        if extent == Extent::Whole
            && self.report.findings.len() == start
            && node.attribute("refid").is_none()
        {
            for missing in declaration.attributes.iter().filter(is_missing) {
                let message =
                    format!("<{}> needs the \"{}\" attribute", node.name, missing.names[0]);
                self.report.add(
                    Severity::Error,
                    fault(message, &node.location).with_help(missing.help.to_owned()),
                );
            }
        }
    }

    fn check_attributes(&mut self, node: &Arc<Node>, declaration: &Declaration) {
        self.check_gate(node);
        self.check_placeholders(node);
        for attribute in own_attributes(node) {
            let name = attribute.name.local();
            if name.eq_ignore_ascii_case("refid") {
                self.check_value(node, &attribute.value, &attribute.location, ValueKind::Reference);
            } else if let Some(declared) = declaration.find_attribute(name) {
                self.check_value(node, &attribute.value, &attribute.location, declared.kind);
            } else if !declaration.is_open && !is_universal(name) {
                let error = declaration.unknown_attribute(node.name.written(), name);
                self.report.add(Severity::Error, error.located(&attribute.location));
            }
        }
    }

    fn check_element(&mut self, node: &Arc<Node>, declaration: &Declaration) {
        self.check_attributes(node, declaration);
        if declaration.text.is_none() && !node.text.trim_ascii().is_empty() {
            let message = format!("The <{}> type doesn't support nested text data", node.name);
            let help = format!(
                "remove `{}`, or make it a comment",
                node.text.split_whitespace().next().unwrap_or_default()
            );
            self.report.add(Severity::Error, fault(message, &node.location).with_help(help));
        }
        for child in &node.children {
            match declaration.find_child(child.name.local()) {
                _ if self.is_placeholder(child) => {}
                Some(named) => with_stack(|| self.check_element(child, (named.declaration)())),
                None if declaration.body.is_some() => self.check_task(child),
                None => with_stack(|| self.check_in_role(child, node, declaration)),
            }
        }
    }

    fn check_in_role(&mut self, child: &Arc<Node>, parent: &Node, declaration: &Declaration) {
        let roles: Vec<RoleId> = declaration.roles.iter().map(|&(role, _)| role).collect();
        let found = self.build.nested_definition(child, &roles);
        match found.map(|found| found.map(|(_, definition)| definition.declaration())) {
            Ok(Some(Some(declaration))) => self.check_element(child, declaration),
            Ok(Some(None)) => self.foreign(child),
            Err(error) if needs_java(&error) => self.foreign(child),
            _ if !roles.is_empty() && !self.vocabulary.own_meanings(child).is_empty() => {
                self.check_task(child)
            }
            _ => {
                let error = self.build.unknown_child(child, declaration, parent.name.written());
                self.unknown(child, error.located(&child.name_location()), !roles.is_empty());
            }
        }
    }

    fn check_macro_call(&mut self, call: &Arc<Node>, definition: &Arc<Node>, extent: Extent) {
        self.check_placeholders(call);
        let declared =
            |kind| definition.children.iter().filter(move |it| tree::is_named(it, &[kind]));
        let names = |kind| declared(kind).filter_map(|it| it.attribute("name"));
        let defined_at = || format!("the macro is defined at {}", definition.location);
        let mut faults = Vec::new();
        for attribute in own_attributes(call) {
            let name = attribute.name.local();
            if !is_universal(name) && !names("attribute").any(|it| it.eq_ignore_ascii_case(name)) {
                let help = did_you_mean(name, names("attribute")).unwrap_or_else(defined_at);
                faults.push(
                    fault(format_args!("Unknown attribute [{name}]"), &attribute.location)
                        .with_help(help),
                );
            }
        }
        if extent == Extent::Whole && faults.is_empty() {
            let required = declared("attribute").filter(|it| it.attribute("default").is_none());
            let is_given = |name: &str| {
                own_attributes(call).any(|it| it.name.local().eq_ignore_ascii_case(name))
            };
            for name in
                required.filter_map(|it| it.attribute("name")).filter(|name| !is_given(name))
            {
                faults.push(
                    fault(format_args!("required attribute {name} not set"), &call.location)
                        .with_help(defined_at()),
                );
            }
        }
        let is_implicit =
            |it: &&Arc<Node>| it.attribute("implicit").is_some_and(rant_engine::is_true);
        match declared("element").find(is_implicit).and_then(|it| it.attribute("name")) {
            Some(name) => self.check_argument(call, name, definition),
            None => {
                for child in &call.children {
                    let name = child.name.local();
                    if names("element").any(|it| it.eq_ignore_ascii_case(name)) {
                        self.check_argument(child, name, definition);
                    } else if !self.is_placeholder(child) {
                        let help = did_you_mean(name, names("element")).unwrap_or_else(defined_at);
                        faults.push(
                            fault(
                                format_args!("unsupported element {name}"),
                                &child.name_location(),
                            )
                            .with_help(help),
                        );
                    }
                }
            }
        }
        faults.into_iter().for_each(|fault| self.report.add(Severity::Error, fault));
    }

    /// Checks what a call puts in place of the element `name`, if the macro runs it as tasks.
    fn check_argument(&mut self, argument: &Node, name: &str, definition: &Arc<Node>) {
        let mut blocks = tree::descendants(definition).filter(|it| tree::is_block(it));
        if blocks.any(|block| block.children.iter().any(|it| tree::is_named(it, &[name]))) {
            // The macro's own attributes may be used in there too.
            self.templates.push(Arc::clone(definition));
            argument.children.iter().for_each(|task| self.check_task(task));
            self.templates.pop();
        }
    }

    /// Whether a macro around `node` replaces it with what a call gives.
    fn is_placeholder(&self, node: &Node) -> bool {
        let elements = self
            .templates
            .iter()
            .flat_map(|it| &it.children)
            .filter(|it| tree::is_named(it, &["element"]));
        elements.filter_map(|it| it.attribute("name")).any(|name| tree::is_named(node, &[name]))
    }

    fn foreign(&mut self, node: &Arc<Node>) {
        self.references.note_foreign(node);
        self.report.needs_ant.insert(node.name.to_string());
    }

    fn unknown_task(&mut self, node: &Arc<Node>) {
        let help = did_you_mean(node.name.local(), self.vocabulary.names_beside(node, self.build));
        let message =
            format!("Problem: failed to create task or type {}", component_name(&node.name));
        self.unknown(node, fault(message, &node.name_location()).with_help(help), true);
    }

    fn unknown(&mut self, node: &Arc<Node>, error: Error, is_definable: bool) {
        let looks_misspelt = error.help().is_some_and(|help| help.starts_with("did you mean"));
        let is_from_library = is_definable && self.vocabulary.may_define(node);
        let is_from_ide = is_definable && node.location.source().text().contains("netbeans.");
        let (severity, help) = match (looks_misspelt, is_from_library, is_from_ide) {
            (true, true, _) => return self.report.add(Severity::Warning, error),
            (false, true, _) => (Severity::Note, "a library that could not be read may define it"),
            (false, _, true) => {
                (Severity::Note, "NetBeans may define it, when it runs the build itself")
            }
            _ if error.help().is_some() => return self.undefined(error),
            _ => {
                return self
                    .undefined(error.with_help(
                        "no <taskdef>, <macrodef> or <presetdef> defines it".to_owned(),
                    ));
            }
        };
        if self.report.needs_ant.insert(node.name.to_string()) {
            let message = format!("<{}> could not be checked: {help}", node.name);
            self.report.add(severity, fault(message, &node.name_location()));
        }
        self.references.note_foreign(node);
    }
}

fn is_universal(name: &str) -> bool {
    UNIVERSAL.iter().any(|it| it.eq_ignore_ascii_case(name))
}
