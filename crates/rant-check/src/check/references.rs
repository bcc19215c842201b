//! References that nothing defines.

use std::collections::HashSet;
use std::sync::Arc;

use rant_engine::{Location, Node};

use super::speller::Speller;
use super::{Checker, Severity, fault};
use crate::tree;

#[derive(Default)]
pub(super) struct References {
    uses: Vec<(String, Location)>,
    /// Every attribute value of Java elements: Ivy's `pathid` and its like define references.
    foreign_words: HashSet<Arc<str>>,
    /// The ids that this project or a calling one may define, as written.
    ids: HashSet<String>,
}

impl References {
    /// For a project that may be given the references of its caller.
    pub(super) fn inheriting(caller: Option<&Self>) -> Self {
        let Some(Self { foreign_words, ids, .. }) = caller else { return Self::default() };
        Self { uses: Vec::new(), foreign_words: foreign_words.clone(), ids: ids.clone() }
    }

    pub(super) fn note_use(&mut self, id: &str, at: &Location) {
        if tree::is_literal(id) {
            self.uses.push((id.to_owned(), at.clone()));
        }
    }

    pub(super) fn note_foreign(&mut self, element: &Arc<Node>) {
        let attributes = tree::descendants(element).flat_map(|node| &node.attributes);
        self.foreign_words.extend(attributes.map(|it| Arc::clone(&it.value)));
    }
}

impl Checker<'_> {
    pub(super) fn check_references(&mut self, tasks: &[&Arc<Node>]) {
        let References { mut uses, foreign_words, mut ids } = std::mem::take(&mut self.references);
        let (project, known) = (self.build.project(), self.build.references().ids());
        ids.extend(known.iter().map(|id| &**id).chain(project.name()).map(str::to_owned));
        for node in tasks.iter().flat_map(|task| tree::descendants(task)) {
            ids.extend(
                ["id", "torefid"].iter().filter_map(|it| node.attribute(it)).map(str::to_owned),
            );
            let attributes = node.attributes.iter().map(|it| (&*it.value, &it.location));
            for (text, at) in attributes.chain([(node.text.as_str(), &node.location)]) {
                let named = tree::placeholders(text, "${").filter(|name| tree::is_literal(name));
                let named = named.filter_map(|name| name.strip_prefix("ant.refid:"));
                uses.extend(named.map(|id| (id.to_owned(), at.clone())));
            }
        }
        let patterns: Vec<&String> = ids.iter().filter(|id| !tree::is_literal(id)).collect();
        let mut speller = Speller::default();
        for (id, at) in uses {
            if ids.contains(&*id)
                || foreign_words.contains(&*id)
                || id.starts_with("ant.")
                || patterns.iter().any(|it| tree::may_become(it, &id))
            {
                continue;
            }
            let error = fault(format_args!("Reference {id} not found."), &at);
            match speller.suggest(&id, || &ids) {
                Some(help) => self.undefined(error.with_help(help)),
                None if foreign_words.is_empty() => {
                    self.undefined(error.with_help(format!("no element has id=\"{id}\"")));
                }
                None => {
                    let help =
                        format!("no element has id=\"{id}\", though a Java task may define it");
                    self.report.add(Severity::Note, error.with_help(help));
                }
            }
        }
        self.references = References { uses: Vec::new(), foreign_words, ids };
    }
}
