//! `<record>`: copies the log to a file.

use std::collections::HashMap;
use std::fs::File;
use std::io::Write;
use std::sync::{Arc, Weak};
use std::time::Instant;

use parking_lot::Mutex;
use rant_engine::{
    Choice, Context, Effects, Element, Error, Event, Level, Listener, Project, Result, Task,
};
use rant_types::log::labelled;

use super::from_working_dir;

/// Starts, stops or adjusts a copy of the log.
#[derive(Element)]
pub(super) struct Record {
    /// The file, relative to the directory in which the build was started.
    #[element(missing = "No filename specified")]
    name: String,
    /// Starts or stops the recording. The first `<record>` for a file starts it.
    action: Option<Action>,
    /// Whether the first `<record>` for a file adds to it.
    append: bool,
    /// Whether the labels of tasks are left out.
    emacs_mode: bool,
    /// The least important messages to record. At first it is `info`.
    log_level: Option<Level>,
}

#[derive(Choice, Clone, Copy, PartialEq)]
enum Action {
    Start,
    Stop,
}

/// The build's recorders, by the names of their files.
#[derive(Default)]
struct Recorders(Mutex<HashMap<String, Arc<Recorder>>>);

impl Task for Record {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().writes(from_working_dir(&self.name))
    }

    fn run(&self, build: &Context) -> Result<()> {
        let recorder = self.recorder(build)?;
        let mut state = recorder.state.lock();
        state.level = self.log_level.unwrap_or(state.level);
        state.is_on = self.action.map_or(state.is_on, |action| action == Action::Start);
        state.is_labelled = !self.emacs_mode;
        Ok(())
    }
}

impl Record {
    fn recorder(&self, build: &Context) -> Result<Arc<Recorder>> {
        let recorders = build.service::<Recorders>();
        let mut recorders = recorders.0.lock();
        if let Some(known) = recorders.get(&self.name).filter(|it| it.owner.strong_count() > 0) {
            return Ok(Arc::clone(known));
        }
        let opened = build.files().open_log(&from_working_dir(&self.name), self.append);
        let file = opened.map_err(|cause| {
            Error::new("Problems opening file using a recorder entry")
                .with_help(format!("{}: {cause}", self.name))
        })?;
        let state = State {
            file: Some(file),
            level: Level::Info,
            is_on: true,
            is_labelled: true,
            target_started: Instant::now(),
        };
        let owner = Arc::downgrade(build.project());
        let recorder = Arc::new(Recorder { owner, state: Mutex::new(state) });
        build.project().add_listener(recorder.clone());
        recorders.insert(self.name.clone(), Arc::clone(&recorder));
        Ok(recorder)
    }
}

struct Recorder {
    /// The project that it listens to, and ends with.
    owner: Weak<Project>,
    state: Mutex<State>,
}

struct State {
    /// `None` once it could not be written to.
    file: Option<File>,
    level: Level,
    is_on: bool,
    is_labelled: bool,
    target_started: Instant,
}

impl Listener for Recorder {
    fn on(&self, event: Event<'_>, build: &Context) {
        let mut state = self.state.lock();
        let (level, text) = match event {
            Event::Message(level, message) => {
                (level, labelled(build.task_name().filter(|_| state.is_labelled), message))
            }
            Event::TargetStarted(target) => {
                state.target_started = Instant::now();
                (Level::Info, format!("\n{}:\n", target.name()))
            }
            Event::TargetFinished(target, _) => {
                let seconds = state.target_started.elapsed().as_secs();
                let plural = if seconds == 1 { "" } else { "s" };
                (Level::Verbose, format!("{}:  duration {seconds} second{plural}\n", target.name()))
            }
            Event::BuildFinished(Ok(()), _) => (Level::Error, "\nBUILD SUCCESSFUL\n".to_owned()),
            Event::BuildFinished(Err(error), _) => {
                (Level::Error, format!("\nBUILD FAILED\n\n{error}\n"))
            }
            _ => return,
        };
        let is_wanted = state.is_on && level <= state.level;
        let file = state.file.as_mut().filter(|_| is_wanted);
        if let Some(Err(cause)) = file.map(|file| file.write_all(&rant_types::log::encoded(&text)))
        {
            state.file = None;
            drop(state);
            build.remark(format_args!("<record> has stopped, as it cannot write: {cause}"));
        }
    }

    fn level(&self) -> Level {
        self.state.lock().level
    }
}
