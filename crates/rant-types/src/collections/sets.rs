//! `<resources>`, `<union>`, `<intersect>` and `<difference>`: several collections as one.

use std::collections::{HashMap, HashSet};

use rant_engine::{Context, Element, Printable, Result, bail};
use rant_platform::conventions::PATH_SEPARATOR;

use super::fileset::names;
use super::operands::Operands;
use super::{
    Cache, Collection, DirSet, FileSet, ResourceCollection, all_resources, listing,
    remove_duplicates,
};
use crate::resource::{Identity, Resource};

/// Collections one after the other, with any duplicates.
#[derive(Element, Clone, Default)]
pub struct Resources {
    /// Whether to keep the list that is found at the first use.
    #[element(beside_refid = Unused)]
    cache: bool,
    /// The collections.
    #[element(nested)]
    collections: Vec<Collection>,
    #[element(flatten)]
    kept: Cache,
}

impl ResourceCollection for Resources {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        self.kept.get(self.cache, || all_resources(&self.collections, build))
    }
}

/// Unless it is cached, each collection prints in its own way.
impl Printable for Resources {
    fn to_text(&self, build: &Context) -> Result<String> {
        if self.cache {
            return Ok(listing(&self.resources(build)?));
        }
        let print = |it: &Collection| {
            let by_name = it.downcast::<FileSet>().is_some() || it.downcast::<DirSet>().is_some();
            let resources = it.resources(build)?;
            Ok(if by_name { names(&resources) } else { listing(&resources) })
        };
        Ok(self.collections.iter().map(print).collect::<Result<Vec<_>>>()?.join(PATH_SEPARATOR))
    }
}

impl Operands {
    /// The resources that are in as many of the collections as `is_wanted` likes.
    fn tally(
        &self,
        operation: &str,
        is_wanted: impl Fn(usize) -> bool,
        build: &Context,
    ) -> Result<Vec<Resource>> {
        if let count @ 0..2 = self.collections.len() {
            let plural = if count == 1 { "" } else { "s" };
            bail!("The {operation} of {count} resource collection{plural} is undefined.");
        }
        self.cached(|| {
            let (mut all, mut counts) = (Vec::new(), HashMap::<Identity, usize>::new());
            for collection in &self.collections {
                let mut resources = rant_engine::with_stack(|| collection.resources(build))?;
                for identity in resources.iter().map(Resource::identity).collect::<HashSet<_>>() {
                    *counts.entry(identity).or_default() += 1;
                }
                all.append(&mut resources);
            }
            all.retain(|it| counts.remove(&it.identity()).is_some_and(&is_wanted));
            Ok(all)
        })
    }
}

/// The resources that are in any of the nested collections, each only once.
#[derive(Element, Clone)]
pub struct Union {
    #[element(flatten)]
    operands: Operands,
}

impl ResourceCollection for Union {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        let operands = &self.operands;
        operands.cached(|| all_resources(&operands.collections, build).map(remove_duplicates))
    }
}

/// The resources that are in all of the nested collections.
#[derive(Element)]
pub(super) struct Intersect {
    #[element(flatten)]
    operands: Operands,
}

impl ResourceCollection for Intersect {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        self.operands.tally("intersection", |count| count == self.operands.collections.len(), build)
    }
}

/// The resources that are in exactly one of the nested collections.
#[derive(Element)]
pub(super) struct Difference {
    #[element(flatten)]
    operands: Operands,
}

impl ResourceCollection for Difference {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        self.operands.tally("difference", |count| count == 1, build)
    }
}
