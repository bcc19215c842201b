//! `<augment>`: adds to an element that has an id.

use std::sync::Arc;

use rant_engine::{Body, Context, Element, Node, Reference, Result, Task, bail};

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
    fn run(&self, build: &Context) -> Result<()> {
        let id = &self.id;
        let Some(reference) = build.find_reference(id) else { bail!("Unknown reference \"{id}\"") };
        let augmented =
            build.augment(&reference, &self.node, &format!("augmented reference \"{id}\""))?;
        build.add_reference(id, Reference::new(Arc::new(augmented)));
        Ok(())
    }
}
