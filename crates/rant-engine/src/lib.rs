//! The engine of rant: projects, targets, properties, macros, child builds and events.
//!
//! The engine knows no task by name and never prints. Tasks come from a [`Registry`], and all
//! that happens is told to [`Listener`]s.
//!
//! ```
//! use rant_engine::{Context, Element, Engine, Registry, Result, Task};
//!
//! /// Sets a property to the length of a text.
//! #[derive(Element)]
//! struct Count {
//!     /// The text to measure.
//!     text: String,
//!     /// The property to set.
//!     property: String,
//! }
//!
//! impl Task for Count {
//!     fn run(&self, build: &Context) -> Result<()> {
//!         build.set_property(&self.property, self.text.len().to_string())
//!     }
//! }
//!
//! let mut registry = Registry::default();
//! registry.task::<Count>("count");
//!
//! let folder = tempfile::tempdir()?;
//! let file = folder.path().join("build.xml");
//! std::fs::write(&file, r#"<project default="all">
//!   <target name="all"><count text="${word}" property="letters"/></target>
//! </project>"#)?;
//!
//! let build = Engine::new(registry).start();
//! build.set_user_property("word", "four");
//! build.run(&file, &[])?;
//! assert_eq!(build.property("letters")?.as_deref(), Some("4"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Lets the derive macros name this crate from inside it.
extern crate self as rant_engine;

mod buildfile;
mod cancel;
mod child;
mod context;
mod deprecated;
mod editing;
mod effects;
mod element;
mod engine;
mod error;
mod event;
mod gate;
mod header;
mod import;
pub mod java_order;
mod job;
mod load;
mod macros;
mod outside;
pub mod paths;
mod problem;
mod project;
pub mod properties;
mod reusable;
mod services;
mod suggest;
mod supervisor;
mod targets;
mod task;
mod views;

pub use cancel::Cancellation;
pub use child::Inherit;
pub use context::Context;
pub use editing::Editing;
pub use effects::{Effect, Effects, HasEffects, Several};
pub use element::*;
pub use engine::Engine;
pub use error::{At, Error, ErrorKind, Result};
pub use event::{Event, Level, Listener};
pub use gate::{Gate, is_true};
pub use header::HeaderEditor;
pub use import::{Import, ImportMode};
pub use job::{Job, JobOutput};
pub use macros::{Macro, MacroAttribute, MacroElement, MacroText};
pub use outside::Files;
pub use project::Project;
pub use rant_derive::{Choice, Element, Nested};
pub use rant_xml::{Location, Node};
pub use reusable::{Reusable, Stated};
pub use services::{Closing, Stage};
pub use suggest::did_you_mean;
pub use supervisor::{Observation, Supervisor};
pub use targets::{OnMissing, Target, Targets};
pub use task::{Body, BoundTask, Task};
pub use views::{Definitions, GlobalScope, Imports, References, TargetRunner};

/// The release of Apache Ant whose behaviour rant has.
pub const ANT_VERSION: &str = "1.10.13";

/// That release's `ant.version` property.
pub const ANT_VERSION_LINE: &str = "Apache Ant(TM) version 1.10.13 compiled on February 6 2023";

/// How deep macros, imports and child builds may call one another.
pub const MAX_CALL_DEPTH: usize = 2_000;

/// Runs `work`, on a fresh stack segment if this one is nearly full.
///
/// Call it wherever a buildfile decides how deep code recurses.
pub fn with_stack<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(512 << 10, 4 << 20, work)
}
