//! `javac` and `javadoc`, in the build's host or in the daemon.

use std::io;
use std::time::Instant;

use rant_engine::{Closing, Context, Effect, Error, Result};

use super::tuning::Job;
use super::{Callbacks, Hosts, TOOL, WarmCompiler, daemon, exchange, spare};
use crate::{JavaOptions, ant_opts, cache};

/// A tool of the JDK that needs no JVM of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tool {
    /// The compiler.
    Javac,
    /// The documentation generator.
    Javadoc,
}

impl Tool {
    /// The name of its program.
    pub fn name(self) -> &'static str {
        match self {
            Self::Javac => "javac",
            Self::Javadoc => "javadoc",
        }
    }

    /// Runs the tool in the process's working directory, and returns its exit status.
    pub fn run(
        self,
        arguments: Vec<String>,
        callbacks: &mut dyn Callbacks,
        build: &Context,
    ) -> Result<i32> {
        self.ask(self.name(), arguments, callbacks, build)?.concat().parse().map_err(Error::new)
    }

    /// Runs `javac` as Java's `Recording.compile` does, and gives its answer.
    pub(crate) fn record_javac(
        arguments: Vec<String>,
        callbacks: &mut dyn Callbacks,
        build: &Context,
    ) -> Result<Vec<String>> {
        Self::Javac.ask("recorded-javac", arguments, callbacks, build)
    }

    fn ask(
        self,
        request: &str,
        mut arguments: Vec<String>,
        callbacks: &mut dyn Callbacks,
        build: &Context,
    ) -> Result<Vec<String>> {
        build.permit(|| Effect::Runs(self.name().to_owned()))?;
        let job = Hosts::of(build).workload.lock().begin(arguments.len(), build.base_dir());
        let started = Instant::now();
        arguments.insert(0, request.to_owned());
        let answer = Self::ask_as(job, arguments, callbacks, build);
        Hosts::of(build).workload.lock().record(started.elapsed());
        answer
    }

    fn ask_as(
        job: Job,
        arguments: Vec<String>,
        callbacks: &mut dyn Callbacks,
        build: &Context,
    ) -> Result<Vec<String>> {
        // The service is not held on to, so that an interrupt can drop it and end the JVM.
        let hosts = || Hosts::of(build);
        let warm = build.service::<WarmCompiler>();
        if build.service::<JavaOptions>().daemon && !warm.is_on() {
            let launch = hosts().launch(Job::Daemon, &ant_opts(), build)?;
            match daemon::connect(&launch) {
                Ok(daemon) => {
                    let answer = exchange(&daemon, arguments.clone(), callbacks, build);
                    daemon.hang_up();
                    match answer {
                        Ok(answer) => return answer,
                        Err(_) => build.verbose("The daemon has ended; going on without it"),
                    }
                }
                Err(cause) => build.remark(format_args!("going on without a daemon: {cause}")),
            }
        }
        let host = warm.host(job, build).unwrap_or_else(|| hosts().host(job, build))?;
        host.call(TOOL, arguments, callbacks, build)
    }

    /// The `-J` options with which one of the JDK's own tools starts as quickly as the host.
    ///
    /// There are none if its `arguments` say more to the JVM than how much memory to use.
    pub fn fork_options(arguments: &[String], build: &Context) -> Vec<String> {
        let for_jvm = arguments.iter().filter_map(|word| word.strip_prefix("-J"));
        let chosen: Vec<_> = for_jvm.map(str::to_owned).collect();
        let is_size =
            |option: &String| ["-Xms", "-Xmx", "-Xss"].iter().any(|it| option.starts_with(it));
        if !chosen.iter().all(is_size) || !cache::is_available() {
            return Vec::new();
        }
        let launch = Hosts::of(build).launch(Job::of(arguments.len()), &chosen, build);
        launch.map(|launch| launch.tool_options()).unwrap_or_default()
    }
}

/// The process that keeps a compiler, or a JVM for tasks, warm between builds.
pub enum Daemon {}

impl Daemon {
    /// If this process was started to be a daemon, serves until it is time to end.
    pub fn serve_if_asked() -> Option<io::Result<()>> {
        daemon::serve_if_asked().or_else(spare::serve_if_asked)
    }

    /// Ends all of this user's daemons, and says how many there were.
    pub fn stop_all() -> usize {
        daemon::stop_all()
    }
}
