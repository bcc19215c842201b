//! `javac` and `javadoc`, in the build's host or in the daemon.

use std::io;

use rant_engine::{Context, Error, Result};

use super::launch::Job;
use super::{Callbacks, Hosting, TOOL, converse, daemon};
use crate::JavaOptions;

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
    /// Runs the tool in the process's working directory, and returns its exit status.
    pub fn run(
        self,
        mut arguments: Vec<String>,
        callbacks: &mut dyn Callbacks,
        build: &Context,
    ) -> Result<i32> {
        let (hosting, job) = (build.service::<Hosting>(), Job::of(arguments.len()));
        arguments.insert(0, if self == Self::Javac { "javac" } else { "javadoc" }.to_owned());
        let status = |answer: Vec<String>| answer.concat().parse().map_err(Error::new);
        if build.service::<JavaOptions>().daemon {
            match daemon::connect(&hosting.launch(job, build)?) {
                Ok(daemon) => {
                    let answer = converse(&daemon, arguments.clone(), callbacks, build);
                    daemon.hang_up();
                    match answer {
                        Ok(answer) => return status(answer?),
                        Err(_) => build.verbose("The daemon has ended; going on without it"),
                    }
                }
                Err(cause) => build.remark(format_args!("going on without a daemon: {cause}")),
            }
        }
        status(hosting.host(job, build)?.call(TOOL, arguments, callbacks, build)?)
    }
}

/// The process that keeps a compiler warm between builds.
pub enum Daemon {}

impl Daemon {
    /// If this process was started to be a daemon, serves until it is time to end.
    pub fn serve_if_asked() -> Option<io::Result<()>> {
        daemon::serve_if_asked()
    }

    /// Ends all of this user's daemons, and says how many there were.
    pub fn stop_all() -> usize {
        daemon::stop_all()
    }
}
