//! Decides whether a task that fails in a preview would fail in the real build too.

use rant_engine::{Context, Effect, Error, ErrorKind};

use super::record::Record;
use super::{Action, Doubt, TopLevel};
use crate::shape::Shape;

impl Record {
    /// The withheld task that may be the reason why the innermost task has failed with `error`.
    pub(super) fn excuse_for(&self, error: &Error) -> Option<Doubt> {
        let task = self.running.last()?;
        match error.kind() {
            ErrorKind::Unavailable => Some(Doubt::about(&task.node)),
            ErrorKind::Malformed => None,
            // It judges the tasks inside it, some of which may have been withheld.
            _ if task.states(|it| *it == Effect::RunsTasks)
                && task.states(|it| *it == Effect::Fails) =>
            {
                Some(Doubt::about(&task.node))
            }
            _ => task.doubt().map(|doubt| Doubt { is_remote: false, ..doubt.clone() }),
        }
    }

    /// Goes on as if the innermost task had been withheld.
    pub(super) fn excuse(&mut self, error: &Error, doubt: Doubt, build: &Context) {
        if let Some(Action::Task { problem, .. }) = self.action() {
            *problem = Some(error.message().to_owned());
        }
        self.depend_on(Some(doubt.clone()));
        let Some(task) = self.running.last() else { return };
        if task.shape == Some(Shape::Import) {
            TopLevel::change(build, |it| it.doubtful_imports.push(doubt.clone()));
        }
        // Without its statement, or without the tasks inside it, anything may have been missed.
        if task.effects.is_none() || task.states(|it| *it == Effect::RunsTasks) {
            self.doubts.add(&Effect::Unknown, &doubt);
        }
    }

    /// Keeps the certain failure of the innermost task for a report, unless a running target has started it.
    pub(super) fn note_failure(&self, error: Error, build: &Context) {
        let counts = build.target().is_none() || self.running.len() == 1;
        let Some(task) = self.running.last().filter(|_| counts) else { return };
        let error = error.located(&task.node.location);
        TopLevel::change(build, |top_level| match task.shape {
            Some(Shape::Import) => top_level.failed_imports.push(error),
            // That is the buildfile's own verdict on this machine, and no fault in it.
            _ if task.states(|it| *it == Effect::Fails) => {}
            _ => top_level.failures.push(error),
        });
    }
}
