//! What the tasks of a branch that was not taken would have done.

use std::sync::Arc;

use rant_engine::{Context, Effect, Node};

use crate::tree;

/// The effects that `tasks` state, as far as they can be bound now. Nothing runs.
pub(super) fn effects_of(tasks: &[Arc<Node>], build: &Context) -> Vec<Effect> {
    let copy = build.detached();
    let of_task = |node: &Arc<Node>| match copy.bind_task(node) {
        // The tasks of a macro are not among those that are written here.
        Ok(Some(task)) if task.element().definition().declaration().is_some() => {
            task.effects(&copy).iter().cloned().collect()
        }
        Ok(None) => Vec::from_iter(node.attribute("id").map(|id| Effect::SetsReference(id.into()))),
        Ok(Some(_)) | Err(_) => vec![Effect::Unknown],
    };
    tree::tasks_in(tasks, build).into_iter().flat_map(of_task).collect()
}
