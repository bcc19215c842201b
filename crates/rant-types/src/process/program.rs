//! What can be run with redirected streams: a process, or something that stands in for one.

use std::fmt::Display;
use std::io::{self, PipeWriter};
use std::thread;

use rant_engine::{At, Context, Result};

use super::{Execution, Exit, Failure, Sink, Streams};

/// Something that runs to an exit status. It displays as Ant describes it in a verbose log.
pub trait Program: Display {
    /// Runs it to its end.
    fn run(&self, streams: Streams<'_>, build: &Context) -> Result<Exit, Failure>;
}

impl Program for Execution {
    fn run(&self, streams: Streams<'_>, build: &Context) -> Result<Exit, Failure> {
        Execution::run(self, streams, build)
    }
}

impl<'a> Streams<'a> {
    /// Runs `work` in place of a process. It reads no input, gets the pipes for output and errors,
    /// and gives the exit status.
    pub fn written_by(
        self,
        work: impl FnOnce(PipeWriter, PipeWriter) -> Result<i32>,
    ) -> Result<Exit, Failure> {
        let code = thread::scope(|scope| {
            let mut readers = Vec::new();
            let mut connect = |sink: Sink<'a>| -> io::Result<PipeWriter> {
                let (reader, writer) = io::pipe()?;
                readers.push(scope.spawn(move || sink(Box::new(reader))));
                Ok(writer)
            };
            let output = connect(self.output).at("a pipe")?;
            let errors = self.error.map_or_else(|| output.try_clone(), connect).at("a pipe")?;
            let code = work(output, errors);
            readers.into_iter().try_for_each(super::running::join).and(code)
        });
        code.map(|code| Exit { code, timed_out: false }).map_err(Failure::Stream)
    }
}
