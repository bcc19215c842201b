//! A program between its start and its end.

use std::collections::HashSet;
use std::io::{self, PipeReader};
use std::process::Child;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{mem, panic, thread};

use rant_engine::{At, Cancellation, Closing, Context, Error, Result};
use rant_platform::{pipes, processes};

use super::children::Tracked;
use super::{Children, Execution, Exit, Failure, Sink, Streams};
use crate::resource::Reader;

/// A program that has started, and whose output nobody reads yet. Dropping this kills it.
pub struct Running {
    execution: Execution,
    child: Child,
    /// Its output, and then its errors if they are apart.
    pipes: Vec<PipeReader>,
    outlets: HashSet<pipes::Name>,
    /// `None` once it has ended.
    tracked: Option<Tracked>,
}

impl Running {
    pub(super) fn start(
        execution: &Execution,
        start: impl FnOnce() -> io::Result<(Child, Vec<PipeReader>)>,
        build: &Context,
    ) -> io::Result<Self> {
        let children = Children::of(build);
        let _starting = children.starting();
        let (child, pipes) = start()?;
        let outlets = pipes.iter().filter_map(pipes::Name::of).collect();
        let tracked = Some(children.track(child.id(), &outlets));
        Ok(Self { execution: execution.clone(), child, pipes, outlets, tracked })
    }

    /// Connects its streams and waits for its end. Its time limit counts from now.
    pub fn finish(mut self, streams: Streams<'_>, build: &Context) -> Result<Exit, Failure> {
        let Streams { input, output, error } = streams;
        let pipes = mem::take(&mut self.pipes).into_iter().zip([output].into_iter().chain(error));
        let (id, outlets, timeout) = (self.child.id(), &self.outlets, self.execution.timeout);
        let unreadable_input = feed(input, &mut self.child);
        let ended = Arc::new(AtomicBool::new(false));

        let (timed_out, written) = thread::scope(|scope| {
            let start_reading = |(pipe, sink): (_, Sink<'_>)| {
                sink(Box::new(pipes::Output::new(pipe, Arc::clone(&ended))))
            };
            let readers: Vec<_> =
                pipes.map(|pipe| scope.spawn(move || start_reading(pipe))).collect();
            let (running, over) = mpsc::channel::<()>();
            let is_watched = timeout.is_some() || build.is_cancellable();
            let end = move || processes::end_trees(&[vec![id], pipes::writers(outlets)].concat());
            let watchdog =
                is_watched.then(|| scope.spawn(move || watch(&over, timeout, end, build)));
            processes::await_end(&mut self.child);
            ended.store(true, Ordering::Release);
            drop(running);
            let written: Vec<_> = readers.into_iter().map(join).collect();
            (watchdog.is_some_and(join), written.into_iter().collect::<Result<()>>())
        });

        let released = self.tracked.take().map_or(Ok(()), Tracked::release);
        let status = self.child.wait().at(&self.execution.program).map_err(Failure::Stream)?;
        released.and(build.unless_cancelled()).map_err(Failure::Stream)?;
        unreadable_input.try_recv().map_or(written, Err).map_err(Failure::Stream)?;
        if !status.success() && !timed_out {
            self.execution.explain_script(build);
        }
        Ok(Exit { code: processes::exit_code(status), timed_out })
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        if let Some(tracked) = self.tracked.take() {
            // These fail only if the program or the build has ended already.
            let _ = (self.child.kill(), tracked.release(), self.child.wait());
        }
    }
}

/// Ends the process if it is late or called off before it is `over`, and tells whether it did.
fn watch(
    over: &mpsc::Receiver<()>,
    timeout: Option<Duration>,
    end: impl FnOnce(),
    build: &Context,
) -> bool {
    let started = Instant::now();
    while over.recv_timeout(Cancellation::POLL_INTERVAL) == Err(RecvTimeoutError::Timeout) {
        let is_late = timeout.is_some_and(|timeout| started.elapsed() >= timeout);
        if is_late || build.unless_cancelled().is_err() {
            end();
            return true;
        }
    }
    false
}

/// Copies the input on a thread that nobody waits for, as the program need not read it all.
fn feed(input: Option<Reader>, child: &mut Child) -> mpsc::Receiver<Error> {
    let (report, failures) = mpsc::channel();
    if let Some((mut input, mut stdin)) = input.zip(child.stdin.take()) {
        thread::spawn(move || match io::copy(&mut input, &mut stdin) {
            Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => {}
            copied => drop(copied.at("the program's input").map_err(|error| report.send(error))),
        });
    }
    failures
}

pub(super) fn join<T>(thread: thread::ScopedJoinHandle<'_, T>) -> T {
    thread.join().unwrap_or_else(|payload| panic::resume_unwind(payload))
}
