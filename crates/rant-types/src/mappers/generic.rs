//! `<mapper>`: names a mapper by its type or class, or holds several.

use std::sync::{Arc, OnceLock};

use rant_engine::{
    Choice, Context, Element, Error, JavaNeed, MayNeedJava, Result, Unconfigured, bail,
};

use super::Mapper;
use super::containers::{any_leads_outside, map_with_each};
use super::glob::{GlobMapper, PackageMapper, UnpackageMapper};
use super::regexp::RegexpMapper;
use super::simple::{FlattenMapper, IdentityMapper, MergeMapper};

#[derive(Choice, Clone, Copy)]
enum Kind {
    Identity,
    Flatten,
    Glob,
    Merge,
    Regexp,
    Package,
    Unpackage,
}

/// A mapper of the given type, or else all the mappers inside it.
#[derive(Element)]
pub struct GenericMapper {
    /// Which mapper it is: `glob` means `globmapper`, and so on.
    r#type: Option<Kind>,
    /// The `from` of that mapper.
    from: Option<String>,
    /// The `to` of that mapper.
    to: Option<String>,
    /// Mappers, each of which gets the source's name.
    #[element(nested)]
    mappers: Vec<Arc<dyn Mapper>>,
    #[element(skip)]
    chosen: OnceLock<Result<Arc<dyn Mapper>>>,
}

impl GenericMapper {
    fn choose(&self) -> Result<Arc<dyn Mapper>> {
        let Some(kind) = self.r#type else {
            bail!("nested mapper or one of the attributes type or classname is required");
        };
        if !self.mappers.is_empty() {
            bail!("{} mapper implementation does not support nested mappers!", kind.word());
        }
        let required = |value: &Option<String>, name| {
            let missing = || Error::new(format_args!("this mapper requires a '{name}' attribute"));
            value.clone().ok_or_else(missing)
        };
        let (from, to) = (required(&self.from, "from"), required(&self.to, "to"));
        Ok(match kind {
            Kind::Identity => Arc::new(IdentityMapper::default()),
            Kind::Flatten => Arc::new(FlattenMapper::default()),
            Kind::Merge => Arc::new(MergeMapper::new(to.ok())),
            Kind::Regexp => Arc::new(RegexpMapper::new(from?, to?)),
            Kind::Glob => Arc::new(GlobMapper::new(from?, to?)),
            Kind::Package => Arc::new(PackageMapper { glob: GlobMapper::new(from?, to?) }),
            Kind::Unpackage => Arc::new(UnpackageMapper { glob: GlobMapper::new(from?, to?) }),
        })
    }
}

impl MayNeedJava for GenericMapper {
    fn java_need(element: Unconfigured<'_>) -> Option<JavaNeed> {
        element.value("classname").filter(|it| !it.is_empty()).map(|_| JavaNeed::FOR_CLASS)
    }
}

impl Mapper for GenericMapper {
    fn map(&self, name: &str, build: &Context) -> Result<Vec<String>> {
        if self.r#type.is_none() && !self.mappers.is_empty() {
            return map_with_each(&self.mappers, name, build);
        }
        self.chosen.get_or_init(|| self.choose()).clone()?.map(name, build)
    }

    fn may_lead_outside(&self) -> bool {
        any_leads_outside(&self.mappers) || self.choose().is_ok_and(|it| it.may_lead_outside())
    }
}
