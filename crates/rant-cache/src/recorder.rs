//! Records what a job tells the build, and says it again.

use std::sync::{Arc, Weak};

use parking_lot::Mutex;
use rant_engine::properties::Value;
use rant_engine::{Choice, Context, Error, Event, Level, Listener, Project, Result};

use crate::entry::Said;
use crate::places::Places;

pub(crate) struct Recorder {
    places: Arc<Places>,
    project: Weak<Project>,
    /// The label of the job's own task, which the next one to use the result may not share.
    task_name: Option<String>,
    /// What was said, or why the result cannot be reused.
    log: Mutex<Result<Vec<Said>>>,
}

impl Recorder {
    pub(crate) fn new(places: Arc<Places>, build: &Context) -> Self {
        let (project, task_name) =
            (Arc::downgrade(build.project()), build.task_name().map(str::to_owned));
        Self { places, project, task_name, log: Mutex::new(Ok(Vec::new())) }
    }

    pub(crate) fn finish(&self) -> Result<Vec<Said>> {
        std::mem::replace(&mut self.log.lock(), Ok(Vec::new()))
    }

    fn record(&self, event: Event<'_>, build: &Context) -> Result<Option<Said>> {
        let portable = |text: &str| self.places.remove_from(text).into_owned();
        let is_own_project = self.project.as_ptr() == Arc::as_ptr(build.project());
        Ok(Some(match event {
            Event::Message(level, text) => {
                let is_own = build.task_name() == self.task_name.as_deref();
                let label = (!is_own).then(|| build.task_name().unwrap_or_default().to_owned());
                Said::Message { level: level.word().to_owned(), label, text: portable(text) }
            }
            Event::Remark(text) => Said::Remark(portable(text)),
            Event::PropertySet(name, value) | Event::PropertyIgnored(name, value)
                if is_own_project =>
            {
                let Value::Text(value) = value else {
                    return Err(Error::new("it sets a property to an object"));
                };
                Said::Property { name: name.to_owned(), value: portable(value) }
            }
            Event::ReferenceSet(id) => {
                return Err(Error::new(format_args!("it defines the id {id}")));
            }
            Event::TargetStarted(_) => return Err(Error::new("it runs targets")),
            Event::ReuseForbidden(reason) => return Err(Error::new(reason)),
            _ => return Ok(None),
        }))
    }
}

impl Listener for Recorder {
    fn on(&self, event: Event<'_>, build: &Context) {
        let mut log = self.log.lock();
        match (self.record(event, build), &mut *log) {
            (Ok(said), Ok(log)) => log.extend(said),
            (Err(reason), Ok(_)) => *log = Err(reason),
            (_, Err(_)) => {}
        }
    }

    /// The result may be reused by a build that logs more than this one.
    fn level(&self) -> Level {
        Level::Verbose
    }
}

/// Says again what a job said.
pub(crate) fn replay(log: &[Said], places: &Places, build: &Context) -> Result<()> {
    for said in log {
        match said {
            Said::Message { level, label, text } => {
                let (level, text) =
                    (Level::from_word(level).unwrap_or(Level::Info), places.put_into(text));
                match label.as_deref() {
                    None => build.log(level, text),
                    Some("") => build.log_unlabelled(level, text),
                    Some(label) => build.labelled(label).log(level, text),
                }
            }
            Said::Remark(text) => build.remark(places.put_into(text)),
            Said::Property { name, value } => build.set_property(name, places.put_into(value))?,
        }
    }
    Ok(())
}
