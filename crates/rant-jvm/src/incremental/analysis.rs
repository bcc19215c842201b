//! The sources of one task, and which of them a change affects.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use rant_incremental::Digest;
use serde::{Deserialize, Serialize};

use super::report::{Report, package_and_name};
use super::surroundings::Surroundings;
use super::unit::{Change, Unit};

#[derive(Default, Serialize, Deserialize)]
pub(super) struct Analysis {
    /// The JDK, the options and the like, each with its name.
    pub(super) settings: Vec<(String, Digest)>,
    /// By the paths of their files.
    pub(super) units: BTreeMap<String, Unit>,
    pub(super) surroundings: Surroundings,
}

/// The sources that are to be compiled, each with the reason.
pub(super) type Due = BTreeMap<String, String>;

impl Analysis {
    /// The source of each class.
    pub(super) fn owners(&self) -> HashMap<&str, &String> {
        let units = self.units.iter();
        units.flat_map(|(file, it)| it.classes.keys().map(move |class| (&**class, file))).collect()
    }

    pub(super) fn has_module(&self) -> bool {
        self.units.values().any(|unit| unit.classes.contains_key("module-info"))
    }

    /// The sources that must be compiled again after these changes.
    pub(super) fn affected_by(&self, changes: &[Change]) -> Due {
        let packages: BTreeSet<_> =
            changes.iter().map(|it| package_and_name(&it.class).0).collect();
        // An import of a whole package fails when that is empty.
        let emptied: Vec<_> = packages.into_iter().filter(|it| !self.has_package(it)).collect();
        let reason = |unit: &Unit| {
            let class = changes.iter().find(|it| unit.is_affected_by(it)).map(|it| &*it.class);
            let cause = class.or_else(|| emptied.iter().copied().find(|it| unit.looks_in(it)))?;
            Some(format!("{} has changed", cause.replace('/', ".")))
        };
        self.units.iter().filter_map(|(file, unit)| Some((file.clone(), reason(unit)?))).collect()
    }

    fn has_package(&self, package: &str) -> bool {
        let mut classes = self.units.values().flat_map(|unit| unit.classes.keys());
        classes.any(|it| package_and_name(it).0 == package)
            || self.surroundings.has_package(package)
    }

    /// Adds the sources that must be compiled together with those that are `due`.
    pub(super) fn add_companions(&self, due: &mut Due) {
        let mut pending = Vec::from_iter(due.keys().cloned());
        let mut owners = None;
        while let Some(file) = pending.pop() {
            for class in self.units.get(&file).iter().flat_map(|unit| &unit.companions) {
                if let Some(&owner) = owners.get_or_insert_with(|| self.owners()).get(&**class)
                    && !due.contains_key(owner)
                {
                    due.insert(owner.clone(), format!("{file} takes parameters from it"));
                    pending.push(owner.clone());
                }
            }
        }
    }

    /// The sources whose constants are computed from those of `file`, at any distance.
    pub(super) fn takers_of_constants(&self, file: &str) -> BTreeSet<&String> {
        let (mut takers, mut pending) = (BTreeSet::new(), Vec::from_iter(self.units.get(file)));
        while let Some(giver) = pending.pop() {
            for (file, unit) in &self.units {
                if unit.constants_from.iter().any(|it| giver.classes.contains_key(it))
                    && takers.insert(file)
                {
                    pending.push(unit);
                }
            }
        }
        takers
    }

    /// The sources whose old classes may have caused the errors of a `failed` compilation.
    ///
    /// The classes of an unchanged source can be wrong in two ways that another source notices: a
    /// name in a signature now means another class, or a constant has another value.
    pub(super) fn suspects(&self, failed: &Report) -> Due {
        let mut suspects = Due::new();
        let new_unit = Unit::default();
        for source in failed.sources.iter().filter(|_| failed.is_parsed) {
            let old = self.units.get(&source.file).unwrap_or(&new_unit);
            let has_other_headers = old.headers != source.headers;
            if !has_other_headers && old.fields == source.fields {
                continue;
            }
            let classes = old.classes.keys().map(String::as_str);
            let changes: Vec<_> =
                classes.chain(source.top_level.split_whitespace()).map(Change::new).collect();
            let is_suspect = |unit: &Unit| {
                (has_other_headers || !unit.constants_from.is_empty())
                    && changes.iter().any(|it| unit.is_affected_by(it))
            };
            for (file, _) in self.units.iter().filter(|(_, unit)| is_suspect(unit)) {
                suspects.insert(file.clone(), "its old classes may have caused errors".to_owned());
            }
        }
        suspects
    }
}
