//! The elements that Ant comes with, read from its jar, or known by name where there is no Ant.

use std::ptr;
use std::sync::OnceLock;

use rant_engine::{Context, Declaration, Usage};
use rant_jvm::{AntHome, ClassPath};
use rant_types::property_file;

/// Three paragraphs: Ant's tasks, its data types and its other components.
const NAMES: &str = include_str!("names.txt");

/// The tasks that change a part of Ant that rant does not use, and what each would change.
pub(crate) const UNSUPPORTED: [(&str, &str); 4] = [
    ("attributenamespacedef", "how Ant reads attributes"),
    ("classloader", "Ant's own class path; use -lib"),
    ("commandlauncher", "how Ant starts programs"),
    ("projecthelper", "how Ant parses buildfiles"),
];

/// Components that none of Ant's lists has, because their parents take them by name.
const UNLISTED: [(&str, &str); 2] = [
    ("classconstants", "org.apache.tools.ant.filters.ClassConstants"),
    ("custom", "org.apache.tools.ant.types.selectors.ExtendSelector"),
];

/// The name of every element that Ant comes with, and where it may stand.
pub fn names_of_ant() -> impl Iterator<Item = (&'static str, Usage)> {
    let paragraphs = NAMES.split("\n\n").zip([Usage::Task, Usage::DataType, Usage::Component]);
    paragraphs.flat_map(|(names, usage)| names.split_whitespace().map(move |name| (name, usage)))
}

pub(crate) struct Entry {
    pub(crate) name: String,
    pub(crate) usage: Usage,
    /// Empty where there is no Ant.
    pub(crate) class: String,
}

#[derive(Default)]
pub(crate) struct Catalog(OnceLock<Vec<Entry>>);

impl Catalog {
    pub(crate) fn entries(&self, build: &Context) -> &[Entry] {
        self.0.get_or_init(|| {
            let named = |(name, usage): (&str, _)| Entry::new(name, usage, "");
            read_from_ant(build).unwrap_or_else(|| names_of_ant().map(named).collect())
        })
    }

    /// The element of Ant that a native element is rant's version of.
    pub(crate) fn counterpart_of(&self, native: &Declaration, build: &Context) -> Option<&Entry> {
        let entries = self.entries(build);
        // `and`, `name` and others are several classes, and nothing here says which is meant.
        let is_clear = |entry: &Entry| {
            entry.usage != Usage::Component
                || entries.iter().filter(|it| it.name == entry.name).count() == 1
        };
        entries.iter().find(|it| is_native_version(native, &it.name, build) && is_clear(it))
    }
}

/// Whether `native` declares rant's own element called `name`.
fn is_native_version(native: &Declaration, name: &str, build: &Context) -> bool {
    build.registry().named(name).any(|it| it.declaration().is_some_and(|it| ptr::eq(it, native)))
}

impl Entry {
    fn new(name: &str, usage: Usage, class: &str) -> Self {
        Self { name: name.to_owned(), usage, class: class.trim().to_owned() }
    }
}

fn read_from_ant(build: &Context) -> Option<Vec<Entry>> {
    let build = &build.without_statement();
    let jar = ClassPath::new(vec![AntHome::of(build)?.core_lib()]).isolated();
    let read = |name| {
        let file = jar.find_resource(&format!("org/apache/tools/ant/{name}"), build)?;
        String::from_utf8(file.read(build).ok()?).ok()
    };
    let mut entries = Vec::new();
    for (list, usage) in [
        ("taskdefs/defaults.properties", Usage::Task),
        ("types/defaults.properties", Usage::DataType),
    ] {
        let classes = property_file::parse(&read(list)?, list).ok()?;
        entries.extend(classes.iter().map(|it| Entry::new(&it.key, usage, &it.value)));
    }
    let components = rant_xml::parse_str(&read("antlib.xml")?, "antlib.xml").ok()?;
    entries.extend(components.root.children.iter().filter_map(|it| {
        Some(Entry::new(it.attribute("name")?, Usage::Component, it.attribute("classname")?))
    }));
    entries.extend(UNLISTED.map(|(name, class)| Entry::new(name, Usage::Component, class)));
    Some(entries)
}
