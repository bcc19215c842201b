//! What a check found.

use std::collections::{BTreeSet, HashMap, HashSet};

use rant_engine::{Error, Location};

/// How much a finding matters; the most important is the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// It fails the build when it is reached.
    Error,
    /// It is legal, but hardly what was meant.
    Warning,
    /// It could not be checked.
    Note,
}

/// One thing that a check found.
#[non_exhaustive]
pub struct Finding {
    /// How much it matters.
    pub severity: Severity,
    /// What it is, where, and what to do about it.
    pub fault: Error,
}

/// All that a check found.
#[derive(Default)]
#[non_exhaustive]
pub struct Report {
    /// In the order of files and lines.
    pub findings: Vec<Finding>,
    /// The native tasks in use that need a JDK.
    pub needs_jdk: BTreeSet<String>,
    /// The elements in use that need Ant's jars, and so a JDK too.
    pub needs_ant: BTreeSet<String>,
    /// The elements that could not be looked into: those written in Java, and calls of buildfiles
    /// that are known only when the build runs.
    pub unchecked: BTreeSet<String>,
}

impl Report {
    /// How many findings are this severe.
    pub fn count(&self, severity: Severity) -> usize {
        self.findings.iter().filter(|it| it.severity == severity).count()
    }

    pub(super) fn add(&mut self, severity: Severity, fault: Error) {
        self.findings.push(Finding { severity, fault });
    }

    pub(super) fn merge(&mut self, other: Self) {
        self.findings.extend(other.findings);
        self.needs_jdk.extend(other.needs_jdk);
        self.needs_ant.extend(other.needs_ant);
        self.unchecked.extend(other.unchecked);
    }

    /// Adds as errors those of `faults` that underline no source that a finding does already.
    pub(super) fn add_unknown(&mut self, faults: impl IntoIterator<Item = Error>) {
        let mut underlined = Underlined::default();
        self.findings.iter().filter_map(|it| it.fault.pointer()).for_each(|at| underlined.add(at));
        for fault in faults {
            match fault.pointer() {
                Some(at) if underlined.overlaps(at) => continue,
                Some(at) => underlined.add(at),
                None => {}
            }
            self.add(Severity::Error, fault);
        }
    }

    /// Sorts the findings, and keeps the first about each place.
    pub(super) fn tidied(mut self) -> Self {
        let place =
            |it: &Finding| it.fault.pointer().map(|at| (at.file().to_owned(), at.span().start));
        let mut seen = HashSet::new();
        self.findings.retain(|it| seen.insert((place(it), it.fault.message().to_owned())));
        self.findings.sort_by_cached_key(place);
        self
    }
}

/// The offsets in each file that findings point at.
#[derive(Default)]
struct Underlined(HashMap<String, BTreeSet<usize>>);

impl Underlined {
    fn add(&mut self, at: &Location) {
        self.0.entry(at.file().to_owned()).or_default().extend(at.span());
    }

    fn overlaps(&self, at: &Location) -> bool {
        self.0.get(at.file()).is_some_and(|offsets| offsets.range(at.span()).next().is_some())
    }
}
