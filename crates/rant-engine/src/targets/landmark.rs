//! What the `id` of a `<target>` or `<project>` refers to.

use std::sync::Arc;

use crate::{
    Binder, Context, Definition, DynamicElement, Node, Played, Printable, Result, RoleId, Usage,
};

/// A part of a buildfile that is neither task nor data. It shows as its name.
struct Landmark(String);

impl Context {
    /// Makes the `id` of a target or project a reference.
    pub(crate) fn identify(&self, node: &Arc<Node>) -> Result<()> {
        let landmark = Landmark(node.attribute("name").unwrap_or_default().to_owned());
        self.configure(node, &Definition::dynamic(Arc::new(landmark), Usage::Component)).map(drop)
    }
}

impl DynamicElement for Landmark {
    fn plays(&self, role: RoleId, _: &Context) -> bool {
        role == RoleId::of::<dyn Printable>()
    }

    fn bind(self: Arc<Self>, _: RoleId, _: &Binder<'_>) -> Result<Played> {
        Ok(Played::new::<dyn Printable>(self))
    }

    fn resembles(&self, _: &dyn DynamicElement) -> bool {
        false
    }
}

impl Printable for Landmark {
    fn to_text(&self, _: &Context) -> Result<String> {
        Ok(self.0.clone())
    }
}
