//! Methods of [`Context`] that have moved to its views, kept for code that was written against them.

use std::path::Path;
use std::sync::Arc;

use crate::properties::{Origin, Value};
use crate::{Context, Definition, Import, Node, OnMissing, Reference, Result, RoleId};

#[doc(hidden)]
impl Context {
    #[deprecated = "use `definitions().define`"]
    pub fn define(&self, name: &str, definition: Definition) {
        self.definitions().define(name, definition)
    }

    #[deprecated = "use `definitions().find`"]
    pub fn find_definition(&self, name: &str) -> Option<Definition> {
        self.definitions().find(name)
    }

    #[deprecated = "use `definitions().own`"]
    pub fn own_definition(&self, name: &str) -> Option<Definition> {
        self.definitions().own(name)
    }

    #[deprecated = "use `definitions().all_own`"]
    pub fn own_definitions(&self) -> Vec<(Arc<str>, Definition)> {
        self.definitions().all_own()
    }

    #[deprecated = "use `definitions().standalone`"]
    pub fn standalone_definition(&self, node: &Node) -> Result<Definition> {
        self.definitions().standalone(node)
    }

    #[deprecated = "use `definitions().nested`"]
    pub fn nested_definition(
        &self,
        node: &Node,
        roles: &[RoleId],
    ) -> Result<Option<(RoleId, Definition)>> {
        self.definitions().nested(node, roles)
    }

    #[deprecated = "use `references().find`"]
    pub fn find_reference(&self, id: &str) -> Option<Reference> {
        self.references().find(id)
    }

    #[deprecated = "use `references().get`"]
    pub fn reference(&self, id: &str) -> Result<Reference> {
        self.references().get(id)
    }

    #[deprecated = "use `references().ids`"]
    pub fn reference_ids(&self) -> Vec<Arc<str>> {
        self.references().ids()
    }

    #[deprecated = "use `references().add`"]
    pub fn add_reference(&self, id: &str, reference: Reference) {
        self.references().add(id, reference)
    }

    #[deprecated = "use `references().inherit`"]
    pub fn inherit_references<'a>(&self, caller: &Context, except: impl Iterator<Item = &'a str>) {
        self.references().inherit(caller, except)
    }

    #[deprecated = "use `targets().or_default`"]
    pub fn targets_or_default(&self, targets: &[String]) -> Vec<String> {
        self.targets().or_default(targets)
    }

    #[deprecated = "use `targets().run_each`"]
    pub fn run_each_target(&self, targets: &[String]) -> Result<()> {
        self.targets().run_each(targets)
    }

    #[deprecated = "use `targets().run_with_dependencies`"]
    pub fn run_with_dependencies(&self, roots: &[String]) -> Result<()> {
        self.targets().run_with_dependencies(roots)
    }

    #[deprecated = "use `targets().run_as_child`"]
    pub fn run_as_child(&self, targets: &[String]) -> Result<()> {
        self.targets().run_as_child(targets)
    }

    #[deprecated = "use `imports().file`"]
    pub fn import_file(&self, file: &Path, import: Import<'_>) -> Result<()> {
        self.imports().file(file, import)
    }

    #[deprecated = "use `imports().url`"]
    pub fn import_url(&self, url: &str, content: &[u8], import: Import<'_>) -> Result<()> {
        self.imports().url(url, content, import)
    }

    #[deprecated = "use `imports().extend_later`"]
    pub fn extend_later(&self, point: &str, target: &str, on_missing: OnMissing) {
        self.imports().extend_later(point, target, on_missing)
    }

    #[deprecated = "use `globals().pass_parameter`"]
    pub fn pass_parameter(&self, child: &Context, name: &str, value: Value) {
        self.globals().pass_parameter(child, name, value)
    }

    #[deprecated = "use `globals().force_parameter`"]
    pub fn force_parameter(&self, child: &Context, name: &str, value: Value) {
        self.globals().force_parameter(child, name, value)
    }

    #[deprecated = "use `globals().user_names`"]
    pub fn user_property_names(&self) -> Vec<Arc<str>> {
        self.globals().user_names()
    }

    #[deprecated = "use `globals().system_value`"]
    pub fn system_property(&self, name: &str) -> Result<Option<Arc<str>>> {
        self.globals().system_value(name)
    }

    #[deprecated = "use `globals().system_names`"]
    pub fn system_property_names(&self) -> Vec<Arc<str>> {
        self.globals().system_names()
    }

    #[deprecated = "use `globals().origin`"]
    pub fn property_origin(&self, name: &str) -> Option<Origin> {
        self.globals().origin(name)
    }
}
