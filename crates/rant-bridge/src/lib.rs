//! Custom tasks, antlibs and the tasks of Ant that rant does not have natively.
//!
//! Defining a task only reads jars. When such an element is first used, it runs in the build's JVM
//! with the user's own Ant, against a project whose properties, references and definitions are the
//! engine's. A native task never learns that one of its children is written in Java.

#![cfg_attr(not(test), warn(clippy::disallowed_methods))]

mod catalog;
mod define;
mod fallback;
mod java_need;
mod jvm;
mod loader;

use std::sync::Arc;

use rant_engine::{Engine, Registry};

pub use catalog::names_of_ant;
pub use jvm::{JavaInputHandler, JavaListener, Output};

/// Adds `<taskdef>`, `<typedef>`, `<componentdef>` and `<typefound>`.
pub fn register(registry: &mut Registry) {
    define::register(registry);
}

/// Lets the engine use `antlib:` namespaces and every element of Ant that it lacks.
pub fn install(engine: Engine) -> Engine {
    engine.fallback(Arc::new(fallback::AntAndAntlibs))
}
