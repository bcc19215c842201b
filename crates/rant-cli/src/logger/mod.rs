//! Listeners that turn events into text.

mod default;

pub(crate) use default::DefaultLogger;
