//! The effects of a task, sorted for watching.

use std::path::PathBuf;

use rant_engine::{Effect, Effects};

#[derive(Default)]
pub(crate) struct Statement {
    pub(crate) reads: Vec<PathBuf>,
    /// The trees in which it may write or remove.
    pub(crate) changes: Vec<PathBuf>,
    pub(crate) new_dirs: Vec<PathBuf>,
    /// Whether it runs a program or Java code, which goes round rant's layer for files.
    pub(crate) runs_code: bool,
    /// Whether it states nothing, as a task in Java does.
    pub(crate) is_unknown: bool,
    pub(crate) only_removes: bool,
}

impl Statement {
    pub(crate) fn may_change_anything(&self) -> bool {
        self.changes.iter().any(|it| it == Effects::anywhere())
    }
}

impl From<Effects> for Statement {
    fn from(effects: Effects) -> Self {
        let mut statement = Self::default();
        for effect in effects.iter().cloned() {
            match effect {
                Effect::Reads(path) if path != Effects::anywhere() => statement.reads.push(path),
                Effect::Writes(path) | Effect::Removes(path) => statement.changes.push(path),
                Effect::CreatesDir(path) => statement.new_dirs.push(path),
                Effect::Runs(_) => statement.runs_code = true,
                Effect::Unknown => {
                    (statement.runs_code, statement.is_unknown) = (true, true);
                    statement.changes.push(Effects::anywhere().to_owned());
                }
                _ => {}
            }
        }
        let writes = effects.iter().any(|it| matches!(it, Effect::Writes(_)));
        statement.only_removes = !statement.changes.is_empty() && !writes && !statement.runs_code;
        statement
    }
}
