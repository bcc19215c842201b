//! Mappers, which turn the name of a source into the names of its targets.

mod containers;
mod generic;
mod glob;
mod regexp;
mod simple;

use std::path::Path;
use std::sync::Arc;

use rant_engine::{Context, Effects, Element, Registry, Result, bail, role};
use rant_platform::conventions::slashes;

pub use self::generic::GenericMapper;

use crate::resource::Resource;

/// An element that maps names.
pub trait Mapper: Send + Sync {
    /// The names for `name`; none if the mapper does not apply to it.
    fn map(&self, name: &str, build: &Context) -> Result<Vec<String>>;

    /// Whether it may turn a name inside a directory into one that leads out of it.
    fn may_lead_outside(&self) -> bool {
        true
    }
}

/// Whether a name, or the pattern for one, is absolute or goes up.
pub fn leads_outside(name: &str) -> bool {
    Path::new(name).is_absolute() || name.split(['/', '\\']).any(|part| part == "..")
}

role!(Mapper, "mapper");

/// The one mapper that an element may have inside it. Flatten it into that element.
#[derive(Element, Clone, Default)]
#[element(validate = Self::has_at_most_one)]
pub struct Mapping {
    /// One mapper, which turns the name of each source into the names of its targets.
    #[element(nested)]
    mappers: Vec<Arc<dyn Mapper>>,
}

impl Mapping {
    /// The mapper, if one is given.
    pub fn mapper(&self) -> Option<&Arc<dyn Mapper>> {
        self.mappers.first()
    }

    /// Whether a mapper is given.
    pub fn is_set(&self) -> bool {
        self.mapper().is_some()
    }

    /// The names for `name`, which is `name` itself if no mapper is given.
    pub fn map(&self, name: &str, build: &Context) -> Result<Vec<String>> {
        self.mapper().map_or_else(|| Ok(vec![name.to_owned()]), |mapper| mapper.map(name, build))
    }

    /// The names for a resource, with `/` between their parts as in [`Resource::name`].
    pub fn map_resource(&self, resource: &Resource, build: &Context) -> Result<Vec<String>> {
        Ok(self.map(&resource.native_name(), build)?.into_iter().map(slashes).collect())
    }

    /// Where the targets are if their names start from `dir`: in it, or else anywhere.
    pub fn targets_from<'a>(&self, dir: &'a Path) -> &'a Path {
        if self.may_lead_outside() { Effects::anywhere() } else { dir }
    }

    fn has_at_most_one(&self) -> Result<()> {
        if self.mappers.len() > 1 {
            bail!("Cannot define more than one mapper");
        }
        Ok(())
    }
}

impl Mapper for Mapping {
    fn map(&self, name: &str, build: &Context) -> Result<Vec<String>> {
        Self::map(self, name, build)
    }

    fn may_lead_outside(&self) -> bool {
        containers::any_leads_outside(&self.mappers)
    }
}

pub(crate) fn register(registry: &mut Registry) {
    fn add<T: Element + Mapper>(registry: &mut Registry, name: &'static str) {
        registry.data_type::<T>(name).plays::<dyn Mapper>();
    }
    add::<containers::ChainedMapper>(registry, "chainedmapper");
    add::<containers::CompositeMapper>(registry, "compositemapper");
    add::<containers::FirstMatchMapper>(registry, "firstmatchmapper");
    add::<generic::GenericMapper>(registry, "mapper");
    registry.element::<generic::GenericMapper>().may_need_java();
    add::<glob::GlobMapper>(registry, "globmapper");
    add::<glob::PackageMapper>(registry, "packagemapper");
    add::<glob::UnpackageMapper>(registry, "unpackagemapper");
    add::<regexp::RegexpMapper>(registry, "regexpmapper");
    add::<simple::CutDirsMapper>(registry, "cutdirsmapper");
    add::<simple::FlattenMapper>(registry, "flattenmapper");
    add::<simple::IdentityMapper>(registry, "identitymapper");
    add::<simple::MergeMapper>(registry, "mergemapper");
}
