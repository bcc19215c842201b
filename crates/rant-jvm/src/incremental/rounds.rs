//! Compiles the sources that have changed, and then those that this affects.

use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rant_engine::{Error, Result, bail, paths};
use rant_fs::Stamp;
use rant_incremental::Version;

use super::analysis::{Analysis, Due};
use super::report::{Report, Reported, package_and_name};
use super::unit::{Change, Unit};
use super::{Outcome, Run, State, text};
use crate::inputs::{Setup, abi_of};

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

    fn find_changes(&mut self, setup: &Setup) -> Unless<()> {
        setup.compare_with(&self.analysis.settings)?;
        let mut changes = self.remove_units_that_are_gone()?;
        changes.extend(self.look_around(setup)?);
        for file in self.selected.keys().filter(|it| !self.analysis.units.contains_key(*it)) {
            self.due.insert(file.clone(), "it is new".to_owned());
        }
        for (file, unit) in &mut self.analysis.units {
            let read = || Version::read(&paths::from_text(file), unit.version.as_ref()).ok();
            let now = self.selected.get(file).copied().unwrap_or_else(read);
            unit.is_implicit = !self.selected.contains_key(file);
            let mut classes = unit
                .classes
                .keys()
                .map(|class| self.run.file_of(class))
                .collect::<Vec<_>>()
                .into_iter();
            if now.is_none() || now.map(|it| it.digest()) != unit.version.map(|it| it.digest()) {
                self.due.insert(file.clone(), "it has changed".to_owned());
            } else if let Some(class) = classes.find(|it| !self.run.record.is_intact(it)) {
                self.due.insert(file.clone(), format!("{} is missing or changed", class.display()));
            } else {
                unit.version = now;
            }
        }
        self.spread(&changes, &HashSet::new());
        Ok(())
    }

    pub(super) fn look_around(&mut self, setup: &Setup) -> Unless<Vec<Change>> {
        let Analysis { units, surroundings, .. } = &mut self.analysis;
        let is_own = |file: &Path| is_own(file, units, &self.selected, self.run);
        let changed = surroundings.refresh(setup, &is_own, self.run.build)?;
        Ok(changed.iter().map(|class| Change::new(class)).collect())
    }

    fn remove_units_that_are_gone(&mut self) -> Unless<Vec<Change>> {
        let is_gone = |file: &String, unit: &mut Unit| {
            let is_taken =
                |class: &String| self.run.record.is_made_earlier(&self.run.file_of(class));
            !self.selected.contains_key(file)
                && (!unit.is_implicit
                    || !paths::from_text(file).is_file()
                    || unit.classes.keys().any(is_taken))
        };
        let had_module = self.analysis.has_module();
        let gone: Vec<_> = self.analysis.units.extract_if(.., is_gone).collect();
        let mut changes = Vec::new();
        for (file, unit) in &gone {
            for class in unit.classes.keys() {
                self.run.record.remove_for_good(&self.run.file_of(class))?;
            }
            if had_module {
                bail!("{file} is gone from its module");
            }
            self.check_implicit_sources(unit, &Unit::default())?;
            changes.extend(unit.changes_from(&Unit::default()));
        }
        Ok(changes)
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
                self.run.record.remove(&self.run.file_of(class))?;
            }
        }
        let sources: Vec<_> = self.due.keys().map(|it| paths::from_text(it).into_owned()).collect();
        self.run.task.announce(&sources, build)?;
        let Some((report, printed)) = self.run.recorder().compile(&sources, build)? else {
            return Ok(Err(Error::new("the compiler gave no report")));
        };
        self.run.add_classes(&report);
        let outcome = match report.has_succeeded {
            true => self.take_success(&report, started).map(|()| Some(Outcome::Compiled)),
            false => self.take_failure(&report),
        };
        if let Ok(Some(_)) = outcome {
            printed.log(build);
        }
        Ok(outcome.map(|it| it.unwrap_or(Outcome::Compiled)))
    }

    /// `None` if the errors may come from old classes, whose sources are then due too.
    fn take_failure(&mut self, report: &Report) -> Unless<Option<Outcome>> {
        if self.run.task.tolerates_errors() {
            bail!("the build goes on after errors, with the classes that were written until then");
        }
        for class in report.sources.iter().flat_map(|it| it.classes.split_whitespace()) {
            self.run.record.remove(&self.run.file_of(class))?;
        }
        let mut suspects = self.analysis.suspects(report);
        suspects.retain(|file, _| !self.due.contains_key(file));
        let is_certain = suspects.is_empty();
        self.due.append(&mut suspects);
        Ok(is_certain.then_some(Outcome::Failed))
    }

    fn take_success(&mut self, report: &Report, started: SystemTime) -> Unless<()> {
        let compiled: HashSet<_> = report.sources.iter().map(|it| &it.file).collect();
        self.check_new_classes(report, &compiled)?;
        let given = std::mem::take(&mut self.due);
        let replaced = self.take_units(report, given.keys(), started)?;
        let mut changes = Vec::new();
        for (file, old) in &replaced {
            let new = &self.analysis.units[file];
            self.check_implicit_sources(old, new)?;
            changes.extend(new.changes_from(old));
            // Constants that are computed from each other are none, but old classes hide that.
            let takers =
                (old.fields != new.fields).then(|| self.analysis.takers_of_constants(file));
            let cycle =
                takers.filter(|it| it.contains(file) && !it.iter().all(|it| compiled.contains(it)));
            let reason = || "its constants may be part of a cycle".to_owned();
            self.due.extend(cycle.into_iter().flatten().map(|it| (it.clone(), reason())));

            let mut group = Due::from([(file.clone(), "it has new companions".to_owned())]);
            if new.companions != old.companions || !given.contains_key(file) {
                self.analysis.add_companions(&mut group);
            }
            if !group.keys().all(|it| compiled.contains(it)) {
                self.due.append(&mut group);
            }
        }
        self.spread(&changes, &compiled);
        self.check_classes_of_later_tasks(&replaced)
    }

    fn check_new_classes(&self, report: &Report, compiled: &HashSet<&String>) -> Unless<()> {
        let (owners, has_module) = (self.analysis.owners(), self.analysis.has_module());
        for source in &report.sources {
            for class in source.top_level.split_whitespace() {
                let clashes = || {
                    self.run.file_of(class).with_extension("").is_dir()
                        || self.run.file_of(package_and_name(class).0).is_file()
                };
                match owners.get(class) {
                    Some(other) if !compiled.contains(other) => {
                        bail!("{other} also declares {class}")
                    }
                    None if has_module => bail!("{class} is new in its module"),
                    None if clashes() => bail!("{class} may clash with a package"),
                    _ => {}
                }
            }
        }
        Ok(())
    }

    /// A clean build would not find such a class, or would compile it from the source path.
    fn check_classes_of_later_tasks(&self, compiled: &BTreeMap<String, Unit>) -> Unless<()> {
        let is_seen = |class: &&str| compiled.keys().any(|it| self.analysis.units[it].sees(class));
        let used = self.analysis.surroundings.only_in_destination().filter(is_seen);
        let files = used.map(|class| self.run.file_of(class));
        let files: HashSet<_> = files.filter(|it| !self.run.record.is_made_earlier(it)).collect();
        if !files.is_empty() && self.run.record.remove_made_later(|it| files.contains(it))? {
            bail!("a source uses a class that a later task makes");
        }
        Ok(())
    }

    /// Replaces the units that a successful run reports on, and gives the old ones. That run had the
    /// `given` sources, and began at `started`.
    pub(super) fn take_units<'g>(
        &mut self,
        report: &Report,
        mut given: impl Iterator<Item = &'g String>,
        started: SystemTime,
    ) -> Unless<BTreeMap<String, Unit>> {
        let mut replaced = BTreeMap::new();
        for source in &report.sources {
            let files: Vec<_> =
                source.classes.split_whitespace().map(|class| self.run.file_of(class)).collect();
            let is_taken = files.iter().any(|it| self.run.record.is_made_earlier(it));
            if is_taken && !self.selected.contains_key(&source.file) {
                files.iter().for_each(|it| self.run.record.forget(it));
                continue;
            }
            let unit = self.unit_for(source, started)?;
            let old = self.analysis.units.insert(source.file.clone(), unit).unwrap_or_default();
            replaced.insert(source.file.clone(), old);
        }
        if let Some(file) = given.find(|it| !replaced.contains_key(*it)) {
            bail!("the compiler has not reported on {file}");
        }
        let Analysis { units, surroundings, .. } = &mut self.analysis;
        let is_own = |file: &Path| is_own(file, units, &self.selected, self.run);
        let packages = report.sources.iter().flat_map(Reported::all_packages);
        surroundings.widen(packages, &is_own, started, self.run.build)?;
        Ok(replaced)
    }

    fn unit_for(&mut self, source: &Reported, started: SystemTime) -> Unless<Unit> {
        let (mut unit, path) = (Unit::new(source), paths::from_text(&source.file).into_owned());
        unit.is_implicit = !self.selected.contains_key(&source.file);
        unit.version = match (self.selected.get(&source.file), Stamp::of(&path)) {
            (Some(version), _) => *version,
            (None, Some(stamp)) if stamp.has_changed_since(started) => None,
            (None, Some(_)) => Version::read(&path, None).ok(),
            (None, None) => bail!("{} is not a file", source.file),
        };
        for class in source.classes.split_whitespace() {
            let Ok(content) = fs::read(self.run.file_of(class)) else {
                bail!("{class} cannot be read")
            };
            unit.classes.insert(class.to_owned(), abi_of(&content));
        }
        for file in self.run.task.complete(&[path], self.run.build)? {
            self.run.record.add(&file);
            let name = file.strip_prefix(self.run.destination.unwrap_or(&file)).unwrap_or(&file);
            let class = text(name.with_extension("")).replace(std::path::MAIN_SEPARATOR, "/");
            unit.classes.insert(class, None);
        }
        Ok(unit)
    }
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
