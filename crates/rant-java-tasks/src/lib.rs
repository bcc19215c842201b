//! The tasks of rant that compile, run, test, document and sign Java.

#![cfg_attr(not(test), warn(clippy::disallowed_methods))]

mod assertions;
mod changed_state;
mod command;
mod javac;
mod javadoc;
mod javaresource;
mod junit;
mod junitlauncher;
mod run;
mod search_paths;
mod signing;
mod testing;
mod tool;

use rant_engine::{HasEffects, Mark, Registry, Reusable};
use rant_types::resource::plays_resource;

pub use javaresource::is_java_resource;

/// Registers every element of this crate.
pub fn register(registry: &mut Registry) {
    registry.data_type::<assertions::Assertions>("assertions");
    registry.task::<run::Java>("java").marked(Mark::NeedsJdk).may_need_java();
    registry.task::<javac::Javac>("javac").marked(Mark::NeedsJdk).may_need_java();
    registry.task::<javadoc::Javadoc>("javadoc").marked(Mark::NeedsJdk);
    registry.task::<javadoc::Javadoc>("javadoc2");
    plays_resource(registry.data_type::<javaresource::JavaResource>("javaresource"));
    registry.element::<javaresource::JavaResource>().plays::<dyn HasEffects>();
    registry.task::<junit::Junit>("junit").marked(Mark::NeedsJdk).may_need_java();
    registry
        .task::<junitlauncher::JunitLauncher>("junitlauncher")
        .marked(Mark::NeedsJdk)
        .may_need_java();
    registry.element::<run::Java>().plays::<dyn Reusable>();
    registry.element::<junit::Junit>().plays::<dyn Reusable>();
    registry.element::<junitlauncher::JunitLauncher>().plays::<dyn Reusable>();
    signing::register(registry);
}
