//! Finds the sources that are due before the first round.

use std::collections::{BTreeMap, HashSet};
use std::mem::take;
use std::path::{Path, PathBuf};

use rant_engine::{bail, paths};
use rant_incremental::Version;

use super::{Rounds, Unless, is_class, is_own};
use crate::incremental::analysis::Analysis;
use crate::incremental::unit::{Change, Unit};
use crate::inputs::Setup;

impl Rounds<'_, '_> {
    pub(super) fn find_changes(&mut self, setup: &Setup) -> Unless<()> {
        setup.compare_with(&self.analysis.settings)?;
        // This is the job of a plain build then, whose result a cache may have.
        let mut classes = self.analysis.units.values().flat_map(|it| it.classes.keys()).peekable();
        let has_failed = self.analysis.units.values().any(|it| it.version.is_none());
        if !has_failed
            && classes.peek().is_some()
            && !classes.any(|it| self.run.file_of(it).exists())
        {
            bail!("its classes are gone");
        }
        let mut changes = self.remove_units_that_are_gone()?;
        changes.extend(self.look_around(setup)?);
        for file in self.selected.keys().filter(|it| !self.analysis.units.contains_key(*it)) {
            self.due.insert(file.clone(), "it is new".to_owned());
        }
        for (file, unit) in &mut self.analysis.units {
            let read = || Version::read(&paths::from_text(file), unit.version.as_ref()).ok();
            let now = self.selected.get(file).copied().unwrap_or_else(read);
            unit.is_implicit = !self.selected.contains_key(file);
            let classes: Vec<_> =
                unit.classes.keys().flat_map(|it| self.run.files_of(it)).collect();
            let record = &mut *self.run.record;
            let is_damaged = |file: &&PathBuf| {
                (is_class(file) || record.has_made(file)) && !record.is_intact(file)
            };
            if unit.version.is_none() {
                self.due.insert(file.clone(), "it has not been compiled yet".to_owned());
            } else if now.map(|it| it.digest()) != unit.version.map(|it| it.digest()) {
                self.due.insert(file.clone(), "it has changed".to_owned());
            } else if let Some(class) = classes.iter().find(is_damaged) {
                self.due.insert(file.clone(), format!("{} is missing or changed", class.display()));
            } else {
                unit.version = now;
            }
        }
        self.spread(&changes, &HashSet::new());
        Ok(())
    }

    pub(in crate::incremental) fn look_around(&mut self, setup: &Setup) -> Unless<Vec<Change>> {
        let Analysis { units, surroundings, .. } = &mut self.analysis;
        let is_own = |file: &Path| is_own(file, units, &self.selected, self.run);
        let changed = surroundings.refresh(setup, &is_own, self.run.build)?;
        Ok(changed.iter().map(|class| Change::new(class)).collect())
    }

    fn remove_units_that_are_gone(&mut self) -> Unless<Vec<Change>> {
        let is_gone = |(file, unit): &(String, Unit)| {
            let is_taken =
                |class: &String| self.run.record.is_made_earlier(&self.run.file_of(class));
            !self.selected.contains_key(file)
                && (!unit.is_implicit
                    || !paths::from_text(file).is_file()
                    || unit.classes.keys().any(is_taken))
        };
        let had_module = self.analysis.has_module();
        let gone: BTreeMap<_, _>;
        (gone, self.analysis.units) = take(&mut self.analysis.units).into_iter().partition(is_gone);
        let mut changes = Vec::new();
        for (file, unit) in &gone {
            for class in unit.classes.keys() {
                self.run.files_of(class).try_for_each(|it| self.run.record.remove_for_good(&it))?;
            }
            if had_module {
                bail!("{file} is gone from its module");
            }
            self.check_implicit_sources(unit, &Unit::default())?;
            changes.extend(unit.changes_from(&Unit::default()));
        }
        Ok(changes)
    }
}
