//! Mappers that combine other mappers.

use std::sync::Arc;

use rant_engine::{Context, Element, Result, with_stack};

use super::Mapper;
use super::simple::Unused;

/// Gives the names of all its mappers.
#[derive(Element)]
pub(super) struct CompositeMapper {
    /// The mappers, each of which gets the source's name.
    #[element(nested)]
    mappers: Vec<Arc<dyn Mapper>>,
    #[element(flatten)]
    _unused: Unused,
}

impl Mapper for CompositeMapper {
    fn map(&self, name: &str, build: &Context) -> Result<Vec<String>> {
        map_with_each(&self.mappers, name, build)
    }

    fn may_lead_outside(&self) -> bool {
        any_leads_outside(&self.mappers)
    }
}

pub(super) fn map_with_each(
    mappers: &[Arc<dyn Mapper>],
    name: &str,
    build: &Context,
) -> Result<Vec<String>> {
    let mut names = Vec::new();
    for mapper in mappers {
        names.append(&mut with_stack(|| mapper.map(name, build))?);
    }
    Ok(names)
}

pub(super) fn any_leads_outside(mappers: &[Arc<dyn Mapper>]) -> bool {
    mappers.iter().any(|mapper| with_stack(|| mapper.may_lead_outside()))
}

/// Passes the names that each mapper gives to the next.
#[derive(Element)]
pub(super) struct ChainedMapper {
    /// The mappers, in the order in which they apply.
    #[element(nested)]
    mappers: Vec<Arc<dyn Mapper>>,
    #[element(flatten)]
    _unused: Unused,
}

impl Mapper for ChainedMapper {
    fn map(&self, name: &str, build: &Context) -> Result<Vec<String>> {
        self.mappers.iter().try_fold(vec![name.to_owned()], |names, mapper| {
            let mapped = names.iter().map(|name| with_stack(|| mapper.map(name, build)));
            Ok(mapped.collect::<Result<Vec<_>>>()?.concat())
        })
    }

    fn may_lead_outside(&self) -> bool {
        any_leads_outside(&self.mappers)
    }
}

/// Gives the names of the first of its mappers that applies.
#[derive(Element)]
pub(super) struct FirstMatchMapper {
    /// The mappers, in the order in which they are tried.
    #[element(nested)]
    mappers: Vec<Arc<dyn Mapper>>,
    #[element(flatten)]
    _unused: Unused,
}

impl Mapper for FirstMatchMapper {
    fn map(&self, name: &str, build: &Context) -> Result<Vec<String>> {
        let mut results = self.mappers.iter().map(|mapper| with_stack(|| mapper.map(name, build)));
        results.find(|names| !names.as_ref().is_ok_and(Vec::is_empty)).unwrap_or(Ok(Vec::new()))
    }

    fn may_lead_outside(&self) -> bool {
        any_leads_outside(&self.mappers)
    }
}
