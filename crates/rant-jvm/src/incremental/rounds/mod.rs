//! Compiles the sources that have changed, and then those that this affects.

mod changes;
mod results;

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rant_engine::{Error, Result, bail, paths};
use rant_incremental::Version;

use super::analysis::{Analysis, Due};
use super::unit::{Change, Unit};
use super::{Outcome, Run, State, text};
use crate::inputs::Setup;

/// Changes that spread further than this are quicker to compile all at once.
const MOST_ROUNDS: usize = 8;

/// The result of a step, or the reason why all sources must be compiled instead.
pub(super) type Unless<T> = std::result::Result<T, Error>;

/// An analysis, while it is brought up to date.
pub(super) struct Rounds<'a, 'b> {
    run: &'a mut Run<'b>,
    pub(super) analysis: Analysis,
    /// Each selected source as it was before the first round, if it could be read.
    selected: BTreeMap<String, Option<Version>>,
    due: Due,
}

impl<'b> Run<'b> {
    pub(super) fn in_rounds(
        &mut self,
        analysis: Analysis,
        setup: &Setup,
    ) -> Result<Unless<Outcome>> {
        let mut rounds = Rounds::new(self, analysis);
        if let Err(doubt) = rounds.find_changes(setup) {
            return Ok(Err(doubt));
        }
        let mut outcome = Outcome::UpToDate;
        for _ in 0..MOST_ROUNDS {
            if rounds.due.is_empty() || outcome == Outcome::Failed {
                rounds.keep();
                return Ok(Ok(outcome));
            }
            match rounds.compile()? {
                Ok(latest) => outcome = latest,
                Err(doubt) => return Ok(Err(doubt)),
            }
        }
        Ok(Err(Error::new(format_args!("changes still spread after {MOST_ROUNDS} rounds"))))
    }
}

impl<'a, 'b> Rounds<'a, 'b> {
    pub(super) fn new(run: &'a mut Run<'b>, analysis: Analysis) -> Self {
        let version = |source: &PathBuf| {
            let known =
                analysis.units.get(&*paths::to_text(source)).and_then(|it| it.version.as_ref());
            (text(source), Version::read(source, known).ok())
        };
        Self { selected: run.sources.iter().map(version).collect(), run, analysis, due: Due::new() }
    }

    pub(super) fn run(&mut self) -> &mut Run<'b> {
        self.run
    }

    /// Stores the analysis in the record.
    pub(super) fn keep(mut self) {
        for file in self.due.keys() {
            self.analysis.units.entry(file.clone()).or_default().version = None;
        }
        self.run.record.notes.state = State::Analysed(self.analysis);
    }

    /// Whether the compiler still loads a source that the task does not select shows only in a whole run.
    fn check_implicit_sources(&self, old: &Unit, new: &Unit) -> Unless<()> {
        let is_dropped =
            |it: &Unit| it.classes.keys().any(|class| old.sees(class) && !new.sees(class));
        match self.analysis.units.iter().find(|(_, it)| it.is_implicit && is_dropped(it)) {
            Some((file, _)) => bail!("{file} is not selected, and may no longer be needed"),
            None => Ok(()),
        }
    }

    /// Makes the sources due that `changes` affect, but for those that were `compiled` with them.
    fn spread(&mut self, changes: &[Change], compiled: &HashSet<&String>) {
        if !changes.is_empty() {
            let affected = self.analysis.affected_by(changes).into_iter();
            for (file, reason) in affected.filter(|(file, _)| !compiled.contains(file)) {
                self.due.entry(file).or_insert(reason);
            }
        }
    }

    /// One round.
    fn compile(&mut self) -> Result<Unless<Outcome>> {
        self.analysis.add_companions(&mut self.due);
        if self.due.keys().any(|file| file.ends_with("module-info.java")) {
            return Ok(Err(Error::new("the declaration of its module is affected")));
        }
        let (build, started) = (self.run.build, SystemTime::now());
        for (file, reason) in &self.due {
            build.verbose(format_args!("{file} added as {reason}."));
            for class in self.analysis.units.get(file).iter().flat_map(|it| it.classes.keys()) {
                self.run
                    .files_of(class)
                    .try_for_each(|it| self.run.record.remove(&it).map(drop))?;
            }
        }
        let sources: Vec<_> = self.due.keys().map(|it| paths::from_text(it).into_owned()).collect();
        self.run.task.announce(&sources, build)?;
        let Some((report, printed)) = self.run.recorder().compile(&sources, build)? else {
            return Ok(Err(Error::new("the compiler gave no report")));
        };
        self.run.add_classes(&report, started);
        let outcome = match report.has_succeeded {
            true => self.take_success(&report, started).map(|()| Some(Outcome::Compiled)),
            false => self.take_failure(&report),
        };
        if let Ok(Some(_)) = outcome {
            printed.log(build);
        }
        Ok(outcome.map(|it| it.unwrap_or(Outcome::Compiled)))
    }
}

fn is_class(file: &Path) -> bool {
    file.extension().is_some_and(|it| it == "class")
}

fn is_own(
    file: &Path,
    units: &BTreeMap<String, Unit>,
    selected: &BTreeMap<String, Option<Version>>,
    run: &Run<'_>,
) -> bool {
    let name = paths::to_text(file);
    run.record.has_made(file) || selected.contains_key(&*name) || units.contains_key(&*name)
}
