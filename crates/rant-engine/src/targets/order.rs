//! The order in which targets run: depth first, along `depends`. Nothing here recurses.

use std::sync::Arc;

use petgraph::algo::toposort;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::DfsPostOrder;

use super::{Target, Targets};
use crate::problem::Problem;
use crate::{Error, Result, did_you_mean, java_order};

/// Node `i` is target `i`, with an edge to each of its dependencies.
#[derive(Clone)]
pub(super) struct Graph {
    edges: DiGraph<(), ()>,
    /// Whether there is neither a cycle nor a missing dependency.
    is_sound: bool,
}

impl Graph {
    fn new(targets: &Targets) -> Self {
        let mut edges = DiGraph::with_capacity(targets.all.len(), targets.all.len());
        let nodes: Vec<NodeIndex> = targets.iter().map(|_| edges.add_node(())).collect();
        let mut is_whole = true;
        for (target, &node) in targets.iter().zip(&nodes) {
            for dependency in target.depends() {
                match targets.index.get(dependency.as_str()) {
                    Some(&at) => drop(edges.add_edge(node, nodes[at], ())),
                    None => is_whole = false,
                }
            }
        }
        Self { is_sound: is_whole && toposort(&edges, None).is_ok(), edges }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    NotYet,
    Open,
    Done,
}

impl Targets {
    /// What must run for `roots`, each target once. As in Ant, a cycle or a missing dependency
    /// anywhere is an error; `project` is the name that errors give.
    pub fn order(&self, roots: &[String], project: Option<&str>) -> Result<Vec<Arc<Target>>> {
        let project = project.unwrap_or("null");
        let position = |name: &String| {
            let unknown = || {
                Error::from(Problem::UnknownTarget { name, project }).with_help(self.advice(name))
            };
            self.index.get(name.as_str()).copied().ok_or_else(unknown)
        };
        let roots = roots.iter().map(position).collect::<Result<Vec<_>>>()?;
        let graph = self.graph.get_or_init(|| Graph::new(self));
        if !graph.is_sound {
            self.first_fault(&roots, project)?;
        }
        let (mut order, mut walk) = (Vec::new(), DfsPostOrder::empty(&graph.edges));
        for root in roots {
            walk.move_to(NodeIndex::new(root));
            while let Some(node) = walk.next(&graph.edges) {
                order.push(Arc::clone(&self.all[node.index()]));
            }
        }
        Ok(order)
    }

    /// Walks the targets in the order that Ant does, to name the fault that Ant names.
    fn first_fault(&self, roots: &[usize], project: &str) -> Result<()> {
        let mut others: Vec<(usize, &str)> = self.iter().map(|it| it.name()).enumerate().collect();
        java_order::as_hashtable(&mut others, |(_, name)| name);
        let mut visits = vec![Visit::NotYet; self.all.len()];
        for start in roots.iter().copied().chain(others.iter().map(|&(at, _)| at)) {
            let mut path = vec![(start, self.all[start].depends().iter())];
            while let Some((at, dependencies)) = path.last_mut() {
                let (at, user) = (*at, &self.all[*at]);
                visits[at] = Visit::Open;
                let Some(name) = dependencies.next() else {
                    visits[at] = Visit::Done;
                    path.pop();
                    continue;
                };
                let Some(&next) = self.index.get(name.as_str()) else {
                    let problem = Problem::UnknownDependency { name, project, user: user.name() };
                    return Err(problem
                        .about(&user.dependency_location(name))
                        .with_help(self.advice(name)));
                };
                match visits[next] {
                    Visit::NotYet => path.push((next, self.all[next].depends().iter())),
                    Visit::Open => {
                        let back =
                            path.iter().rev().map(|&(at, _)| at).take_while(|&at| at != next);
                        let ring = [next].into_iter().chain(back).chain([next]);
                        let problem = Problem::Cycle(ring.map(|at| self.all[at].name()).collect());
                        return Err(problem.about(&user.dependency_location(name)));
                    }
                    Visit::Done => {}
                }
            }
        }
        Ok(())
    }

    fn advice(&self, unknown: &str) -> String {
        did_you_mean(unknown, self.iter().map(|it| it.name()))
            .unwrap_or_else(|| "`rant -p -v` lists the targets".to_owned())
    }
}
