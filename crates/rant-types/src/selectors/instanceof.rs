//! `<instanceof>`: selects by the kind of resource.

use rant_engine::{Context, Element, Error, Result, bail};

use super::ResourceSelector;
use crate::resource::{Resource, SingleResource};

/// Ant's classes below `org.apache.tools.ant.types`, each with the elements that are one.
const CLASSES: [(&str, &[&str]); 14] = [
    ("Resource", &["resource"]),
    ("resources.ArchiveResource", &["tarentry", "zipentry"]),
    ("resources.BZip2Resource", &["bzip2resource"]),
    ("resources.CompressedResource", &["bzip2resource", "gzipresource"]),
    ("resources.FileProvider", &["file"]),
    ("resources.FileResource", &["file"]),
    ("resources.GZipResource", &["gzipresource"]),
    ("resources.JavaResource", &["javaresource"]),
    ("resources.PropertyResource", &["propertyresource"]),
    ("resources.StringResource", &["string"]),
    ("resources.TarResource", &["tarentry"]),
    ("resources.URLProvider", &["javaresource", "url"]),
    ("resources.URLResource", &["url"]),
    ("resources.ZipResource", &["zipentry"]),
];

/// Selects resources of one kind.
#[derive(Element)]
pub(super) struct InstanceOf {
    /// The kind, as the name of its element, such as `file` or `zipentry`.
    r#type: Option<String>,
    /// The kind, as the name of Ant's class for it.
    class: Option<String>,
}

impl ResourceSelector for InstanceOf {
    fn selects(&self, resource: &Resource, build: &Context) -> Result<bool> {
        let is = |element: &str| element == "resource" || element == resource.element();
        match (&self.r#type, &self.class) {
            (Some(name), None) => match build.find_definition(name) {
                Some(it) if it.declaration().is_some() => {
                    Ok(it.plays::<dyn SingleResource>(build) && is(name))
                }
                Some(_) => Err(not_built_in(name)),
                None => bail!("type {name} not found."),
            },
            (None, Some(class)) => {
                let short = class.strip_prefix("org.apache.tools.ant.types.");
                let known = CLASSES.iter().find(|(name, _)| Some(*name) == short);
                Ok(known.ok_or_else(|| not_built_in(class))?.1.iter().copied().any(is))
            }
            _ => bail!("Exactly one of class|type must be set."),
        }
    }
}

fn not_built_in(kind: &str) -> Error {
    Error::new(format_args!("{kind} is not one of Ant's own kinds of resource"))
}
