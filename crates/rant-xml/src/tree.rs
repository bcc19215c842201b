//! Grows the tree as tags open and close, and keeps track of namespaces.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::{Fault, MAX_DEPTH, Node};

#[derive(Default)]
pub(crate) struct Tree {
    /// Each open element, with the number of namespace bindings outside it.
    open: Vec<(Node, usize)>,
    namespaces: BTreeMap<String, Arc<str>>,
    /// Each prefix that an open element binds, with what it stood for before.
    bindings: Vec<(String, Option<Arc<str>>)>,
    pub(crate) root: Option<Arc<Node>>,
}

impl Tree {
    pub(crate) fn depth(&self) -> usize {
        self.open.len()
    }

    pub(crate) fn binding_count(&self) -> usize {
        self.bindings.len()
    }

    pub(crate) fn bind(&mut self, prefix: &str, uri: &str) {
        let outer = self.namespaces.insert(prefix.to_owned(), uri.into());
        self.bindings.push((prefix.to_owned(), outer));
    }

    pub(crate) fn namespace(&self, prefix: &str) -> Option<Arc<str>> {
        match self.namespaces.get(prefix) {
            Some(uri) => Some(Arc::clone(uri)),
            None => (prefix == "xml").then(|| "http://www.w3.org/XML/1998/namespace".into()),
        }
    }

    pub(crate) fn open(&mut self, node: Node, outer_bindings: usize) -> Result<(), Fault> {
        if self.root.is_some() {
            return Err(Fault::MarkupAfterRoot);
        }
        if self.depth() >= MAX_DEPTH {
            return Err(Fault::TooDeep);
        }
        self.open.push((node, outer_bindings));
        Ok(())
    }

    /// How many elements lie around the innermost open one that is written as `name`.
    pub(crate) fn depth_of(&self, name: &str) -> Option<usize> {
        self.open.iter().rposition(|(node, _)| node.name.written() == name)
    }

    pub(crate) fn innermost(&mut self) -> Option<&mut Node> {
        self.open.last_mut().map(|(node, _)| node)
    }

    pub(crate) fn close(&mut self, end: usize) {
        let Some((mut node, outer_bindings)) = self.open.pop() else { return };
        node.end = end;
        for (prefix, outer) in self.bindings.drain(outer_bindings..).rev() {
            match outer {
                Some(uri) => self.namespaces.insert(prefix, uri),
                None => self.namespaces.remove(&prefix),
            };
        }
        match self.innermost() {
            Some(parent) => parent.children.push(Arc::new(node)),
            None => self.root = Some(Arc::new(node)),
        }
    }

    pub(crate) fn text(&mut self, text: &str) -> Result<(), Fault> {
        let after_root = self.root.is_some();
        match self.innermost() {
            Some(node) => node.text.push_str(text),
            None if text.trim_ascii().is_empty() => {}
            None if after_root => return Err(Fault::TextAfterRoot),
            None => return Err(Fault::TextBeforeRoot),
        }
        Ok(())
    }
}
