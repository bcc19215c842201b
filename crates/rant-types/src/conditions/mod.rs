//! Conditions.

mod content;
mod last_modified;
mod logic;
mod network;
mod os;
mod resources;
mod values;
mod version;

use rant_engine::{Context, HasEffects, Mark, Registry, Result, role};

pub use content::{resource_contains, same_content};
pub use logic::OneCondition;
pub use os::is_family;
pub use values::{contains, is_reference};

/// An element that is true or false.
pub trait Condition: Send + Sync {
    /// Finds out.
    fn holds(&self, build: &Context) -> Result<bool>;
}

role!(Condition, "condition");

pub(crate) fn register(registry: &mut Registry) {
    registry.component::<logic::And>("and").plays::<dyn Condition>();
    registry.component::<logic::Or>("or").plays::<dyn Condition>();
    registry.component::<logic::Xor>("xor").plays::<dyn Condition>();
    registry.component::<logic::Not>("not").plays::<dyn Condition>();
    registry.component::<values::Equals>("equals").plays::<dyn Condition>();
    registry.component::<values::Contains>("contains").plays::<dyn Condition>();
    registry.component::<values::IsSet>("isset").plays::<dyn Condition>();
    registry.component::<values::IsTrue>("istrue").plays::<dyn Condition>();
    registry.component::<values::IsFalse>("isfalse").plays::<dyn Condition>();
    registry.component::<values::IsFailure>("isfailure").plays::<dyn Condition>();
    registry
        .component::<values::IsReference>("isreference")
        .marked(Mark::TestsReference)
        .plays::<dyn Condition>();
    registry.component::<last_modified::IsLastModified>("islastmodified").plays::<dyn Condition>();
    registry.component::<os::Os>("os").plays::<dyn Condition>();
    registry.component::<os::CanCreateSymlink>("canCreateSymlink").plays::<dyn Condition>();
    registry.component::<version::JavaVersion>("javaversion").plays::<dyn Condition>();
    registry.component::<content::FilesMatch>("filesmatch").plays::<dyn Condition>();
    registry.component::<content::ResourcesMatch>("resourcesmatch").plays::<dyn Condition>();
    registry.component::<content::ResourceContains>("resourcecontains").plays::<dyn Condition>();
    registry.component::<resources::ResourceExists>("resourceexists").plays::<dyn Condition>();
    registry.component::<resources::IsFileSelected>("isfileselected").plays::<dyn Condition>();
    registry.component::<resources::IsSigned>("issigned").plays::<dyn Condition>();
    registry.component::<resources::HasFreeSpace>("hasfreespace").plays::<dyn Condition>();
    registry.component::<network::Http>("http").plays::<dyn Condition>().plays::<dyn HasEffects>();
    registry
        .component::<network::Socket>("socket")
        .plays::<dyn Condition>()
        .plays::<dyn HasEffects>();
    registry
        .component::<network::IsReachable>("isreachable")
        .plays::<dyn Condition>()
        .plays::<dyn HasEffects>();
    registry.task::<version::AntVersion>("antversion").plays::<dyn Condition>();
}
