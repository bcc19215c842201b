//! The one way from a task to files, programs and the network.
//!
//! All of them pass [`Context::permit`]. It refuses changes in a read-only build, and in a debug
//! build of rant it refuses what the running task did not state.

mod files;

use std::path::Path;
use std::sync::{Arc, OnceLock};

use rant_fs::is_temporary_name;

pub use self::files::Files;
use crate::{Context, Effect, Effects, Error, Observation, Result};

/// What the running task has stated, and the first thing that it did beyond that.
pub(crate) struct Statement {
    effects: Effects,
    breach: OnceLock<Error>,
}

impl Context {
    /// Fails if the running task may not do this. Call it before starting a program or opening a
    /// connection; [`Self::files`] and the setters of properties call it themselves.
    pub fn permit(&self, effect: impl FnOnce() -> Effect) -> Result<()> {
        if self.statement.is_none() && !self.is_read_only() {
            return Ok(());
        }
        let effect = effect();
        if is_temporary(&effect) && !self.is_editing() {
            return Ok(());
        }
        if self.is_read_only() && effect.reaches_outside() {
            self.observe(Observation::Refused(&effect));
            crate::bail!("Not done, as this run changes nothing: {effect}");
        }
        match self.statement.as_ref().filter(|it| !it.effects.allow(&effect)) {
            None => Ok(()),
            Some(statement) => {
                let error =
                    Error::new(format_args!("The task did what it did not state: {effect}"))
                        .with_help(
                            "this is a fault in rant: add it to the task's `effects`".to_owned(),
                        );
                Err(statement.breach.get_or_init(|| error).clone())
            }
        }
    }

    /// The same place, for work that is not the running task's own and so not in its statement:
    /// that of a listener, or a look into the JDK.
    #[must_use]
    pub fn without_statement(&self) -> Self {
        Self { statement: None, ..self.clone() }
    }

    /// Does `work`, and fails if that goes beyond `effects`, even if `work` hides the refusal.
    pub(crate) fn keeping_to(
        &self,
        effects: Effects,
        work: impl FnOnce(&Self) -> Result<()>,
    ) -> Result<()> {
        let statement = Arc::new(Statement { effects, breach: OnceLock::new() });
        let outcome = work(&Self { statement: Some(Arc::clone(&statement)), ..self.clone() });
        statement.breach.get().cloned().map_or(outcome, Err)
    }
}

/// Whether it concerns a file of rant's own that is gone when the build ends.
fn is_temporary(effect: &Effect) -> bool {
    let is_inside_one = |path: &Path| path.iter().any(is_temporary_name);
    match effect {
        Effect::Reads(path) => is_inside_one(path),
        other => other.changed_path().is_some_and(is_inside_one),
    }
}
