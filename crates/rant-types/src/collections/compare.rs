//! `<compare>`: selects by how a resource stands to others.

use std::sync::{Arc, OnceLock};

use rant_engine::{Choice, Context, Element, Result, bail};

use super::{ResourceCollection, Union};
use crate::comparators::{Comparator, Comparison, compare};
use crate::resource::Resource;
use crate::selectors::ResourceSelector;

/// Selects resources by how they compare with others.
#[derive(Element)]
pub(super) struct Compare {
    /// How a resource must compare.
    #[element(default = "equal")]
    when: Comparison,
    /// With how many of the others it must compare so.
    #[element(default = "all")]
    against: Quantifier,
    /// The resources to compare with.
    #[element(child)]
    control: Vec<Union>,
    /// The order, weightiest first; the natural one if absent.
    #[element(nested)]
    comparators: Vec<Arc<dyn Comparator>>,
    #[element(skip)]
    others: OnceLock<Result<Vec<Resource>>>,
}

#[derive(Choice, Clone, Copy)]
enum Quantifier {
    #[element(alias = "each", alias = "every")]
    All,
    #[element(alias = "some")]
    Any,
    One,
    #[element(alias = "most")]
    Majority,
    None,
}

impl ResourceSelector for Compare {
    fn selects(&self, resource: &Resource, build: &Context) -> Result<bool> {
        let [control] = &self.control[..] else {
            bail!(
                "antlib:org.apache.tools.ant.types.resources.selectors:compare the <control> element should be specified exactly once."
            );
        };
        let others = self.others.get_or_init(|| control.resources(build));
        let others = others.as_ref().map_err(Clone::clone)?;
        let mut hits = 0;
        for other in others {
            hits +=
                usize::from(self.when.holds(compare(&self.comparators, resource, other, build)?));
        }
        Ok(match self.against {
            Quantifier::All => hits == others.len(),
            Quantifier::Any => hits > 0,
            Quantifier::One => hits == 1,
            Quantifier::Majority => hits * 2 > others.len(),
            Quantifier::None => hits == 0,
        })
    }
}
