//! Elements that nothing is known to define.

use std::collections::HashMap;
use std::sync::Arc;

use rant_engine::{Error, Node, component_name};
use strsim::osa_distance;

use super::speller::Speller;
use super::{Checker, Severity, fault};

/// The starts of the names that NetBeans defines for the builds that it runs.
const OF_NETBEANS: [&str; 8] = [
    "nbbrowse",
    "nbdeploy",
    "nbjpda",
    "nbprofile",
    "nbstart",
    "nbundeploy",
    "nbverify",
    "startprofiler",
];

/// What is worth finding out only once.
#[derive(Default)]
pub(super) struct Unknowns {
    /// By namespace.
    spellers: HashMap<String, Speller>,
    /// Whether each file speaks of NetBeans, which defines tasks of its own.
    for_netbeans: HashMap<String, bool>,
}

impl Unknowns {
    fn is_for_netbeans(&mut self, node: &Node) -> bool {
        let known = self.for_netbeans.entry(node.location.file().to_owned());
        *known.or_insert_with(|| node.location.source().text().contains("netbeans."))
    }
}

impl Checker<'_> {
    pub(super) fn unknown_task(&mut self, node: &Arc<Node>) {
        let speller = self.unknowns.spellers.entry(node.name.namespace().to_owned()).or_default();
        let help =
            speller.suggest(node.name.local(), || self.vocabulary.names_beside(node, self.build));
        let message =
            format!("Problem: failed to create task or type {}", component_name(&node.name));
        self.unknown(node, fault(message, &node.name_location()).with_help(help));
    }

    /// Reports an element in a place where a library could have defined it.
    pub(super) fn unknown(&mut self, node: &Arc<Node>, error: Error) {
        let name = node.name.local();
        let meant =
            error.help().and_then(|it| it.strip_prefix("did you mean `")?.split('`').next());
        // Among many names some are alike by chance, as Tomcat's `jasper` and `mapper` are.
        let is_slip =
            meant.is_some_and(|it| osa_distance(&name.to_lowercase(), &it.to_lowercase()) <= 1);
        let is_of_netbeans = OF_NETBEANS.iter().any(|it| name.starts_with(it));
        let excuse = match (is_slip, self.vocabulary.may_define(node)) {
            (true, true) => return self.report.add(Severity::Warning, error),
            (false, true) if !is_of_netbeans => "a library that could not be read may define it",
            (false, _) if is_of_netbeans || self.unknowns.is_for_netbeans(node) => {
                "NetBeans may define it, when it runs the build itself"
            }
            _ => return self.undefined_element(error),
        };
        if !self.report.needs_ant.contains(&node.name.to_string()) {
            let message = format!("<{}> could not be checked: {excuse}", node.name);
            self.report.add(Severity::Note, fault(message, &node.name_location()));
        }
        self.foreign(node);
    }

    pub(super) fn undefined_element(&mut self, error: Error) {
        let general = "no <taskdef>, <macrodef> or <presetdef> defines it";
        let help = error.help().unwrap_or(general).to_owned();
        self.undefined(error.with_help(help));
    }
}
