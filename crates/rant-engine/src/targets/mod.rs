//! Targets: what they say, in which order they run, and running them.

mod added;
mod extension;
mod order;
mod run;
mod table;
mod target;

pub(crate) use extension::Extension;
pub use extension::OnMissing;
pub use table::Targets;
pub use target::Target;
