//! Records what a job tells the build, and says it again.

use std::collections::HashMap;
use std::sync::{Arc, Weak};

use parking_lot::Mutex;
use rant_engine::properties::{Assignment, Value};
use rant_engine::{Choice, Context, Error, Event, Level, Listener, Project, Result, bail};
use rant_fs::Sha256;

use crate::entry::{Said, Setting};
use crate::places::Places;

pub(crate) struct Recorder {
    places: Arc<Places>,
    project: Weak<Project>,
    /// The label of the job's own task, which the next one to use the result may not share.
    task_name: Option<String>,
    /// What was said, or why the result cannot be reused.
    log: Mutex<Result<Vec<Said>>>,
    /// The properties that the job has used. One that it has only set so far has its earlier state.
    used: Mutex<HashMap<String, Option<Said>>>,
}

impl Recorder {
    pub(crate) fn new(places: Arc<Places>, build: &Context) -> Self {
        let (project, task_name) =
            (Arc::downgrade(build.project()), build.task_name().map(str::to_owned));
        Self { places, project, task_name, log: Mutex::new(Ok(Vec::new())), used: Mutex::default() }
    }

    pub(crate) fn finish(&self) -> Result<Vec<Said>> {
        std::mem::replace(&mut self.log.lock(), Ok(Vec::new()))
    }

    fn record(&self, event: Event<'_>, build: &Context) -> Result<Option<Said>> {
        let portable = |text: &str| self.places.remove_from(text).into_owned();
        let is_own_project = self.project.as_ptr() == Arc::as_ptr(build.project());
        let property = |name: &str, value: &Value, how| match value {
            Value::Text(text) => {
                Ok(Said::Property { name: name.into(), value: portable(text), how })
            }
            _ => Err(Error::new("it sets a property to an object")),
        };
        Ok(Some(match event {
            Event::Message(level, text) => {
                let is_own = build.task_name() == self.task_name.as_deref();
                let label = (!is_own).then(|| build.task_name().unwrap_or_default().to_owned());
                Said::Message { level: level.word().to_owned(), label, text: portable(text) }
            }
            Event::Remark(text) => Said::Remark(portable(text)),
            Event::PropertyRead(name, value) if is_own_project => {
                let earlier = self.used.lock().insert(name.to_owned(), None);
                return earlier
                    .map_or_else(|| asked(name, value, &self.places, build).map(Some), Ok);
            }
            Event::PropertyOffered(name, value, how) if is_own_project => {
                let earlier = asked(name, build.value(name)?.as_ref(), &self.places, build)?;
                self.used.lock().entry(name.to_owned()).or_insert(Some(earlier));
                let how = match how {
                    Assignment::IfUnset => Setting::IfUnset,
                    Assignment::Replace => Setting::Replace,
                    _ => Setting::Force,
                };
                property(name, value, how)?
            }
            Event::PropertySet(name, value) if is_own_project => {
                self.used.lock().insert(name.to_owned(), None);
                property(name, value, Setting::AsUser)?
            }
            Event::PropertyOffered(..) | Event::PropertySet(..) => {
                bail!("it sets properties of another project")
            }
            Event::TaskStarted => bail!("it runs other tasks"),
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
        let (said, mut log) = (self.record(event, build), self.log.lock());
        match (said, &mut *log) {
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

fn asked(name: &str, value: Option<&Value>, places: &Places, build: &Context) -> Result<Said> {
    let text = value.map(|it| it.to_text(build)).transpose()?;
    let digest = text.map(|it| Sha256::of(&*places.remove_from(&it)).to_string());
    Ok(Said::Asked { name: name.to_owned(), digest })
}

/// Fails if a property that the job of `log` looked up has another value now.
pub(crate) fn check_lookups(log: &[Said], places: &Places, build: &Context) -> Result<()> {
    for said in log {
        if let Said::Asked { name, .. } = said
            && asked(name, build.value(name)?.as_ref(), places, build)? != *said
        {
            bail!("the property {name} changed");
        }
    }
    Ok(())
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
            Said::Property { name, value, how } => {
                let value = places.put_into(value).into();
                match how {
                    Setting::IfUnset => build.assign(name, &value, Assignment::IfUnset)?,
                    Setting::Replace => build.assign(name, &value, Assignment::Replace)?,
                    Setting::Force => build.assign(name, &value, Assignment::Force)?,
                    Setting::AsUser => build.set_user_property(name, value),
                }
            }
            Said::Asked { .. } => {}
        }
    }
    Ok(())
}
