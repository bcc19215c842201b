//! Running other programs: their arguments, environment and streams.

mod arg;
mod children;
mod destination;
mod environment;
mod execution;
mod program;
mod redirection;
mod redirector;
mod route;
mod running;
mod shebang;
mod streams;
mod time_limit;

pub use arg::{Arg, all_args, split_line};
pub use children::Children;
pub use environment::{EnvVar, Environment};
pub use execution::{Execution, Exit, Failure};
pub use program::Program;
use rant_engine::Registry;
pub use redirection::{Captured, Redirection};
pub use running::Running;
pub use streams::{Sink, Streams, for_each_line};
pub use time_limit::time_limit;

pub(crate) fn register(registry: &mut Registry) {
    registry.data_type::<redirector::Redirector>("redirector");
}
