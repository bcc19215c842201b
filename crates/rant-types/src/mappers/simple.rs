//! Mappers that need no pattern.

use rant_engine::{Context, Element, Result, bail};

use super::{Mapper, leads_outside};

/// The attributes that Ant lets every mapper have, on one that has no use for them.
#[derive(Element, Default)]
pub(super) struct Unused {
    /// Has no effect on this mapper.
    #[element(name = "from")]
    _from: Option<String>,
    /// Has no effect on this mapper.
    #[element(name = "to")]
    _to: Option<String>,
}

/// Keeps each name as it is.
#[derive(Element, Default)]
pub(super) struct IdentityMapper {
    #[element(flatten)]
    _unused: Unused,
}

impl Mapper for IdentityMapper {
    fn map(&self, name: &str, _: &Context) -> Result<Vec<String>> {
        Ok(vec![name.to_owned()])
    }

    fn may_lead_outside(&self) -> bool {
        false
    }
}

/// Keeps only the last part of each name.
#[derive(Element, Default)]
pub(super) struct FlattenMapper {
    #[element(flatten)]
    _unused: Unused,
}

impl Mapper for FlattenMapper {
    fn map(&self, name: &str, _: &Context) -> Result<Vec<String>> {
        let last = name.split(std::path::is_separator).rfind(|part| !part.is_empty());
        Ok(vec![last.unwrap_or_default().to_owned()])
    }

    fn may_lead_outside(&self) -> bool {
        false
    }
}

/// Gives every source the same target.
#[derive(Element)]
pub(super) struct MergeMapper {
    /// Has no effect on this mapper.
    #[element(name = "from")]
    _from: Option<String>,
    /// The name of the target.
    to: Option<String>,
}

impl MergeMapper {
    pub(super) fn new(to: Option<String>) -> Self {
        Self { _from: None, to }
    }
}

impl Mapper for MergeMapper {
    fn map(&self, _: &str, _: &Context) -> Result<Vec<String>> {
        Ok(self.to.iter().cloned().collect())
    }

    fn may_lead_outside(&self) -> bool {
        self.to.as_deref().is_some_and(leads_outside)
    }
}

/// Removes leading directories, and passes over names that have too few.
#[derive(Element)]
pub(super) struct CutDirsMapper {
    /// How many directories to remove.
    dirs: Option<i32>,
    #[element(flatten)]
    _unused: Unused,
}

impl Mapper for CutDirsMapper {
    fn map(&self, name: &str, _: &Context) -> Result<Vec<String>> {
        let Some(dirs @ 1..) = self.dirs else { bail!("dirs must be set to a positive number") };
        let cut = name.match_indices(['/', '\\']).nth(dirs as usize - 1);
        Ok(cut.map(|(at, _)| name[at + 1..].to_owned()).into_iter().collect())
    }

    fn may_lead_outside(&self) -> bool {
        false
    }
}
