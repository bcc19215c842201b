//! Small questions about elements as they are written.

use std::iter;
use std::sync::Arc;

use rant_engine::{Node, Target, Targets};

/// `root`, then all that lies inside it, in the order written.
pub(crate) fn descendants(root: &Arc<Node>) -> impl Iterator<Item = &Arc<Node>> {
    descendants_where(root, |_| true)
}

/// Like [`descendants`], without the children that `enter` refuses, and what lies inside them.
pub(crate) fn descendants_where(
    root: &Arc<Node>,
    enter: fn(&Node) -> bool,
) -> impl Iterator<Item = &Arc<Node>> {
    let mut waiting = vec![root];
    iter::from_fn(move || {
        let node = waiting.pop()?;
        waiting.extend(node.children.iter().rev().filter(|child| enter(child)));
        Some(node)
    })
}

/// Whether `node` has one of `names`, in any letter case and namespace.
pub(crate) fn is_named(node: &Node, names: &[&str]) -> bool {
    names.iter().any(|name| node.name.local().eq_ignore_ascii_case(name))
}

/// Whether `node` is a list of tasks inside a task.
pub(crate) fn is_block(node: &Node) -> bool {
    const BLOCKS: [&str; 9] =
        ["sequential", "parallel", "then", "else", "try", "catch", "finally", "case", "default"];
    is_named(node, &BLOCKS)
}

/// The names in `text` that stand between `opening` and `}`. A doubled sign escapes itself.
pub(crate) fn placeholders<'a>(text: &'a str, opening: &'a str) -> impl Iterator<Item = &'a str> {
    text.match_indices(opening).filter_map(move |(at, _)| {
        let signs =
            text[..at].bytes().rev().take_while(|it| opening.as_bytes().first() == Some(it));
        let (name, _) = text[at + opening.len()..].split_once('}')?;
        (signs.count() % 2 == 0).then_some(name)
    })
}

/// Whether `text` means the same in every run.
pub(crate) fn is_literal(text: &str) -> bool {
    !text.contains("${") && !text.contains("@{")
}

/// The targets, without the second name that `<import>` gives each.
pub(crate) fn distinct(targets: &Targets) -> Vec<Arc<Target>> {
    let is_alias = |target: &Target| {
        let written = target.node().attribute("name");
        let twin = written.and_then(|name| targets.get(name));
        written != Some(target.name()) && twin.is_some_and(|it| it.location() == target.location())
    };
    targets.iter().filter(|target| !is_alias(target)).cloned().collect()
}
