//! `<typefound>`: whether a task or type can be used.

use rant_engine::{Context, Element, Result, Usage, qualified_name};
use rant_types::conditions::Condition;

use super::antlib;
use crate::catalog::Catalog;
use crate::jvm::JavaClass;

/// Holds if a task or type is defined and its class is present.
#[derive(Element)]
pub(super) struct TypeFound {
    /// The name of the task or type.
    #[element(missing = "No type specified")]
    name: String,
    /// The namespace that it is in.
    #[element(default = "")]
    uri: String,
}

impl Condition for TypeFound {
    fn holds(&self, build: &Context) -> Result<bool> {
        let name = qualified_name(&self.uri, &self.name);
        if build.definitions().find(&name).is_none() {
            antlib::load_namespace(&self.uri, build)?;
        }
        let definition = build.definitions().find(&name).or_else(|| {
            let catalog = build.service::<Catalog>();
            let mut entries = catalog.entries(build).iter();
            entries
                .find(|it| it.name == name && it.usage != Usage::Component)
                .map(JavaClass::of_ant)
        });
        let is_usable = |class: &JavaClass| class.check(&name, build).is_ok();
        Ok(definition.is_some_and(|it| it.as_dynamic().is_none_or(is_usable)))
    }
}
