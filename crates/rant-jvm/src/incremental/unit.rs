//! What is remembered of one source.

use std::collections::BTreeMap;

use rant_incremental::{Digest, Version};
use serde::{Deserialize, Serialize};

use super::report::{Reported, package_and_name};

#[derive(Default, Serialize, Deserialize)]
pub(super) struct Unit {
    /// The text that its classes were compiled from. There is none while it has errors.
    pub(super) version: Option<Version>,
    /// Whether the task does not select it, and the compiler has found it on the source path.
    pub(super) is_implicit: bool,
    /// Its classes, with their ABI. A local class has none.
    pub(super) classes: BTreeMap<String, Option<Digest>>,
    /// The classes that must be compiled with it.
    pub(super) companions: Vec<String>,
    /// The classes from whose constants its own are computed.
    pub(super) constants_from: Vec<String>,
    /// The names, modifiers and parents of its classes.
    pub(super) headers: Digest,
    /// The names of its fields, and the values of its constants.
    pub(super) fields: Digest,
    /// All that it sees, sorted.
    view: Vec<Key>,
}

/// A short number for a class, a simple name or a package. Two that collide cost a compilation.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
struct Key([u8; 4]);

#[derive(Clone, Copy)]
enum Kind {
    Class,
    Name,
    Package,
}

impl Key {
    fn new(kind: Kind, name: &str) -> Self {
        let mut sum = crc32fast::Hasher::new();
        sum.update(&[kind as u8]);
        sum.update(name.as_bytes());
        Self(sum.finalize().to_le_bytes())
    }
}

/// A class that is new, gone, or has another ABI.
pub(super) struct Change {
    pub(super) class: String,
    keys: [Key; 3],
}

impl Change {
    pub(super) fn new(class: &str) -> Self {
        let (package, name) = package_and_name(class);
        let keys = [(Kind::Class, class), (Kind::Name, name), (Kind::Package, package)];
        Self { class: class.to_owned(), keys: keys.map(|(kind, it)| Key::new(kind, it)) }
    }
}

impl Unit {
    /// A unit that has neither a version nor classes yet.
    pub(super) fn new(source: &Reported) -> Self {
        let classes = source.seen.split_whitespace().map(|it| Key::new(Kind::Class, it));
        let names = source.names.split_whitespace().map(|it| Key::new(Kind::Name, it));
        let packages = source.all_packages().map(|it| Key::new(Kind::Package, it));
        let mut view: Vec<_> = classes.chain(names).chain(packages).collect();
        view.sort_unstable();
        view.dedup();
        let list = |words: &str| words.split_whitespace().map(str::to_owned).collect();
        Self {
            companions: list(&source.companions),
            constants_from: list(&source.constants_from),
            headers: source.headers,
            fields: source.fields,
            view,
            ..Self::default()
        }
    }

    /// Whether it sees the class, or has looked for its name where it now could find it.
    pub(super) fn is_affected_by(&self, change: &Change) -> bool {
        let [class, name, package] = change.keys;
        self.has(class) || self.has(name) && self.has(package)
    }

    pub(super) fn sees(&self, class: &str) -> bool {
        self.has(Key::new(Kind::Class, class))
    }

    pub(super) fn looks_in(&self, package: &str) -> bool {
        self.has(Key::new(Kind::Package, package))
    }

    /// The classes whose ABI differs from that in `other`.
    pub(super) fn changes_from<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = Change> {
        let abi = |unit: &Self, class: &str| unit.classes.get(class).copied().flatten();
        let only_there = other.classes.keys().filter(|it| !self.classes.contains_key(*it));
        let all = self.classes.keys().chain(only_there);
        all.filter(move |it| abi(self, it) != abi(other, it)).map(|it| Change::new(it))
    }

    fn has(&self, key: Key) -> bool {
        self.view.binary_search(&key).is_ok()
    }
}
