//! The attributes and children that Ant would find in a class, read from its class files.

use rant_classfile::{Method, Outline};
use rant_engine::{Context, Introspection};

use super::{Ancestry, Loader};

/// Their setters are for Ant itself to call.
const FRAMEWORK: [&str; 2] = ["org.apache.tools.ant.Task", "org.apache.tools.ant.ProjectComponent"];

impl Loader {
    pub(crate) fn introspect(
        &self,
        class: &str,
        ancestry: &Ancestry,
        build: &Context,
    ) -> Introspection {
        let (path, mut found) = (self.class_files(build), Introspection::of_class(class));
        let outline = |name: &String| {
            let file = path.find_resource(&format!("{}.class", name.replace('.', "/")), build)?;
            Outline::parse(&file.read(build).ok()?).ok()
        };
        let classes = ancestry.names.iter().filter(|it| !FRAMEWORK.contains(&it.as_str()));
        for method in classes.filter_map(outline).flat_map(|it| it.methods) {
            found.attributes.extend(named(&method, "set", 1).filter(|it| it != "project"));
            let added = named(&method, "addConfigured", 1).or_else(|| named(&method, "add", 1));
            let added = added.filter(|it| it != "text" && it != "configured");
            found.children.extend(added.or_else(|| named(&method, "create", 0)));
        }
        found
    }
}

/// What follows `verb` in the name of a public method with so many parameters.
fn named(method: &Method, verb: &str, parameters: usize) -> Option<String> {
    let name = method.name.strip_prefix(verb).filter(|it| !it.is_empty())?;
    (method.is_public && method.parameter_count == parameters).then(|| name.to_lowercase())
}
