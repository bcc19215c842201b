//! The outline of a buildfile, from its text alone, and the search for a name in all of them.

use std::sync::Arc;

use rant_engine::{Location, Node};

use crate::text::Text;

const MOST_RESULTS: usize = 500;

#[derive(Clone, Copy)]
pub(crate) enum Sort {
    Target,
    Property,
    Element,
    Id,
    Import,
}

pub(crate) struct Heading {
    pub(crate) name: String,
    pub(crate) sort: Sort,
    pub(crate) detail: Option<String>,
    pub(crate) name_at: Location,
    pub(crate) whole: Location,
    pub(crate) children: Vec<Heading>,
}

pub(crate) fn outline(text: &Text) -> Vec<Heading> {
    text.root()
        .filter(|_| text.is_buildfile())
        .map(|root| headings_in(root, true))
        .unwrap_or_default()
}

fn headings_in(parent: &Node, is_project: bool) -> Vec<Heading> {
    let mut headings = Vec::new();
    for node in &parent.children {
        let (sort, naming, detail) = match node.name.local() {
            "target" | "extension-point" if is_project => {
                (Sort::Target, "name", node.attribute("description"))
            }
            "macrodef" | "presetdef" | "taskdef" | "typedef" | "scriptdef" => {
                (Sort::Element, "name", node.attribute("description"))
            }
            "import" | "include" if is_project => (Sort::Import, "file", None),
            "property" if is_project || parent.name.local() == "target" => {
                (Sort::Property, "name", node.attribute("value").or(node.attribute("location")))
            }
            _ if node.attribute("id").is_some() => (Sort::Id, "id", Some(node.name.written())),
            _ => (Sort::Property, "property", None),
        };
        let children = headings_in(node, false);
        let name = node
            .attributes
            .iter()
            .find(|it| it.name.written() == naming && !it.value.trim().is_empty());
        // A condition such as `<isset>` only reads its property.
        match name.filter(|_| naming != "property" || is_project || parent.name.local() == "target")
        {
            Some(name) => headings.push(Heading {
                name: name.value.to_string(),
                sort,
                detail: detail.map(str::to_owned),
                name_at: name.value_location().unwrap_or_else(|| node.location.clone()),
                whole: Location::new(node.location.source(), node.extent()),
                children,
            }),
            None => headings.extend(children),
        }
    }
    headings
}

/// The headings whose names have the letters of `query` in that order, the shortest first.
pub(crate) fn search(query: &str, buildfiles: &[Arc<Text>]) -> Vec<Heading> {
    let query = query.to_lowercase();
    let mut waiting: Vec<_> = buildfiles.iter().flat_map(|it| outline(it)).collect();
    let mut found = Vec::new();
    while let Some(mut heading) = waiting.pop() {
        waiting.append(&mut heading.children);
        let mut letters = heading.name.chars().flat_map(char::to_lowercase);
        if query.chars().all(|wanted| letters.any(|it| it == wanted)) {
            found.push(heading);
        }
    }
    found.sort_by(|a, b| (a.name.len(), &a.name).cmp(&(b.name.len(), &b.name)));
    found.truncate(MOST_RESULTS);
    found
}
