//! Ant's patterns, in which only `*`, `?` and `**` are special, and the sets that hold them.

mod default_excludes;
mod pattern;
mod set;
mod wildcard;

pub use default_excludes::DefaultExcludes;
pub use pattern::Pattern;
pub(crate) use pattern::Progress;
pub use set::{PatternSet, Patterns};
pub use wildcard::Wildcard;

use rant_engine::{Printable, Registry};

pub(crate) fn register(registry: &mut Registry) {
    registry.data_type::<PatternSet>("patternset").plays::<dyn Printable>();
}
