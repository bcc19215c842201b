//! Properties: a chain of delegates that find names in text, give them values and store values.
//!
//! Locals, `toString:`, `ant.refid:`, globals and system properties are all links of that chain.
//! A build adds its own with [`Context::add_delegate`](crate::Context::add_delegate).

mod access;
mod chain;
mod copies;
mod expand;
mod globals;
mod locals;
mod references;
mod system;
mod value;

pub(crate) use chain::Chain;
pub use chain::{Assignment, Delegate, DelegateSource, Evaluator, Expander, Lookup, Setter, Token};
pub(crate) use expand::push_bounded;
pub(crate) use globals::Globals;
pub use globals::Origin;
pub(crate) use locals::Scope;
pub(crate) use system::SystemChanges;
pub use value::Value;

/// The largest value that expansion may produce, in bytes.
pub const MAX_VALUE_SIZE: usize = 256 << 20;
