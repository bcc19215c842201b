//! The list of a project's records: where each task stands, and in which order they ran.

use std::collections::{BTreeMap, BTreeSet};

use rant_engine::{Context, Node, with_stack};
use serde::{Deserialize, Serialize};

/// How many different orders of tasks are kept: one for each way in which the project is built.
const ORDERS: usize = 16;

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Index {
    /// The tasks, by the names of their records.
    pub(crate) tasks: BTreeMap<String, Entry>,
    orders: Vec<Vec<String>>,
    /// The outputs that were removed as stale. Their copies may still have to follow.
    pub(crate) stale: BTreeSet<String>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Entry {
    pub(crate) place: Place,
    /// The file or folder that the task writes.
    pub(crate) destination: String,
    /// The start tags of its element and of those inside, as they are written.
    tags: Vec<String>,
}

/// A target, and the file that one of its tasks stands in.
#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Place {
    pub(crate) buildfile: String,
    pub(crate) target: String,
    file: String,
}

impl Place {
    pub(crate) fn of(task: &Node, build: &Context) -> Self {
        Self {
            buildfile: build
                .project()
                .file()
                .map(|it| it.display().to_string())
                .unwrap_or_default(),
            target: build.target().map(|it| it.name().to_owned()).unwrap_or_default(),
            file: task.location.file().to_owned(),
        }
    }
}

impl Entry {
    pub(crate) fn new(task: &Node, destination: String, build: &Context) -> Self {
        let mut tags = Vec::new();
        add_tags(task, task.location.file(), &mut tags);
        Self { place: Place::of(task, build), destination, tags }
    }

    /// Whether the task is still written as it was, in a file that has this text.
    pub(crate) fn stands_in(&self, text: &str) -> bool {
        self.tags.iter().all(|tag| text.contains(tag))
    }
}

fn add_tags(node: &Node, file: &str, tags: &mut Vec<String>) {
    let at = &node.location;
    tags.extend(at.source().text().get(at.span()).filter(|_| at.file() == file).map(str::to_owned));
    node.children.iter().for_each(|child| with_stack(|| add_tags(child, file, tags)));
}

impl Index {
    /// The tasks that have run after `task` in one build, and never before it.
    pub(crate) fn followers(&self, task: &str) -> Vec<(&String, &Entry)> {
        let splits: Vec<_> = (self.orders.iter())
            .filter_map(|order| Some(order.split_at(order.iter().position(|it| it == task)?)))
            .collect();
        let later = splits.iter().flat_map(|(_, from)| &from[1..]);
        let only_later = later.filter(|it| !splits.iter().any(|(before, _)| before.contains(it)));
        only_later.filter_map(|it| self.tasks.get_key_value(it)).collect()
    }

    /// Remembers the order of a build's tasks, unless a known one has them so.
    pub(crate) fn add_order(&mut self, order: Vec<String>) {
        let is_part = |part: &[String], whole: &[String]| {
            let mut rest = whole.iter();
            part.iter().all(|task| rest.any(|it| it == task))
        };
        if order.len() > 1 && !self.orders.iter().any(|known| is_part(&order, known)) {
            self.orders.retain(|known| !is_part(known, &order));
            self.orders.insert(0, order);
            self.orders.truncate(ORDERS);
        }
    }
}
