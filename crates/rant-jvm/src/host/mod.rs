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
mod lanes;
mod launch;
mod process;
mod tool;
mod tuning;
mod warm;

use std::path::PathBuf;
use std::sync::Arc;
use std::thread::JoinHandle;
use std::time::Duration;

use parking_lot::Mutex;
use rant_engine::{At, Closing, Context, Effect, Error, Event, Result, Stage, paths};

pub use callbacks::{Callbacks, Stream};
use connection::{Connection, Lost};
use frame::Kind;
use launch::Launch;
use process::Jvm;
pub use tool::{Daemon, Tool};
use tuning::{Job, Workload};
pub use warm::WarmCompiler;

use crate::{Sources, ant_opts};

macro_rules! embed {
    ($($class:literal),*) => {
        &[$((concat!("rant/", $class, ".java"), include_str!(concat!("../../java/rant/", $class, ".java")))),*]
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
        "Tool"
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
pub struct Host {
    jvm: Jvm,
}

/// The build's service that owns its JVMs.
#[derive(Default)]
struct Hosts {
    for_tasks: Mutex<Option<Arc<Host>>>,
    quick_host: Mutex<Option<Arc<Host>>>,
    /// Takes over the tools when their job turns out long, as a running JVM cannot be tuned anew.
    optimising_host: Mutex<Option<Arc<Host>>>,
    workload: Mutex<Workload>,
    /// The thread that makes the class-data archive for later builds.
    archiver: Mutex<Option<JoinHandle<Option<()>>>>,
}

impl Hosts {
    fn host(&self, job: Job, build: &Context) -> Result<Arc<Host>> {
        let mut slot = match job {
            Job::Tasks => self.for_tasks.lock(),
            Job::Short => self.quick_host.lock(),
            Job::Long => {
                // Stop the idle quick JVM first, to free its memory.
                self.quick_host.lock().take_if(|host| Arc::strong_count(host) == 1);
                self.optimising_host.lock()
            }
        };
        if let Some(host) = slot.as_ref().filter(|host| !host.jvm.connection.is_lost()) {
            return Ok(Arc::clone(host));
        }
        let command = self.launch(job, &ant_opts(), build)?.command();
        let java = command.get_program().to_owned();
        let jvm = match job {
            Job::Tasks => Jvm::start_with_streams(command),
            Job::Short | Job::Long => Jvm::start(command),
        };
        Ok(Arc::clone(slot.insert(Arc::new(Host { jvm: jvm.at(java)? }))))
    }

    fn launch(&self, job: Job, chosen: &[String], build: &Context) -> Result<Launch> {
        let launch = Launch::new(job, chosen, build)?;
        let mut archiver = self.archiver.lock();
        if archiver.is_none() {
            *archiver = launch.make_archive();
        }
        Ok(launch)
    }
}

impl Closing for Hosts {
    const STAGE: Stage = Stage::Programs;
}

/// Others may still hold the host, but no JVM outlives the build.
impl Drop for Hosts {
    fn drop(&mut self) {
        if let Some(host) = self.for_tasks.get_mut() {
            // Tasks may have left shutdown hooks.
            host.jvm.finish(Duration::from_secs(10));
        }
        for slot in [&mut self.for_tasks, &mut self.quick_host, &mut self.optimising_host] {
            slot.get_mut().iter().for_each(|host| host.jvm.kill());
        }
        self.archiver.get_mut().take().map(JoinHandle::join);
    }
}

impl Host {
    /// The build's host for tasks. It is started if there is none, or if the last one died, and
    /// has the standard streams of this process.
    pub fn of(build: &Context) -> Result<Arc<Self>> {
        Hosts::of(build).host(Job::Tasks, &for_java(build)?)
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
        let outcome = exchange(&self.jvm.connection, handler.request(arguments), callbacks, build);
        let outcome = outcome.map_err(|Lost| self.jvm.error_for_early_end())?;
        self.jvm.take_stray_lines().iter().for_each(|line| build.remark(line));
        outcome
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
