//! `<instanceof>`: selects by the kind of resource.

use rant_engine::{Context, Definition, Element, Error, Result, bail, qualified_name};

use super::ResourceSelector;
use crate::resource::Resource;

/// A kind of resource: its element, its class below `org.apache.tools.ant.types`, and its test.
type Kind = (&'static str, &'static str, fn(&Resource) -> bool);

const KINDS: [Kind; 8] = [
    ("resource", "Resource", |_| true),
    ("file", "resources.FileResource", |it| it.file().is_some()),
    ("file", "resources.FileProvider", |it| it.file().is_some()),
    ("propertyresource", "resources.PropertyResource", |it| it.element() == "propertyresource"),
    ("string", "resources.StringResource", |it| it.element() == "string"),
    ("tarentry", "resources.TarResource", |it| it.element() == "tarentry"),
    ("url", "resources.URLResource", |it| it.element() == "url"),
    ("zipentry", "resources.ZipResource", |it| it.element() == "zipentry"),
];

/// Selects resources of one kind.
#[derive(Element)]
pub(super) struct InstanceOf {
    /// The kind: `resource`, `file`, `propertyresource`, `string`, `tarentry`, `url` or `zipentry`.
    r#type: Option<String>,
    /// The namespace of `type`.
    #[element(default = "")]
    uri: String,
    /// The kind, as the name of Ant's class for it.
    class: Option<String>,
}

impl ResourceSelector for InstanceOf {
    fn selects(&self, resource: &Resource, build: &Context) -> Result<bool> {
        let (name, kind) = match (&self.r#type, &self.class) {
            (Some(name), None) => {
                let Some(wanted) = build.definitions().find(&qualified_name(&self.uri, name))
                else {
                    bail!("type {name} not found.")
                };
                // A `<typedef>` may have given one of Ant's own kinds another name.
                let rust_type = |it: &Definition| it.declaration().map(|it| it.type_id);
                let is_wanted = |element: &str| {
                    element == name
                        || build
                            .registry()
                            .named(element)
                            .any(|it| rust_type(it) == rust_type(&wanted))
                };
                (name, KINDS.iter().find(|(element, ..)| is_wanted(element)))
            }
            (None, Some(name)) => {
                let short = name.strip_prefix("org.apache.tools.ant.types.");
                (name, KINDS.iter().find(|(_, class, _)| Some(*class) == short))
            }
            _ => bail!("Exactly one of class|type must be set."),
        };
        let (.., test) = kind.ok_or_else(|| {
            let help = "it knows files, strings, properties, URLs and the entries of archives";
            Error::new(format_args!("instanceof cannot tell whether a resource is a {name}"))
                .with_help(help.to_owned())
        })?;
        Ok(test(resource))
    }
}
