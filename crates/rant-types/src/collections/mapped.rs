//! `<mappedresources>`: a collection under other names.

use std::fmt;
use std::io::Write;
use std::path::Path;
use std::sync::Arc;

use rant_engine::{Context, Effects, Element, Result, bail, with_stack};

use super::{Cache, Collection, ResourceCollection};
use crate::charset::Charset;
use crate::mappers::Mapping;
use crate::resource::{Content, Reader, Resource, Stat};

/// A collection under other names. What the mapper skips has no name, so no task packs or copies it.
#[derive(Element)]
pub(super) struct MappedResources {
    /// Whether to keep the list that is found at the first use.
    #[element(beside_refid = Unused)]
    cache: bool,
    /// Whether a resource appears under every name that the mapper gives, not just the first.
    #[element(beside_refid = Unused)]
    enable_multiple_mappings: bool,
    /// The one collection to rename.
    #[element(nested)]
    collections: Vec<Collection>,
    #[element(flatten)]
    mapping: Mapping,
    #[element(flatten)]
    kept: Cache,
}

impl ResourceCollection for MappedResources {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        let collection = match &self.collections[..] {
            [collection] => collection,
            [] => bail!("A nested resource collection element is required"),
            _ => bail!("Only one resource collection can be nested into mappedresources"),
        };
        let limit = if self.enable_multiple_mappings { usize::MAX } else { 1 };
        self.kept.get(self.cache, || {
            let mut mapped = Vec::new();
            for resource in with_stack(|| collection.resources(build))? {
                let names = if resource.is_unmapped() {
                    Vec::new()
                } else {
                    self.mapping.map_resource(&resource, build)?
                };
                if names.is_empty() && !self.enable_multiple_mappings {
                    let content = Mapped { name: None, original: resource };
                    mapped.push(Resource::new(String::new(), Arc::new(content)));
                } else {
                    let names = names.into_iter().take(limit);
                    mapped.extend(names.map(|name| disguise(resource.clone(), name)));
                }
            }
            Ok(mapped)
        })
    }
}

/// `original` under another name. It no longer counts as a file, so no task can use its path.
pub(super) fn disguise(original: Resource, name: String) -> Resource {
    Resource::new(name.clone(), Arc::new(Mapped { name: Some(name), original }))
}

impl Resource {
    /// Whether the mapper of a `<mappedresources>` has skipped it. It has content, but no name.
    pub fn is_unmapped(&self) -> bool {
        self.content::<Mapped>().is_some_and(|mapped| mapped.name.is_none())
    }

    /// The file that it is, or that a `<mappedresources>` shows under another name.
    pub fn original_file(&self) -> Option<&Path> {
        let mut resource = self;
        while let Some(mapped) = resource.content::<Mapped>() {
            resource = &mapped.original;
        }
        resource.file()
    }
}

struct Mapped {
    name: Option<String>,
    original: Resource,
}

impl Content for Mapped {
    fn stat(&self) -> Option<Stat> {
        // A cached list outlives the task that first asked.
        self.original.refreshed().stat()
    }

    fn open(&self, build: &Context) -> Result<Reader> {
        self.original.open(build)
    }

    fn create(&self, append: bool, build: &Context) -> Result<Box<dyn Write + Send>> {
        self.original.create_pending(append, build)
    }

    fn write_effects(&self) -> Effects {
        self.original.write_effects()
    }

    fn url(&self) -> Option<String> {
        self.original.url()
    }

    fn charset(&self) -> Option<Charset> {
        self.original.charset()
    }

    fn origin(&self) -> String {
        self.original.to_string()
    }
}

impl fmt::Display for Mapped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name.as_deref().unwrap_or("null"))
    }
}
