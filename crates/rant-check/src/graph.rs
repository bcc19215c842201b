//! The targets as a picture.

use std::collections::{HashMap, HashSet};
use std::fmt::Write;
use std::path::Path;
use std::sync::Arc;

use rant_engine::{Result, Target};

use crate::shape::Shape;
use crate::{Doubt, Inquiry, tree};

/// Targets, with an arrow to each dependency and a dashed one for each `<antcall>`.
#[non_exhaustive]
pub struct Graph {
    name: String,
    default: Option<String>,
    nodes: Vec<String>,
    /// From, to, and whether it is a call.
    edges: Vec<(usize, usize, bool)>,
    /// The withheld tasks that might bring further targets.
    pub doubts: Vec<Doubt>,
}

impl Inquiry {
    /// The graph of `roots` and all that they need, or else of every target.
    pub fn graph(self, file: &Path, roots: &[String]) -> Result<Graph> {
        let project = Arc::clone(self.build.project());
        let listing = self.list(file)?;
        let targets = project.targets();
        if let Some(unknown) = roots.iter().find(|root| targets.get(root).is_none()) {
            targets.order(std::slice::from_ref(unknown), project.name())?;
        }
        let all = listing.targets.iter().map(|target| target.name().to_owned());
        let mut nodes: Vec<String> = if roots.is_empty() { all.collect() } else { roots.to_vec() };
        let mut numbers: HashMap<String, usize> = nodes.iter().cloned().zip(0..).collect();
        let (mut edges, mut from) = (Vec::new(), 0);
        while let Some(name) = nodes.get(from) {
            for (needed, is_call) in targets.get(name).map(|it| arrows(it)).unwrap_or_default() {
                let to = *numbers.entry(needed.to_owned()).or_insert(nodes.len());
                if to == nodes.len() {
                    nodes.push(needed.to_owned());
                }
                edges.push((from, to, is_call));
            }
            from += 1;
        }
        let name = listing.name.unwrap_or_else(|| "build".to_owned());
        Ok(Graph { name, default: listing.default, nodes, edges, doubts: listing.doubts })
    }
}

fn arrows(target: &Target) -> Vec<(&str, bool)> {
    let calls =
        tree::descendants(target.node()).filter(|it| Shape::of_node(it) == Some(Shape::TargetCall));
    let called =
        calls.filter_map(|call| call.attribute("target")).filter(|it| tree::is_literal(it));
    let depends = target.depends().iter().map(|name| (name.as_str(), false));
    let mut seen = HashSet::new();
    depends.chain(called.map(|name| (name, true))).filter(|&arrow| seen.insert(arrow)).collect()
}

impl Graph {
    /// In the language of Graphviz.
    pub fn to_dot(&self) -> String {
        let quoted =
            |name: &str| format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\""));
        let mut text = format!("digraph {} {{\n", quoted(&self.name));
        text += "  rankdir=LR;\n  node [shape=box, style=rounded];\n";
        for name in &self.nodes {
            let style = if self.default.as_ref() == Some(name) { " [penwidth=3]" } else { "" };
            let _ = writeln!(text, "  {}{style};", quoted(name));
        }
        for &(from, to, is_call) in &self.edges {
            let style = if is_call { " [style=dashed]" } else { "" };
            let _ = writeln!(
                text,
                "  {} -> {}{style};",
                quoted(&self.nodes[from]),
                quoted(&self.nodes[to])
            );
        }
        text + "}"
    }

    /// As a Mermaid flowchart, which GitHub and GitLab draw inside Markdown.
    pub fn to_mermaid(&self) -> String {
        let escaped = |c: char| match c {
            '"' | '#' | '&' | '<' | '>' | '`' | '\n' => format!("#{};", u32::from(c)),
            _ => c.to_string(),
        };
        let mut text = "flowchart LR".to_owned();
        for (number, name) in self.nodes.iter().enumerate() {
            let _ = write!(
                text,
                "\n  t{number}(\"{}\")",
                name.chars().map(escaped).collect::<String>()
            );
            if self.default.as_ref() == Some(name) {
                let _ = write!(text, "\n  style t{number} stroke-width:3px");
            }
        }
        for &(from, to, is_call) in &self.edges {
            let _ = write!(text, "\n  t{from} {} t{to}", if is_call { "-.->" } else { "-->" });
        }
        text
    }
}
