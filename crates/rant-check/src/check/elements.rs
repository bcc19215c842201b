//! Checks elements against their declarations, as running them would.

use std::sync::Arc;

use rant_engine::{
    Declaration, Definition, Effect, Location, Mark, Node, Presence, Reusable, RoleId, Stated,
    ValueKind, own_attributes, with_stack,
};

use super::vocabulary::Meaning;
use super::{Checker, Finding, Severity, fault, needs_java};
use crate::preview::property_files;
use crate::shape::{Shape, native_name};
use crate::tree;

/// Attributes that every element takes.
const UNIVERSAL: [&str; 3] = ["id", "description", "taskname"];

/// Whether an element is used, or only gives the defaults of a preset.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extent {
    Whole,
    Part,
}

impl Checker<'_> {
    pub(super) fn check_task(&mut self, node: &Arc<Node>) {
        if !self.is_placeholder(node) {
            with_stack(|| self.check_as(node, Extent::Whole));
        }
    }

    /// Checks `node` as what its name means. Of several meanings, the one that fits best counts.
    fn check_as(&mut self, node: &Arc<Node>, extent: Extent) {
        let meanings = self.vocabulary.meanings(node, self.build);
        if meanings.is_empty() {
            return self.unknown_task(node);
        }
        let is_reusable = meanings.iter().any(|(meaning, _)| match meaning {
            Meaning::Native(definition) => definition.plays::<dyn Reusable>(self.build),
            Meaning::Macro(_) => false,
            Meaning::Foreign | Meaning::Preset(_) => true,
        });
        self.check_stated(node, is_reusable);
        let start = self.report.findings.len();
        let attempts = meanings.into_iter().map(|(meaning, has_defaults)| {
            let extent = if has_defaults { Extent::Part } else { extent };
            match meaning {
                Meaning::Native(definition) => self.check_native_task(node, &definition, extent),
                Meaning::Macro(definition) => self.check_macro_call(node, &definition, extent),
                Meaning::Foreign => self.foreign(node),
                Meaning::Preset(_) => {}
            }
            self.report.findings.split_off(start)
        });
        let best =
            attempts.min_by_key(|it| it.iter().filter(|it| it.severity == Severity::Error).count());
        self.report.findings.extend(best.unwrap_or_default());
    }

    /// Checks the attributes in rant's own namespace.
    fn check_stated(&mut self, node: &Node, is_reusable: bool) {
        for fault in Stated::faults_in(node, is_reusable) {
            self.report.add(Severity::Warning, fault.located(&node.location));
        }
    }

    fn check_native_task(&mut self, node: &Arc<Node>, definition: &Definition, extent: Extent) {
        let Some(declaration) = definition.declaration() else { return };
        if self.has_mark(declaration, Mark::NeedsJdk) {
            self.report.needs_jdk.extend(native_name(definition, self.build).map(str::to_owned));
        }
        let (shape, start) = (Shape::of(definition, self.build), self.report.findings.len());
        match shape {
            Some(Shape::PresetDefinition) => {
                return node.children.iter().for_each(|preset| self.check_as(preset, Extent::Part));
            }
            Some(Shape::MacroDefinition | Shape::TemplateLoop) => {
                self.templates.push(Arc::clone(node));
                self.check_element(node, declaration);
                self.templates.pop();
            }
            _ if self.has_mark(declaration, Mark::ReadsOwnXml) => {
                self.check_attributes(node, declaration);
            }
            _ => self.check_element(node, declaration),
        }
        if shape == Some(Shape::TargetCall) {
            self.check_call(node);
        }
        if self.report.findings.len() > start {
            if declaration.body.is_none() {
                self.excuse_what_ant_runs(node, definition, start);
            }
            return;
        }
        // Only now, since a misspelt attribute is most likely the missing one.
        if extent == Extent::Whole && node.attribute("refid").is_none() {
            self.check_required(node, declaration);
        }
        match shape {
            Some(Shape::BuildfileCall) => self.note_call(node),
            None if self.templates.is_empty() => self.try_task(node),
            _ => {}
        }
    }

    /// Binds a task to hear its warnings. One that only sets properties runs, so that later tasks
    /// are seen with their values.
    fn try_task(&mut self, node: &Arc<Node>) {
        let Ok(Some(task)) = self.trial.bind_task(node) else { return };
        for warning in task.warnings(&self.trial) {
            self.report.add(Severity::Warning, warning.located(&node.location));
        }
        let effects = task.effects(&self.trial);
        if let Some((files, prefix)) = property_files(effects.iter()) {
            self.property_files.extend(files.into_iter().map(|file| (file, prefix.clone())));
        }
        if effects.iter().all(|it| matches!(it, Effect::SetsProperty(_))) {
            _ = task.run(&self.trial);
        }
    }

    fn has_mark(&self, declaration: &Declaration, mark: Mark) -> bool {
        self.build.registry().has_mark(declaration.type_id, mark)
    }

    /// Takes back the findings from `start` on that are about parts of `task` which would run as
    /// Ant's version of them, since that takes more than the native one.
    fn excuse_what_ant_runs(&mut self, task: &Arc<Node>, native: &Definition, start: usize) {
        let mut waiting = Vec::from_iter(self.build.configure(task, native));
        while let Some(element) = waiting.pop() {
            if element.definition().declaration().is_some() {
                waiting.extend(element.children().cloned());
                continue;
            }
            let is_about_it = |finding: &Finding| {
                let mut tags = tree::descendants(element.node()).map(|node| &node.location);
                finding.fault.pointer().is_some_and(|at| tags.any(|tag| lies_in(at, tag)))
            };
            let own = self.report.findings.split_off(start);
            self.report.findings.extend(own.into_iter().filter(|it| !is_about_it(it)));
            self.foreign(element.node());
        }
    }

    fn check_required(&mut self, node: &Node, declaration: &Declaration) {
        for required in declaration.attributes.iter().filter(|it| it.presence == Presence::Required)
        {
            if required.names.iter().all(|name| node.attribute(name).is_none()) {
                let message =
                    format!("<{}> needs the \"{}\" attribute", node.name, required.names[0]);
                self.error(fault(message, &node.location).with_help(required.help.to_owned()));
            }
        }
    }

    fn check_attributes(&mut self, node: &Arc<Node>, declaration: &Declaration) {
        self.note_gate(node);
        self.check_placeholders(node);
        for attribute in own_attributes(node) {
            let name = attribute.name.local();
            self.check_braces(attribute);
            if name.eq_ignore_ascii_case("refid")
                && self.has_mark(declaration, Mark::TestsReference)
            {
                continue;
            }
            if name.eq_ignore_ascii_case("refid") {
                self.check_value(&attribute.value, &attribute.location, ValueKind::Reference);
            } else if let Some(declared) = declaration.find_attribute(name) {
                self.check_value(&attribute.value, &attribute.location, declared.kind);
            } else if !declaration.is_open && !is_universal(name) {
                let error = declaration.unknown_attribute(node.name.written(), name);
                self.error(error.located(&attribute.location));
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
            self.error(fault(message, &node.location).with_help(help));
        }
        for child in &node.children {
            if declaration.body.is_none() {
                self.check_stated(child, false);
            }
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
        let found = self.build.definitions().nested(child, &roles);
        match found.map(|found| found.map(|(_, definition)| definition.declaration())) {
            Ok(Some(Some(declaration))) => self.check_element(child, declaration),
            Ok(Some(None)) => self.foreign(child),
            Err(error) if needs_java(&error) => self.foreign(child),
            _ if !roles.is_empty() && !self.vocabulary.own_meanings(child).is_empty() => {
                self.check_task(child)
            }
            _ => {
                let error = self.build.unknown_child(child, declaration, parent.name.written());
                let error = error.located(&child.name_location());
                if roles.is_empty() {
                    self.undefined_element(error)
                } else {
                    self.unknown(child, error)
                }
            }
        }
    }

    pub(super) fn foreign(&mut self, node: &Arc<Node>) {
        self.references.note_foreign(node);
        self.report.needs_ant.insert(node.name.to_string());
        self.report.unchecked.insert(node.name.to_string());
    }
}

pub(super) fn is_universal(name: &str) -> bool {
    UNIVERSAL.iter().any(|it| it.eq_ignore_ascii_case(name))
}

fn lies_in(inner: &Location, outer: &Location) -> bool {
    inner.file() == outer.file() && outer.span().contains(&inner.span().start)
}
