//! Missing targets and cycles.

use std::collections::{HashMap, HashSet, VecDeque};
use std::sync::Arc;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use rant_engine::{Error, Location, Node, Target};

use super::{Checker, fault};
use crate::tree;

impl Checker<'_> {
    pub(super) fn check_targets(&mut self, distinct: &[Arc<Target>], root: Option<&Arc<Node>>) {
        if let Some(default) = self.build.project().default_target() {
            let written =
                root.and_then(|it| it.attributes.iter().find(|it| it.name.written() == "default"));
            self.require_target(
                default,
                "It is the default target.",
                written.map(|it| &it.location),
            );
        }
        for target in distinct {
            let used = format!("It is used from target \"{}\".", target.name());
            for name in target.depends() {
                self.require_target(name, &used, Some(&target.dependency_location(name)));
            }
            self.note_gate(target.node());
        }
        self.check_cycles();
    }

    /// Checks the targets that a task such as `<antcall>` names.
    pub(super) fn check_call(&mut self, call: &Node) {
        let nested = call.children.iter().filter(|it| tree::is_named(it, &["target"]));
        let named = nested.map(|child| (&**child, "name")).chain([(call, "target")]);
        for (node, attribute) in named {
            let found =
                node.attributes.iter().find(|it| it.name.local().eq_ignore_ascii_case(attribute));
            if let Some(name) = found.filter(|it| tree::is_literal(&it.value)) {
                let used = format!("It is called by <{}>.", call.name);
                self.require_target(&name.value, &used, Some(&name.location));
            }
        }
    }

    fn require_target(&mut self, name: &str, used: &str, at: Option<&Location>) {
        let project = self.build.project();
        let targets = project.targets();
        if targets.get(name).is_none() {
            let project = project.name().unwrap_or("null");
            let help = self
                .target_speller
                .suggest(name, || targets.iter().map(|it| it.name()))
                .unwrap_or_else(|| "define it, or import the file that does".to_owned());
            let message =
                format!("Target \"{name}\" does not exist in the project \"{project}\". {used}");
            let error = at.map_or_else(|| Error::new(&message), |at| fault(&message, at));
            self.undefined(error.with_help(help));
        }
    }

    /// Reports one cycle of each group of targets that depend on one another.
    fn check_cycles(&mut self) {
        let targets = self.build.project().targets();
        let mut graph = DiGraph::<&Target, ()>::new();
        let nodes: HashMap<_, _> =
            targets.iter().map(|it| (it.name(), graph.add_node(it))).collect();
        for target in targets.iter() {
            for &needed in target.depends().iter().filter_map(|name| nodes.get(name.as_str())) {
                graph.add_edge(nodes[target.name()], needed, ());
            }
        }
        for group in kosaraju_scc(&graph) {
            let Some(&first) = group.iter().min() else { continue };
            if group.len() == 1 && !graph.contains_edge(first, first) {
                continue;
            }
            let ring = ring_from(first, &group.into_iter().collect(), &graph);
            let names: Vec<&str> = ring.iter().map(|&node| graph[node].name()).collect();
            let (closer, name) = (graph[ring[1]], names[0]);
            let help = format!("`{}` depends on `{name}`, which needs it first", closer.name());
            let message = format!("Circular dependency: {}", names.join(" <- "));
            self.error(fault(message, &closer.dependency_location(name)).with_help(help));
        }
    }
}

/// The shortest way from `start` back to it through `group`, backwards, with `start` at both ends.
fn ring_from(
    start: NodeIndex,
    group: &HashSet<NodeIndex>,
    graph: &DiGraph<&Target, ()>,
) -> Vec<NodeIndex> {
    let (mut came_from, mut waiting) = (HashMap::new(), VecDeque::from([start]));
    while let Some(node) = waiting.pop_front().filter(|_| !came_from.contains_key(&start)) {
        for next in graph.neighbors(node).filter(|next| group.contains(next)) {
            came_from.entry(next).or_insert_with(|| {
                waiting.push_back(next);
                node
            });
        }
    }
    let step_back = |node: &NodeIndex| came_from.get(node).copied().filter(|&it| it != start);
    std::iter::successors(Some(start), step_back).chain([start]).collect()
}
