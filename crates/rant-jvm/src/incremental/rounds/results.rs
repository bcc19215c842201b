//! Takes in what a round has reported, and finds the sources that are due next.

use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::path::Path;
use std::time::SystemTime;

use rant_engine::{bail, paths};
use rant_fs::Stamp;
use rant_incremental::Version;

use super::{Rounds, Unless, is_class, is_own};
use crate::incremental::analysis::{Analysis, Due};
use crate::incremental::report::{Report, Reported, package_and_name};
use crate::incremental::unit::Unit;
use crate::incremental::{Outcome, text};
use crate::inputs::abi_of;

impl Rounds<'_, '_> {
    /// `None` if the errors may come from old classes, whose sources are then due too.
    pub(super) fn take_failure(&mut self, report: &Report) -> Unless<Option<Outcome>> {
        if self.run.task.tolerates_errors() {
            bail!("the build goes on after errors, with the classes that were written until then");
        }
        for class in report.sources.iter().flat_map(|it| it.classes.split_whitespace()) {
            self.run.files_of(class).try_for_each(|it| self.run.record.remove(&it).map(drop))?;
        }
        let mut suspects = self.analysis.suspects(report);
        suspects.retain(|file, _| !self.due.contains_key(file));
        let is_certain = suspects.is_empty();
        self.due.append(&mut suspects);
        Ok(is_certain.then_some(Outcome::Failed))
    }

    pub(super) fn take_success(&mut self, report: &Report, started: SystemTime) -> Unless<()> {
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
    pub(in crate::incremental) fn check_classes_of_later_tasks(
        &self,
        compiled: &BTreeMap<String, Unit>,
    ) -> Unless<()> {
        let is_seen = |class: &&str| compiled.keys().any(|it| self.analysis.units[it].sees(class));
        let used = self.analysis.surroundings.only_in_destination().filter(is_seen);
        let files = used.map(|class| self.run.file_of(class));
        let files: HashSet<_> = files.filter(|it| !self.run.record.is_made_earlier(it)).collect();
        if !files.is_empty() && self.run.record.remove_made_later(|it| files.contains(it))? {
            self.run.record.remove_made_later(is_class)?;
            bail!("a source uses a class that a later task makes");
        }
        Ok(())
    }

    /// Replaces the units that a successful run reports on, and gives the old ones. That run had the
    /// `given` sources, and began at `started`.
    pub(in crate::incremental) fn take_units<'g>(
        &mut self,
        report: &Report,
        mut given: impl Iterator<Item = &'g String>,
        started: SystemTime,
    ) -> Unless<BTreeMap<String, Unit>> {
        let mut unknown =
            report.only_read.iter().filter(|it| !self.selected.contains_key(&it.file));
        if let Some(source) = unknown.find(|it| !it.file.ends_with("package-info.java")) {
            bail!("{} is read, but not compiled", source.file);
        }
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
