//! The build cache: restores the result of a job whose inputs were seen before.
//!
//! A [`Cache`] is the [`Supervisor`](rant_engine::Supervisor) of a build, and knows no task by
//! name. Compilers hand it [`Job`](rant_engine::Job)s, and any other task becomes a job when its
//! element states inputs and outputs. `docs/cache.md` is the manual.

mod cache;
mod entry;
mod key;
mod outputs;
mod places;
mod recorder;
mod stated;
mod store;
mod timings;
mod writers;

pub use cache::{Cache, Tally};
pub use store::{Server, ServerOptions, Store, Usage};
