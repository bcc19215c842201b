//! `<augment>`: adds to an element that has an id.

use std::sync::Arc;

use rant_engine::{
    Body, Context, Effects, Element, Node, Reference, Result, Task, bail, with_stack,
};

/// Adds its attributes and children to the element with an id.
#[derive(Element)]
#[element(open)]
pub(super) struct Augment {
    /// The id.
    #[element(missing = "augment attribute 'id' unset")]
    id: String,
    /// Children that the element takes.
    #[element(body)]
    _children: Body,
    #[element(node)]
    node: Arc<Node>,
}

impl Task for Augment {
    fn effects(&self, build: &Context) -> Effects {
        ids_inside(&self.node, build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let id = &self.id;
        let Some(reference) = build.references().find(id) else {
            bail!("Unknown reference \"{id}\"")
        };
        let augmented =
            build.augment(&reference, &self.node, &format!("augmented reference \"{id}\""))?;
        build.references().add(id, Reference::new(Arc::new(augmented)));
        Ok(())
    }
}

/// The ids that `node` and the elements inside it define.
fn ids_inside(node: &Node, build: &Context) -> Effects {
    let id = node.attribute("id").and_then(|id| build.expand_test(id).ok());
    let inner = node.children.iter().map(|child| with_stack(|| ids_inside(child, build)));
    inner.fold(Effects::none().sets_reference(id.as_deref()), Effects::and)
}
