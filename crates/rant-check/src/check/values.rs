//! Values that cannot work, or that are legal but hardly meant.

use std::sync::Arc;

use rant_engine::{Location, Node, ValueKind, did_you_mean, own_attributes};
use rant_xml::Attribute;

use super::{Checker, Severity, fault};
use crate::tree;

const TRUE: [&str; 3] = ["true", "yes", "on"];
const FALSE: [&str; 3] = ["false", "no", "off"];

fn is_one_of(value: &str, words: &[&str]) -> bool {
    words.iter().any(|word| word.eq_ignore_ascii_case(value))
}

fn tests_of(node: &Node) -> impl Iterator<Item = &Attribute> {
    own_attributes(node).filter(|it| is_one_of(it.name.local(), &["if", "unless"]))
}

impl Checker<'_> {
    pub(super) fn check_value(&mut self, value: &str, at: &Location, kind: ValueKind) {
        match kind {
            ValueKind::Reference => self.references.note_use(value, at),
            _ if !tree::is_literal(value) || value.is_empty() => {}
            ValueKind::Choice(words) if !is_one_of(value, words) => {
                let help = did_you_mean(value, words)
                    .unwrap_or_else(|| format!("the values are: {}", words.join(", ")));
                let message = format!("{value} is not a legal value for this attribute");
                self.error(fault(message, at).with_help(help));
            }
            ValueKind::Boolean if !is_one_of(value, &TRUE) && !is_one_of(value, &FALSE) => {
                let help = "only `true`, `yes` and `on` are true".to_owned();
                self.report.add(
                    Severity::Warning,
                    fault(format_args!("\"{value}\" counts as false"), at).with_help(help),
                );
            }
            _ => {}
        }
    }

    /// Reports a `${` that no `}` follows.
    pub(super) fn check_braces(&mut self, attribute: &Attribute) {
        let after_last_brace = attribute.value.rsplit('}').next().unwrap_or_default();
        if after_last_brace.contains("${")
            && let Err(error) = self.build.expand_test(after_last_brace)
        {
            self.error(error.located(&attribute.location));
        }
    }

    pub(super) fn note_gate(&mut self, node: &Arc<Node>) {
        self.gated.extend(tests_of(node).next().map(|_| Arc::clone(node)));
    }

    /// Warns of `if="flag"` where the flag is `false`: that tests only whether it is set.
    pub(super) fn check_gates(&mut self) {
        for test in std::mem::take(&mut self.gated).iter().flat_map(|node| tests_of(node)) {
            let (keyword, name) = (test.name.local(), &test.value);
            // The value in a run of the default target, or else the one that another target gives.
            let value = self.trial.property(name).ok().flatten();
            if let Some(value) = value.filter(|value| is_one_of(value, &FALSE)) {
                let message = format!(
                    "{keyword}=\"{name}\" asks only whether {name} is set, and it is: to \"{value}\""
                );
                let help = format!("write {keyword}=\"${{{name}}}\" to test its value");
                self.report.add(Severity::Warning, fault(message, &test.location).with_help(help));
            }
        }
    }

    /// Warns of `@{name}` in a macro that has no such attribute, as it stays as written.
    pub(super) fn check_placeholders(&mut self, node: &Node) {
        if self.templates.is_empty() {
            return;
        }
        let parts = self.templates.iter().flat_map(|it| &it.children);
        let declared = parts
            .filter(|it| tree::is_named(it, &["attribute", "text"]))
            .filter_map(|it| it.attribute("name"));
        let known: Vec<&str> =
            declared.chain(self.templates.iter().filter_map(|it| it.attribute("param"))).collect();
        let attributes = node.attributes.iter().map(|it| (&*it.value, &it.location));
        for (text, at) in attributes.chain([(node.text.as_str(), &node.location)]) {
            for name in tree::placeholders(text, "@{")
                .filter(|it| tree::is_literal(it) && !is_one_of(it, &known))
            {
                let help = did_you_mean(name, &known)
                    .unwrap_or_else(|| "declare it with <attribute>".to_owned());
                let message =
                    format!("@{{{name}}} stays as written, as the macro has no such attribute");
                self.report.add(Severity::Warning, fault(message, at).with_help(help));
            }
        }
    }
}
