//! The native tasks of rant, each in a file named after it.

#![cfg_attr(not(test), warn(clippy::disallowed_methods))]

mod antunit;
mod archive;
mod contrib;
mod files;
mod logic;
mod process;
mod quiet;
mod resources;
mod text;
mod wording;

use rant_engine::Registry;

/// Every native task and data type.
pub fn registry() -> Registry {
    let mut registry = Registry::default();
    rant_types::register(&mut registry);
    rant_java_tasks::register(&mut registry);
    antunit::register(&mut registry);
    archive::register(&mut registry);
    contrib::register(&mut registry);
    files::register(&mut registry);
    logic::register(&mut registry);
    process::register(&mut registry);
    resources::register(&mut registry);
    text::register(&mut registry);
    registry
}
