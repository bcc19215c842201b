//! Small questions about elements as they are written.

use std::iter;
use std::sync::Arc;

use rant_engine::{Context, Node, Target, Targets, component_name};

/// `root`, then all that lies inside it, in the order written.
pub fn descendants(root: &Arc<Node>) -> impl Iterator<Item = &Arc<Node>> {
    let mut waiting = vec![root];
    iter::from_fn(move || {
        let node = waiting.pop()?;
        waiting.extend(node.children.iter().rev());
        Some(node)
    })
}

/// Whether `node` has one of `names`, in any letter case and namespace.
pub(crate) fn is_named(node: &Node, names: &[&str]) -> bool {
    names.iter().any(|name| node.name.local().eq_ignore_ascii_case(name))
}

/// Those of `tasks` and of the elements inside them that stand where a task does.
pub(crate) fn tasks_in<'a>(tasks: &'a [Arc<Node>], build: &Context) -> Vec<&'a Arc<Node>> {
    let mut found = Vec::new();
    // An element with the declaration that its parent gives it, or with none if it is a task.
    let mut waiting: Vec<_> = tasks.iter().rev().map(|task| (task, None)).collect();
    while let Some((node, declared)) = waiting.pop() {
        if declared.is_none() {
            found.push(node);
        }
        let of_task = || build.definitions().find(&component_name(&node.name))?.declaration();
        let Some(declaration) = declared.or_else(of_task) else { continue };
        for child in node.children.iter().rev() {
            match declaration.find_child(child.name.local()) {
                Some(named) => waiting.push((child, Some((named.declaration)()))),
                None if declaration.body.is_some() => waiting.push((child, None)),
                None => {}
            }
        }
    }
    found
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
pub fn is_literal(text: &str) -> bool {
    !text.contains("${") && !text.contains("@{")
}

/// Whether `written` could be `name`, once its properties and macro attributes are filled in.
pub fn may_become(written: &str, name: &str) -> bool {
    match (written.find(['$', '@']), written.rfind('}')) {
        (Some(start), Some(end)) => {
            name.starts_with(&written[..start]) && name.ends_with(&written[end + 1..])
        }
        _ => written == name,
    }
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
