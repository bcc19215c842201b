//! The hosts: a JVM for a build's tools and one for its Java tasks, each started when it is due.
//!
//! Rust calls a Java `rant.Handler` with a list of words, and gets one back. Meanwhile Java may
//! log, print, and ask Rust questions, whose answers may call Java again. Each Rust thread's calls
//! run on a Java thread of their own.

mod callbacks;
mod channel;
mod connection;
mod daemon;
mod frame;
mod hosts;
mod lanes;
mod launch;
mod process;
mod rehearsal;
mod spare;
mod tool;
mod tuning;
mod warm;

use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::{Closing, Context, Effect, Error, Event, Result, paths};
use rant_platform::processes;

pub use callbacks::{Callbacks, Stream};
use connection::{Connection, Lost};
use frame::Kind;
use hosts::Hosts;
use process::Jvm;
pub use rehearsal::Rehearsal;
use spare::Spare;
pub use tool::{Daemon, Tool};
use tuning::Job;
pub use warm::WarmCompiler;

use crate::Sources;

macro_rules! embed {
    ($($class:literal),*) => {
        &[
            ("META-INF/services/com.sun.source.util.Plugin", "rant.dependencies.RecordingPlugin\n"),
            $((concat!("rant/", $class, ".java"), include_str!(concat!("../../java/rant/", $class, ".java")))),*
        ]
    };
}

const SOURCES: Sources = Sources {
    name: "host",
    files: embed!(
        "Call",
        "Channel",
        "Frame",
        "Handler",
        "Host",
        "Lines",
        "SampleCompilation",
        "Tool",
        "dependencies/Classes",
        "dependencies/Companions",
        "dependencies/Recording",
        "dependencies/RecordingPlugin",
        "dependencies/Source",
        "dependencies/Uses",
        "dependencies/View"
    ),
};

/// A Java class that implements `rant.Handler`.
#[derive(Clone, Copy, Debug)]
pub struct Handler<'a> {
    /// The name of the class.
    pub class: &'a str,
    /// Where it and all that it needs are. Handlers with the same class path share a class loader,
    /// whose parent has the package `rant`.
    pub class_path: &'a [PathBuf],
}

const TOOL: Handler<'_> = Handler { class: "rant.Tool", class_path: &[] };

impl Handler<'_> {
    fn request(&self, arguments: Vec<String>) -> Vec<String> {
        let class_path: Vec<_> = self.class_path.iter().map(paths::to_text).collect();
        [class_path.join("\0"), self.class.to_owned()].into_iter().chain(arguments).collect()
    }
}

/// A JVM that runs [`Handler`]s. It ends with the build.
pub struct Host(Owner);

/// Who has started a host's JVM.
enum Owner {
    Build(Jvm),
    Daemon(Spare),
}

impl Host {
    /// The build's host for tasks. It is started if there is none, or if the last one died, and
    /// has the standard streams of this process.
    pub fn of(build: &Context) -> Result<Arc<Self>> {
        Hosts::of(build).host(Job::Tasks, &for_java(build)?)
    }

    /// Like [`Host::of`], but a host that has yet to start gains from a `rehearsal`: it gets a
    /// class-data archive, and with the daemon it has started already.
    pub fn rehearsed(rehearsal: &Rehearsal, build: &Context) -> Result<Arc<Self>> {
        Hosts::of(build).rehearsed_host(rehearsal, &for_java(build)?)
    }

    /// A further host, for code that may end its JVM. It too is replaced when it has.
    pub fn for_programs(build: &Context) -> Result<Arc<Self>> {
        Hosts::of(build).host(Job::Programs, &for_java(build)?)
    }

    /// The exit status, if the JVM has ended and is this build's own.
    pub fn exit_code(&self) -> Option<i32> {
        match &self.0 {
            Owner::Build(jvm) if self.connection().is_lost() => {
                jvm.finish().map(processes::exit_code)
            }
            _ => None,
        }
    }

    /// The jar of the package `rant`, to compile handlers against.
    pub fn jar(build: &Context) -> Result<PathBuf> {
        SOURCES.compile(&[], &for_java(build)?)
    }

    /// Runs a handler and returns its answer. What it logs goes to `build`.
    ///
    /// It fails if the handler throws, if the JVM dies, or if the build is read-only.
    pub fn call(
        &self,
        handler: Handler<'_>,
        arguments: Vec<String>,
        callbacks: &mut dyn Callbacks,
        build: &Context,
    ) -> Result<Vec<String>> {
        let build = &for_java(build)?;
        let outcome = exchange(self.connection(), handler.request(arguments), callbacks, build);
        match &self.0 {
            Owner::Build(jvm) => {
                let outcome = outcome.map_err(|Lost| jvm.error_for_early_end())?;
                jvm.take_stray_lines().iter().for_each(|line| build.remark(line));
                outcome
            }
            Owner::Daemon(spare) => outcome.map_err(|Lost| {
                spare.finish();
                process::early_end(None, &[])
            })?,
        }
    }

    fn connection(&self) -> &Connection {
        match &self.0 {
            Owner::Build(jvm) => &jvm.connection,
            Owner::Daemon(spare) => &spare.connection,
        }
    }
}

/// The place where Java code runs. Nothing tells what such code does, so it is not held to the
/// running task's statement, and a read-only build refuses it.
fn for_java(build: &Context) -> Result<Context> {
    let build = build.without_statement();
    build.permit(|| Effect::Runs("java".to_owned()))?;
    Ok(build)
}

fn exchange(
    connection: &Connection,
    request: Vec<String>,
    callbacks: &mut dyn Callbacks,
    build: &Context,
) -> Result<Result<Vec<String>>, Lost> {
    let mut hear = |kind, words| callbacks::dispatch(kind, words, callbacks, build);
    let show_log = || build.emit(Event::OthersMayPrint);
    let end = connection.call_in_lane(request, &mut hear, &show_log)?;
    Ok(match (end.kind, &end.words[..]) {
        (Kind::Fail, [message, trace @ ..]) => {
            trace.iter().for_each(|trace| build.verbose(trace));
            Err(Error::new(message).with_help("-verbose shows Java's stack trace".to_owned()))
        }
        _ => Ok(end.words),
    })
}
