//! Keeps Java's copy of a project's properties, ids and definitions true. It mirrors `Mirror.java`.
//!
//! Each request and each answer carries the news, so that most reads need no question.

use std::sync::Arc;

use parking_lot::Mutex;
use rant_engine::properties::Value;
use rant_engine::{Context, Result};

use super::{Session, Wire, wire};

/// Which of a project's global properties the next news holds.
#[derive(Clone, Copy, Default, PartialEq)]
enum Due {
    /// Java has no copy.
    #[default]
    Nothing,
    All,
    Changes,
}

#[derive(Default)]
struct Sent {
    due: Due,
    /// Counts the news that held properties, since threads may deliver them out of order.
    serial: usize,
}

/// Puts all properties into the next news, and their changes into later ones.
pub(super) fn start(build: &Context) {
    build.project_state::<Mutex<Sent>>().lock().due = Due::All;
}

/// What has changed in the project, or nothing if Java must ask for all that it reads here.
pub(super) fn news(build: &Context) -> Result<Wire> {
    let Some(locals) = build.locals_for_copy()? else { return Ok(Wire::Nothing) };
    let (sent, globals) = (build.project_state::<Mutex<Sent>>(), build.globals());
    let mut sent = sent.lock();
    let is_whole = sent.due == Due::All;
    let mut names =
        if sent.due == Due::Nothing { Vec::new() } else { globals.take_changed_names() };
    if is_whole {
        names = globals.names();
        names.sort();
        sent.due = Due::Changes;
    }
    sent.serial += usize::from(!names.is_empty());
    let global = |name: &Arc<str>| Ok(property(name, globals.value(name)?, globals.is_user(name)));
    Ok(wire![
        build.service::<Session>().number(build),
        build.project().name_changes(),
        Wire::from_iter(locals.into_iter().map(|(name, value)| property(&name, value, false))),
        sent.serial,
        is_whole,
        names.iter().map(global).collect::<Result<Wire>>()?,
    ])
}

/// An object goes as a flag, since its text may change.
fn property(name: &str, value: Option<Value>, is_user: bool) -> Wire {
    let value = value.map(|value| match value {
        Value::Text(text) => Wire::from(text),
        _ => Wire::Flag(true),
    });
    wire![name, value, is_user]
}
