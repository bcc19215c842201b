//! `<resourcelist>`: resources that are named, one on each line, in other resources.

use std::path::PathBuf;

use rant_engine::properties::Value;
use rant_engine::{At, Context, Effects, Element, Error, HasEffects, Result, paths};

use crate::charset::Charset;
use crate::collections::{Cache, Collection, ResourceCollection, all_resources, remove_duplicates};
use crate::filters::FilterChain;
use crate::resource::{Resource, SingleResource};
use crate::text::split_line_ending;

/// The files and URLs that other resources name, one on each line. Properties are expanded.
#[derive(Element)]
pub(super) struct ResourceList {
    /// The encoding of the lists.
    encoding: Option<Charset>,
    /// The directory that the names of files are relative to.
    base_dir: Option<PathBuf>,
    /// Whether a resource that is named twice appears twice.
    preserve_duplicates: bool,
    /// Filters that the lists go through first.
    #[element(child)]
    filter_chain: Vec<FilterChain>,
    /// The lists.
    #[element(nested)]
    collections: Vec<Collection>,
    #[element(flatten)]
    kept: Cache,
}

impl ResourceList {
    fn read(&self, list: &Resource, build: &Context) -> Result<Vec<Resource>> {
        let bytes = list.open(build).map_err(|cause| {
            let (name, cause) = (list.name(), cause.message());
            Error::new(format_args!("Unable to read resource {name}: {cause}"))
        })?;
        let mut text = self.encoding.unwrap_or_default().decoding(bytes);
        for chain in &self.filter_chain {
            text = chain.apply(text, build)?;
        }
        let lines = text.lines_with_any_ending().map(|line| line.at(list.to_string()));
        lines.map(|line| self.resolve(split_line_ending(&line?).0, build)).collect()
    }

    fn resolve(&self, line: &str, build: &Context) -> Result<Resource> {
        let value = build.expand_value(line)?;
        if let Value::Object(object) = &value
            && object.definition().plays::<dyn SingleResource>(build)
        {
            return object.bind_role::<dyn SingleResource>(build)?.resource(build);
        }
        let name = value.to_text(build)?;
        Ok(Resource::from_url(&name, build).unwrap_or_else(|_| match &self.base_dir {
            Some(base) => Resource::below(&base.as_path().into(), paths::resolve(base, &name)),
            None => Resource::from_file(build.resolve(&name)),
        }))
    }
}

impl ResourceCollection for ResourceList {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        self.kept.get(true, || {
            let mut all = Vec::new();
            for list in all_resources(&self.collections, build)? {
                all.append(&mut self.read(&list, build)?);
            }
            Ok(if self.preserve_duplicates { all } else { remove_duplicates(all) })
        })
    }
}

/// A line may name any file or URL.
impl HasEffects for ResourceList {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads(Effects::anywhere()).connects("*")
    }
}
