//! Who set a property, and who tried to.

use std::collections::HashSet;
use std::fs;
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
        let value = || build.property(property).ok().flatten().map(|it| it.to_string());
        let from_outside =
            |value, setter| Attempt { value, took_effect: true, in_child_build: false, setter };
        let is_given = build.globals().origin(property).is_some();
        let given = value().filter(|_| is_given).map(|it| from_outside(it, Setter::CommandLine));
        let log = Arc::new(AttemptLog {
            property: property.to_owned(),
            main_project: Arc::downgrade(build.project()),
            preview: Arc::clone(&self.preview),
            attempts: Mutex::new(given.into_iter().collect()),
        });
        build.project().add_listener(log.clone());
        let failure = build.run(file, targets).err();

        let (value, mut attempts) = (value(), std::mem::take(&mut *log.attempts.lock()));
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

/// Hears every attempt to set one property.
struct AttemptLog {
    preview: Arc<Preview>,
    property: String,
    main_project: Weak<Project>,
    attempts: Mutex<Vec<Attempt>>,
}

impl AttemptLog {
    fn note(&self, value: &Value, took_effect: bool, build: &Context) {
        // A parameter arrives in a child build where no task runs yet, but knows its origin.
        let location =
            build.location().cloned().or_else(|| match build.globals().origin(&self.property) {
                Some(Origin::Task(location)) => Some(location),
                _ => None,
            });
        let setter = match (location, self.line_in_file(build)) {
            (Some(task), Some((file, line))) => Setter::File(file, line, task),
            (Some(task), None) => Setter::Task(task),
            (None, _) => Setter::BuiltIn,
        };
        let value = value.to_text(build).map(|it| it.to_string()).unwrap_or_default();
        let in_child_build = Arc::as_ptr(build.project()) != self.main_project.as_ptr();
        let mut attempts = self.attempts.lock();
        // Each `<antcall>` runs the top level again, which would only repeat what is known.
        let is_known = |it: &Attempt| it.setter == setter && it.value == value;
        if in_child_build && attempts.iter().any(is_known) {
            return;
        }
        attempts.push(Attempt { value, took_effect, in_child_build, setter });
    }

    /// Where the property stands in the file that the running task loads.
    fn line_in_file(&self, build: &Context) -> Option<(PathBuf, usize)> {
        let (files, prefix) = self.preview.property_files()?;
        let key = self.property.strip_prefix(&prefix)?.trim_start_matches('.');
        files.into_iter().find_map(|file| {
            let entries =
                property_file::read(&fs::read(&file).ok()?, file.display(), build).ok()?;
            Some((file, entries.iter().rfind(|entry| entry.key == key)?.line))
        })
    }
}

impl Listener for AttemptLog {
    fn on(&self, event: Event<'_>, build: &Context) {
        match event {
            Event::PropertySet(name, value) if name == self.property => {
                self.note(value, true, build)
            }
            Event::PropertyIgnored(name, value) if name == self.property => {
                self.note(value, false, build)
            }
            _ => {}
        }
    }

    fn level(&self) -> Level {
        Level::Error
    }
}
