//! Calls to the Java half of the bridge, which runs in the build's host beside the user's Ant.
//!
//! The engine keeps all of a project's state. Java asks for it as it goes, or reads its `mirror`,
//! and sends changes without waiting. Java keeps its objects, which the engine knows by number.

mod answers;
mod backlog;
mod changes;
mod class;
mod delegates;
mod failure;
mod input;
mod listener;
mod mirror;
mod object;
mod permissions;
mod rehearsal;
mod resources;
mod reuse;
pub(crate) mod roles;
mod session;
mod targets;
mod tree;
mod wire;

use std::path::PathBuf;

use rant_engine::{Context, Error, ErrorKind, Level, Result};
use rant_jvm::{AntHome, Callbacks, ClassPath, Handler, Host, JavaOptions, Sources, Stream};

pub(crate) use class::{Adapter, JavaClass};
pub use input::JavaInputHandler;
pub use listener::{JavaListener, Output};
use object::JavaObject;
use session::Session;
use wire::{Wire, wire};

macro_rules! embed {
    ($($class:literal),*) => {
        &[$((
            concat!("rant/bridge/", $class, ".java"),
            include_str!(concat!("../../java/rant/bridge/", $class, ".java")),
        )),*]
    };
}

const SOURCES: Sources = Sources {
    name: "bridge",
    files: embed!(
        "Bridge",
        "ChangeableProject",
        "Changes",
        "Console",
        "Definitions",
        "Element",
        "Events",
        "Failure",
        "Handles",
        "HeardTask",
        "Input",
        "JvmState",
        "Keyboard",
        "LiveTable",
        "MacroCall",
        "MainLogger",
        "Mirror",
        "Misspelling",
        "NativeTask",
        "Place",
        "Rehearsal",
        "RemoteProject",
        "RemoteProperties",
        "RemoteTarget",
        "Roles",
        "SampleTask",
        "StandIn",
        "Targets",
        "WatchedPath",
        "Wire"
    ),
};

/// The levels of messages, in the order of Ant's numbers for them.
const LEVELS: [Level; 5] =
    [Level::Error, Level::Warning, Level::Info, Level::Verbose, Level::Debug];

/// Whether there is an Ant, and the command line allows its use.
pub(crate) fn may_use_ant(build: &Context) -> bool {
    !build.service::<JavaOptions>().native_only && AntHome::of(build).is_some()
}

/// Fails unless Ant may be used for `what`, which needs it for the reason `why`.
pub(crate) fn require_ant(what: &str, why: &str, build: &Context) -> Result<()> {
    const INSTALL: &str = "install Ant (`apt install ant`, `brew install ant`, or from \
                           https://ant.apache.org with ANT_HOME set); rant uses its jars for this alone";
    let (obstacle, help) = match (build.service::<JavaOptions>().native_only, AntHome::of(build)) {
        (false, Some(_)) => return Ok(()),
        (false, None) => ("no Ant was found", INSTALL.to_owned()),
        (true, Some(_)) => ("--native-only forbids that", "run without --native-only".to_owned()),
        (true, None) => {
            ("--native-only forbids that", format!("drop --native-only, and {INSTALL}"))
        }
    };
    Err(Error::new(format_args!("{what} needs Apache Ant, as {why}, but {obstacle}"))
        .with_kind(ErrorKind::Unavailable)
        .with_help(help))
}

/// Has Java do something in the project of `build`.
pub(crate) fn call(operation: &str, arguments: Wire, build: &Context) -> Result<Wire> {
    call_printing(operation, arguments, None, build)
}

/// Like [`call`], with a place for what listeners print.
fn call_printing(
    operation: &str,
    arguments: Wire,
    output: Option<&Output>,
    build: &Context,
) -> Result<Wire> {
    let session = build.service::<Session>();
    let class_path =
        session.class_path.get_or_init(|| launch(build)).as_ref().map_err(Clone::clone)?;
    send(class_path, operation, arguments, output, build)
}

/// Starts the Java half, and gives its class path.
fn launch(build: &Context) -> Result<Vec<PathBuf>> {
    let home = AntHome::of(build).ok_or_else(|| Error::new("Apache Ant was not found"))?;
    let jar = SOURCES.compile(&[Host::jar(build)?, home.core_lib()], build)?;
    let of_ant = ClassPath::of_ant(build);
    let stand_in = permissions::stand_in(&home, build)?;
    let class_path: Vec<_> =
        stand_in.into_iter().chain(of_ant.iter().cloned()).chain([jar]).collect();
    let setting = wire![Wire::from_iter(of_ant.iter()), home.path(), &home.library_dir()];
    // A rehearsal would load Ant's own classes from such a folder, and the build may change them.
    if !class_path.iter().any(|entry| entry.join("org/apache/tools").is_dir()) {
        Host::rehearsed(&rehearsal::new(&class_path, setting.clone())?, build)?;
    }
    send(&class_path, "launch", setting, None, build)?;
    changes::watch_network(build);
    Ok(class_path)
}

fn send(
    class_path: &[PathBuf],
    operation: &str,
    arguments: Wire,
    output: Option<&Output>,
    build: &Context,
) -> Result<Wire> {
    let request = request(operation, arguments, build)?.into_words();
    let handler = Handler { class: "rant.bridge.Bridge", class_path };
    let mut engine = Engine { output, refusal: None };
    let words = Host::of(build)?.call(handler, request, &mut engine, build)?;
    let answer = Wire::read(&mut words.into_iter());
    match engine.refusal {
        Some(error) => Err(error),
        None if answer.at(0).flag() => Ok(answer.at(1).clone()),
        None => Err(failure::read(answer.at(1), build)),
    }
}

fn request(operation: &str, arguments: Wire, build: &Context) -> Result<Wire> {
    let project = build.service::<Session>().project(build);
    Ok(wire![operation, project, wanted_level(build) as usize, arguments, mirror::news(build)?])
}

/// The least important level that anyone listens to.
fn wanted_level(build: &Context) -> Level {
    LEVELS.into_iter().rfind(|&level| build.logs(level)).unwrap_or(Level::Error)
}

/// The engine, as Java calls it.
struct Engine<'a> {
    output: Option<&'a Output>,
    /// The first failure of a message that Java did not wait for. It fails the call.
    refusal: Option<Error>,
}

/// Does what Java asks, and gives the answer and the place that it was about.
fn serve(words: Vec<String>, build: &Context) -> Result<(Wire, Context)> {
    let request = Wire::read(&mut words.into_iter());
    let build = build.service::<Session>().enter(request.at(1), build)?;
    Ok((answers::answer(request.at(0).text(), request.at(2), &build)?, build))
}

impl Callbacks for Engine<'_> {
    fn answer(&mut self, question: Vec<String>, build: &Context) -> Result<Vec<String>> {
        let with_news =
            |(value, asked): (Wire, Context)| Ok(wire![true, value, mirror::news(&asked)?]);
        let failed = |error| wire![false, failure::write(error, build)];
        Ok(serve(question, build).and_then(with_news).unwrap_or_else(failed).into_words())
    }

    fn hear(&mut self, message: Vec<String>, build: &Context) {
        if let Err(error) = serve(message, build) {
            self.refusal.get_or_insert(error);
        }
    }

    fn print(&mut self, stream: Stream, line: &str, build: &Context) {
        match self.output {
            Some(output) => output(stream, line),
            None => build.remark(line),
        }
    }
}
