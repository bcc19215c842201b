//! Tasks that decide things: properties, macros, imports and child builds.

mod augment;
mod available;
mod basename;
mod bindtargets;
mod child;
mod condition;
mod description;
mod dirname;
mod echo;
mod fail;
mod import;
mod loadproperties;
mod local;
mod macrodef;
mod presetdef;
mod property;
mod propertyhelper;
mod props;
mod search_path;
mod sequential;

use rant_engine::{HasEffects, Mark, Registry};
use rant_types::conditions::Condition;

pub(crate) use child::{BaseDir, Call, CalledTargets, Handover};
pub(crate) use fail::Fail;
pub(crate) use property::Property;
pub(crate) use sequential::Sequential;

pub(crate) fn register(registry: &mut Registry) {
    child::register(registry);
    props::register(registry);
    registry
        .task::<available::Available>("available")
        .plays::<dyn Condition>()
        .plays::<dyn HasEffects>();
    registry.task::<loadproperties::LoadProperties>("loadproperties");
    registry.task::<propertyhelper::PropertyHelper>("propertyhelper");
    registry.task::<augment::Augment>("augment").marked(Mark::ReadsOwnXml);
    registry.task::<basename::Basename>("basename");
    registry.task::<bindtargets::BindTargets>("bindtargets");
    registry.task::<condition::ConditionTask>("condition");
    registry.task::<description::Description>("description");
    registry.task::<dirname::Dirname>("dirname");
    registry.task::<echo::Echo>("echo");
    registry.task::<fail::Fail>("fail");
    registry.task::<import::ImportTask>("import");
    registry.task::<import::IncludeTask>("include");
    registry.task::<local::Local>("local");
    registry.task::<macrodef::MacroDef>("macrodef");
    registry.task::<presetdef::PresetDef>("presetdef");
    registry.task::<property::Property>("property");
    registry.task::<sequential::Sequential>("sequential");
}
