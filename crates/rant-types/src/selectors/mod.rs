//! Selectors, which pick resources by more than their name.
//!
//! Ant has two families, which share some names but not all rules: one for `<fileset>` and one
//! for `<restrict>`.

mod access;
mod content;
mod counterpart;
mod date;
mod instanceof;
mod kind;
mod logic;
mod modified;
mod name;
mod signed;
mod size;

use rant_engine::{
    Context, Element, Error, HasEffects, JavaNeed, MayNeedJava, Registry, Result, Unconfigured,
    role, with_stack,
};

use crate::fallible::try_retain;
use crate::resource::Resource;

/// An element that picks among the files of a scan.
pub trait FileSelector: Send + Sync {
    /// Whether to keep `file`, whose name is relative to the scanned directory.
    fn selects(&self, file: &Resource, build: &Context) -> Result<bool>;

    /// Keeps those of `files` that it selects. A slow selector does this on all cores.
    fn retain(&self, files: &mut Vec<Resource>, build: &Context) -> Result<()> {
        try_retain(files, |file| self.selects(file, build))
    }
}

role!(FileSelector, "selector", unresolved = Unresolved);

/// A `refid` that names nothing. It fails when it is used.
struct Unresolved(Error);

impl FileSelector for Unresolved {
    fn selects(&self, _: &Resource, _: &Context) -> Result<bool> {
        Err(self.0.clone())
    }
}

/// An element that picks among any resources.
pub trait ResourceSelector: Send + Sync {
    /// Whether to keep `resource`.
    fn selects(&self, resource: &Resource, build: &Context) -> Result<bool>;

    /// Keeps those of `resources` that it selects. A slow selector does this on all cores.
    fn retain(&self, resources: &mut Vec<Resource>, build: &Context) -> Result<()> {
        try_retain(resources, |resource| self.selects(resource, build))
    }
}

role!(ResourceSelector, "resource selector");

/// Lets one selector after the other `retain` what it selects, while anything is left.
pub(crate) fn narrow<S>(
    resources: &mut Vec<Resource>,
    selectors: &[S],
    retain: impl Fn(&S, &mut Vec<Resource>) -> Result<()>,
) -> Result<()> {
    for selector in selectors {
        if !resources.is_empty() {
            with_stack(|| retain(selector, resources))?;
        }
    }
    Ok(())
}

/// Lets resource selectors stand in a `<fileset>` too.
macro_rules! also_for_files {
    ($($selector:ty),*) => {$(
        impl FileSelector for $selector {
            fn selects(&self, file: &Resource, build: &Context) -> Result<bool> {
                ResourceSelector::selects(self, file, build)
            }

            fn retain(&self, files: &mut Vec<Resource>, build: &Context) -> Result<()> {
                ResourceSelector::retain(self, files, build)
            }
        }
    )*};
}

also_for_files!(access::Executable, access::Readable, access::Symlink, access::Writable);
also_for_files!(access::OwnedBy, access::PosixGroup, access::PosixPermissions);
also_for_files!(
    access::WindowsJunction,
    content::Contains,
    content::ContainsRegexp,
    modified::Modified
);

fn for_files<T: Element + FileSelector>(registry: &mut Registry, name: &'static str) {
    registry.component::<T>(name).plays::<dyn FileSelector>();
}

fn for_resources<T: Element + ResourceSelector>(registry: &mut Registry, name: &'static str) {
    registry.component::<T>(name).plays::<dyn ResourceSelector>();
}

fn for_both<T>(registry: &mut Registry, name: &'static str)
where
    T: Element + FileSelector + ResourceSelector,
{
    registry.component::<T>(name).plays::<dyn FileSelector>().plays::<dyn ResourceSelector>();
}

impl MayNeedJava for modified::Modified {
    fn java_need(element: Unconfigured<'_>) -> Option<JavaNeed> {
        element
            .has_any(&["algorithmclass", "cacheclass", "comparatorclass"])
            .then_some(JavaNeed::FOR_CLASS)
    }
}

pub(crate) fn register(registry: &mut Registry) {
    logic::register(registry);
    registry.data_type::<signed::Signed>("signedselector").plays::<dyn FileSelector>();

    for_both::<access::Executable>(registry, "executable");
    for_both::<access::OwnedBy>(registry, "ownedby");
    for_both::<access::PosixGroup>(registry, "posixgroup");
    for_both::<access::PosixPermissions>(registry, "posixpermissions");
    for_both::<access::Readable>(registry, "readable");
    for_both::<access::Symlink>(registry, "symlink");
    for_both::<access::Writable>(registry, "writable");
    for_both::<content::Contains>(registry, "contains");
    for_both::<content::ContainsRegexp>(registry, "containsregexp");
    for_both::<modified::Modified>(registry, "modified");
    registry.element::<modified::Modified>().may_need_java();

    for_files::<access::WindowsJunction>(registry, "windowsjunction");
    for_files::<counterpart::Depend>(registry, "depend");
    for_files::<counterpart::Different>(registry, "different");
    for_files::<counterpart::Present>(registry, "present");
    for_files::<date::FileDate>(registry, "date");
    for_files::<kind::FileType>(registry, "type");
    for_files::<name::Depth>(registry, "depth");
    for_files::<name::FileName>(registry, "filename");
    for_files::<size::FileSize>(registry, "size");

    for_resources::<date::ResourceDate>(registry, "date");
    for_resources::<instanceof::InstanceOf>(registry, "instanceof");
    for_resources::<kind::Exists>(registry, "exists");
    for_resources::<kind::ResourceType>(registry, "type");
    for_resources::<name::ResourceName>(registry, "name");
    for_resources::<size::ResourceSize>(registry, "size");
    registry.element::<counterpart::Depend>().plays::<dyn HasEffects>();
    registry.element::<counterpart::Different>().plays::<dyn HasEffects>();
    registry.element::<counterpart::Present>().plays::<dyn HasEffects>();
    registry.element::<modified::Modified>().plays::<dyn HasEffects>();
}
