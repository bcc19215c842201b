//! Annotations for GitHub Actions, which shows them on the lines of a pull request.

use std::collections::HashSet;
use std::env;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Weak};

use parking_lot::Mutex;
use rant_engine::{Context, Error, Event, Level, Listener, Project};

use crate::console::{Console, Stream};

/// Prints workflow commands.
pub(crate) struct Annotator {
    console: Console,
    stream: Stream,
    workspace: PathBuf,
}

impl Annotator {
    /// `None` anywhere but in GitHub Actions.
    pub(crate) fn on_github(console: &Console, stream: Stream) -> Option<Self> {
        env::var_os("GITHUB_ACTIONS").filter(|it| it == "true")?;
        let workspace = env::var_os("GITHUB_WORKSPACE").map(PathBuf::from);
        let workspace = workspace.or_else(|| env::current_dir().ok()).unwrap_or_default();
        Some(Self { console: console.clone(), stream, workspace })
    }

    /// Annotates the place of `error`. `severity` is `error`, `warning` or `notice`.
    pub(crate) fn fault(&self, severity: &str, error: &Error) {
        let place = error.location().or(error.pointer());
        self.annotate(severity, place.map(|at| (Path::new(at.file()), at.line())), error.message());
    }

    fn annotate(&self, severity: &str, place: Option<(&Path, usize)>, message: &str) {
        let place = place.map(|(file, line)| {
            let file = escaped(&self.inside_workspace(file).to_string_lossy());
            format!(" file={},line={line}", file.replace(':', "%3A").replace(',', "%2C"))
        });
        let (place, message) = (place.unwrap_or_default(), escaped(message));
        self.console.data(self.stream, format_args!("::{severity}{place}::{message}"));
    }

    fn inside_workspace<'a>(&self, file: &'a Path) -> &'a Path {
        let through_links =
            || file.strip_prefix(rant_platform::files::real_path(&self.workspace).ok()?).ok();
        file.strip_prefix(&self.workspace).ok().or_else(through_links).unwrap_or(file)
    }
}

/// Keeps a build's text from ending one command and starting another.
fn escaped(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

/// Annotates a build's failures, and the compiler's errors and warnings.
pub(super) struct Annotations {
    annotator: Annotator,
    main_project: Weak<Project>,
    reported: Mutex<HashSet<String>>,
}

impl Annotations {
    pub(super) fn new(annotator: Annotator, build: &Context) -> Self {
        Self {
            annotator,
            main_project: Arc::downgrade(build.project()),
            reported: Mutex::default(),
        }
    }
}

impl Listener for Annotations {
    fn on(&self, event: Event<'_>, build: &Context) {
        // A child build's failure may yet be caught. With `-keep-going`, several targets fail.
        let is_main = Arc::as_ptr(build.project()) == self.main_project.as_ptr();
        match event {
            Event::TargetFinished(_, Err(error)) | Event::BuildFinished(Err(error), _)
                if is_main && self.reported.lock().insert(error.to_string()) =>
            {
                self.annotator.fault("error", error);
            }
            Event::Message(_, text) => {
                for (file, line, severity, message) in text.lines().filter_map(diagnostic) {
                    self.annotator.annotate(severity, Some((&build.resolve(file), line)), message);
                }
            }
            _ => {}
        }
    }

    fn level(&self) -> Level {
        Level::Info
    }
}

/// The parts of `Main.java:3: error: message`.
fn diagnostic(text: &str) -> Option<(&str, usize, &str, &str)> {
    let (file, rest) = text.split_at(text.find(".java:")? + ".java".len());
    let (line, rest) = rest[1..].split_once(": ")?;
    let (severity, message) = rest.split_once(": ")?;
    matches!(severity, "error" | "warning").then_some((file, line.parse().ok()?, severity, message))
}
