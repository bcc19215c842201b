//! The `output` attribute: a copy of a child build's log in a file.

use std::fs::File;
use std::io::Write;
use std::path::Path;
use std::sync::Arc;

use rant_engine::{Context, Event, Level, Listener};

pub(super) struct LogFile(File);

impl LogFile {
    /// As in Ant, a file that cannot be written does not stop the build.
    pub(super) fn attach(file: &Path, child: &Context, caller: &Context) {
        match caller.files().open_log(file, false) {
            Ok(created) => child.project().add_listener(Arc::new(Self(created))),
            Err(_) => caller.info(format_args!("Ant: Can't set output to {}", file.display())),
        }
    }
}

impl Listener for LogFile {
    fn on(&self, event: Event<'_>, build: &Context) {
        let text = match event {
            Event::TargetStarted(target) => format!("\n{}:\n", target.name()),
            Event::Message(_, message) => rant_types::log::labelled(build.task_name(), message),
            _ => return,
        };
        // A listener cannot fail the build, and the main log has the same text.
        let _ = (&self.0).write_all(&rant_types::log::encoded(&text));
    }

    fn level(&self) -> Level {
        Level::Info
    }
}
