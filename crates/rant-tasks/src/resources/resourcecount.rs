//! `<resourcecount>`: counts the resources of a collection, as a task or as a condition.

use rant_engine::{Context, Effects, Element, Result, Task, bail};
use rant_types::collections::{Collection, ResourceCollection};
use rant_types::comparators::Comparison;
use rant_types::conditions::Condition;

use super::{CollectionId, sets_or_prints};

/// Counts the resources of a collection. It is also a condition.
#[derive(Element)]
pub(super) struct ResourceCount {
    /// The property to set. Without it, the count is logged.
    property: Option<String>,
    /// The id of the collection, in place of a nested one.
    refid: Option<CollectionId>,
    /// For the condition: the count to compare with.
    count: Option<i32>,
    /// For the condition: how the number of resources must compare.
    #[element(default = "equal")]
    when: Comparison,
    /// The one collection.
    #[element(nested)]
    collections: Vec<Collection>,
}

impl ResourceCount {
    fn collection(&self, build: &Context) -> Result<Collection> {
        match (&self.refid, &self.collections[..]) {
            (None, [collection]) => Ok(collection.clone()),
            (Some(CollectionId(id)), []) => {
                let reference = build.references().get(id)?;
                if !reference.definition().plays::<dyn ResourceCollection>(build) {
                    bail!("{id} doesn't denote a ResourceCollection");
                }
                reference.bind_role(build)
            }
            _ => bail!(
                "ResourceCount can count resources from exactly one nested ResourceCollection."
            ),
        }
    }
}

impl Task for ResourceCount {
    fn effects(&self, _: &Context) -> Effects {
        sets_or_prints(self.property.as_ref()).reads_inputs()
    }

    fn run(&self, build: &Context) -> Result<()> {
        let count = self.collection(build)?.count(build)?;
        match &self.property {
            Some(name) => build.set_property(name, count.to_string())?,
            None => build.info(format_args!("resource count = {count}")),
        }
        Ok(())
    }
}

impl Condition for ResourceCount {
    fn holds(&self, build: &Context) -> Result<bool> {
        let collection = self.collection(build)?;
        let Some(count) = self.count else {
            bail!("Use of the ResourceCount condition requires that the count attribute be set.");
        };
        Ok(self.when.holds((collection.count(build)? as i64).cmp(&count.into())))
    }
}
