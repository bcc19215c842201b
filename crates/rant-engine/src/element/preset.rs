//! The defaults that `<presetdef>` gives an element.

use std::sync::{Arc, Weak};

use crate::{Node, Project, with_stack};

#[derive(Clone)]
pub(crate) struct Preset {
    pub(super) node: Arc<Node>,
    /// The project that defined each child. A preset of a preset may have several.
    defined_in: Vec<Weak<Project>>,
}

impl Preset {
    /// The defaults of `node`, after those of `base`.
    pub(super) fn new(node: &Arc<Node>, base: Option<&Self>) -> Self {
        match base {
            Some(base) => Self { node: base.apply(node), defined_in: base.defined_in.clone() },
            None => Self { node: Arc::clone(node), defined_in: Vec::new() },
        }
    }

    /// Gives the children that have no project yet to `project`.
    pub(super) fn define_in(&mut self, project: &Arc<Project>) {
        self.defined_in.resize(self.node.children.len(), Arc::downgrade(project));
    }

    /// `node`, completed with the defaults.
    pub(super) fn apply(&self, node: &Node) -> Arc<Node> {
        let mut merged = node.clone();
        let defaults = self.node.attributes.iter();
        let defaults = defaults.filter(|it| node.attribute(it.name.written()).is_none());
        merged.attributes.splice(0..0, defaults.cloned());
        merged.children.splice(0..0, self.node.children.iter().cloned());
        if node.text.trim_ascii().is_empty() && !self.node.text.is_empty() {
            merged.text.clone_from(&self.node.text);
        }
        Arc::new(merged)
    }

    /// Whether some child was defined in another project than `project`.
    pub(crate) fn is_inherited_by(&self, project: &Arc<Project>) -> bool {
        self.defined_in.iter().any(|it| it.as_ptr() != Arc::as_ptr(project))
    }

    /// The project that defined `task`, if that is written inside this preset.
    pub(crate) fn project_of(&self, task: &Arc<Node>) -> Option<Arc<Project>> {
        let mut children = self.node.children.iter().zip(&self.defined_in);
        children.find(|(child, _)| holds(child, task))?.1.upgrade()
    }
}

fn holds(tree: &Arc<Node>, node: &Arc<Node>) -> bool {
    Arc::ptr_eq(tree, node) || with_stack(|| tree.children.iter().any(|it| holds(it, node)))
}
