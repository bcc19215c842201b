//! `<filtermapper>`: filters as a mapper of names.

use rant_engine::{At, Context, Element, Result};

use super::FilterChain;
use crate::mappers::Mapper;

/// Puts each name through filters, and passes over it if nothing is left.
#[derive(Element)]
pub(super) struct FilterMapper {
    #[element(flatten)]
    chain: FilterChain,
}

impl Mapper for FilterMapper {
    fn map(&self, name: &str, build: &Context) -> Result<Vec<String>> {
        let filtered = self.chain.apply(name.to_owned().into(), build)?.into_string().at(name)?;
        Ok(if filtered.is_empty() { Vec::new() } else { vec![filtered] })
    }
}
