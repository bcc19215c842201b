//! Who set a property, and who tried to.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Weak};

use parking_lot::Mutex;
use rant_engine::properties::{Origin, Value};
use rant_engine::{Context, Error, Event, Level, Listener, Location, Project, did_you_mean};
use rant_types::property_file;

use crate::preview::Preview;
use crate::{Doubt, Inquiry};

/// How one property gets its value.
#[non_exhaustive]
pub struct Explanation {
    /// Its value in the main project when the build ends.
    pub value: Option<String>,
    /// Each time that something set it or tried to, in order.
    pub attempts: Vec<Attempt>,
    /// The withheld tasks that could change this answer.
    pub doubts: Vec<Doubt>,
    /// For a property that nothing sets, a name that may have been meant.
    pub help: Option<String>,
    /// Why the build would stop early, if it would.
    pub failure: Option<Error>,
}

/// One attempt to set a property.
#[non_exhaustive]
pub struct Attempt {
    /// The value that was offered.
    pub value: String,
    /// Whether the property took it.
    pub took_effect: bool,
    /// Whether it was made in or for a child build, from which nothing comes back.
    pub in_child_build: bool,
    /// Who made it.
    pub setter: Setter,
}

/// What offers a property a value.
#[derive(PartialEq)]
pub enum Setter {
    /// `-D` or `-propertyfile`.
    CommandLine,
    /// The engine, or Java's system properties.
    BuiltIn,
    /// The task written here.
    Task(Location),
    /// A line of a property file, and the task that loaded it.
    File(PathBuf, usize, Location),
}

impl Inquiry {
    /// How `property` gets its value in a run of `targets`, or else of the default one.
    pub fn explain(self, file: &Path, targets: &[String], property: &str) -> Explanation {
        let build = &self.build;
        let log = AttemptLog::attach(Some(property), &self);
        let failure = build.run(file, targets).err();

        let value = build.property(property).ok().flatten().map(|it| it.to_string());
        let mut attempts = log.take().0.remove(property).unwrap_or_default();
        if !attempts.iter().any(|it| it.took_effect && !it.in_child_build) {
            attempts.splice(0..0, value.clone().map(|it| from_outside(it, Setter::BuiltIn)));
        }
        let (record, mut seen) = (self.preview.finish(), HashSet::new());
        let doubts = record.doubts.about_property(property, value.is_some());
        let doubts = doubts.filter(|it| value.is_some() || !it.is_remote);
        let place = |at: &Location| (at.file().to_owned(), at.span());
        let doubts = doubts.filter(|it| seen.insert(place(&it.location))).cloned().collect();
        let help =
            attempts.is_empty().then(|| did_you_mean(property, build.property_names())).flatten();
        Explanation { value, attempts, doubts, help, failure }
    }
}

/// Where every property is followed, a loop must not fill the memory.
const MOST_ATTEMPTS: usize = 20;

/// A property file with the prefix of its names.
type PrefixedFile = (PathBuf, String);

/// Hears the attempts to set one property, or all.
pub(crate) struct AttemptLog {
    preview: Arc<Preview>,
    only: Option<String>,
    main_project: Weak<Project>,
    attempts: Mutex<HashMap<String, Vec<Attempt>>>,
    /// The line of each key, in the files that were loaded.
    lines: Mutex<HashMap<PrefixedFile, HashMap<String, usize>>>,
}

impl AttemptLog {
    /// Starts to listen, with the properties of the command line as the first attempts.
    pub(crate) fn attach(only: Option<&str>, inquiry: &Inquiry) -> Arc<Self> {
        let build = &inquiry.build;
        let names = only.map_or_else(|| build.globals().user_names(), |name| vec![name.into()]);
        let given = names.iter().filter(|name| build.globals().origin(name).is_some());
        let given = given.filter_map(|name| {
            let value = build.property(name).ok()??.to_string();
            Some((name.to_string(), vec![from_outside(value, Setter::CommandLine)]))
        });
        let log = Arc::new(Self {
            preview: Arc::clone(&inquiry.preview),
            only: only.map(str::to_owned),
            main_project: Arc::downgrade(build.project()),
            attempts: Mutex::new(given.collect()),
            lines: Mutex::default(),
        });
        build.project().add_listener(log.clone());
        log
    }

    /// The attempts by property, and the files that took part in them.
    pub(crate) fn take(&self) -> (HashMap<String, Vec<Attempt>>, Vec<PrefixedFile>) {
        let files = std::mem::take(&mut *self.lines.lock()).into_keys().collect();
        (std::mem::take(&mut self.attempts.lock()), files)
    }

    fn note(&self, name: &str, value: &Value, took_effect: bool, build: &Context) {
        let is_full = || self.attempts.lock().get(name).is_some_and(|it| it.len() >= MOST_ATTEMPTS);
        if self.only.as_ref().map_or_else(is_full, |only| only != name) {
            return;
        }
        // A parameter arrives in a child build where no task runs yet, but knows its origin.
        let location = build.location().cloned().or_else(|| match build.globals().origin(name) {
            Some(Origin::Task(location)) => Some(location),
            _ => None,
        });
        let setter = match (location, self.line_in_file(name, build)) {
            (Some(task), Some((file, line))) => Setter::File(file, line, task),
            (Some(task), None) => Setter::Task(task),
            (None, _) => Setter::BuiltIn,
        };
        let value = value.to_text(build).map(|it| it.to_string()).unwrap_or_default();
        let in_child_build = Arc::as_ptr(build.project()) != self.main_project.as_ptr();
        let mut attempts = self.attempts.lock();
        let attempts = attempts.entry(name.to_owned()).or_default();
        // Each `<antcall>` runs the top level again, which would only repeat what is known.
        let is_known = |it: &Attempt| it.setter == setter && it.value == value;
        if in_child_build && attempts.iter().any(is_known) {
            return;
        }
        attempts.push(Attempt { value, took_effect, in_child_build, setter });
    }

    /// Where a property stands in the file that the running task loads.
    fn line_in_file(&self, name: &str, build: &Context) -> Option<(PathBuf, usize)> {
        let (files, prefix) = self.preview.property_files()?;
        let key = name.strip_prefix(&prefix)?.trim_start_matches('.');
        let read = |(file, _): &PrefixedFile| {
            let bytes = build.without_statement().files().read(file).unwrap_or_default();
            let entries = property_file::read(&bytes, file.display(), build).unwrap_or_default();
            entries.into_iter().map(|entry| (entry.key, entry.line)).collect()
        };
        files.into_iter().filter(|file| file.is_file()).find_map(|file| {
            let mut lines = self.lines.lock();
            let line =
                *lines.entry((file.clone(), prefix.clone())).or_insert_with_key(read).get(key)?;
            Some((file, line))
        })
    }
}

fn from_outside(value: String, setter: Setter) -> Attempt {
    Attempt { value, took_effect: true, in_child_build: false, setter }
}

impl Listener for AttemptLog {
    fn on(&self, event: Event<'_>, build: &Context) {
        match event {
            Event::PropertySet(name, value) => self.note(name, value, true, build),
            Event::PropertyIgnored(name, value) => self.note(name, value, false, build),
            _ => {}
        }
    }

    fn level(&self) -> Level {
        Level::Error
    }
}
