//! What `<junit>` and `<junitlauncher>` share: JVMs that run tests, and the events that they send.
//!
//! A small runner in the JVM reports events through a file. All reports are written on this side.

mod channel;
mod jvms;
mod libraries;
mod lines;

pub(crate) use channel::Fields;
pub(crate) use jvms::{Command, Jvms, Orders, Runner};
pub(crate) use libraries::{origin, source, where_junit_should_be, with_jars_inside};
pub(crate) use lines::Lines;

/// A line of [`Orders`], as the runners split it.
pub(crate) fn order_line<'a>(fields: impl IntoIterator<Item = &'a str>) -> String {
    let fields = fields.into_iter().map(|it| it.replace(char::is_control, " "));
    fields.collect::<Vec<_>>().join("\t")
}

/// A time as the reports give it. The text forms display it, and XML takes `{:?}`, which keeps `.0`.
pub(crate) fn seconds(millis: u64) -> f64 {
    millis as f64 / 1000.0
}
