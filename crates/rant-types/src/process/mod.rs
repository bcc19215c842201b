//! Running other programs: their arguments, environment and streams.

mod arg;
mod children;
mod environment;
mod execution;
mod streams;

pub use arg::{Arg, all_args, split_line};
pub use children::Children;
pub use environment::{EnvVar, Environment};
pub use execution::{Execution, Exit, Failure};
pub use streams::{Sink, Streams, for_each_line};
