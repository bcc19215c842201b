//! One JVM, from its start to the verdict on its tests.

use rant_engine::{Context, Error, Level, Result};
use rant_jvm::Stream;
use rant_types::process::Exit;

use super::events::{self, Event};
use super::results::{Results, Step};
use super::selection::{Definition, Suite};
use super::{JunitLauncher, libraries, text};
use crate::testing::{Jvms, Lines, Orders};

/// How many failed tests an error names.
const MOST_NAMED: usize = 10;

const TIMEOUT: &str = "Timeout occurred. Please note the time in the report does not reflect the \
                       time until the timeout.";

pub(super) struct Session<'a> {
    task: &'a JunitLauncher,
    /// At least one. If they are forked, all have the same definition.
    suites: &'a [Suite<'a>],
    build: &'a Context,
    /// The class that is running, or is next.
    index: usize,
    running: Option<Results>,
    is_done: bool,
    /// What tests print and what the task says share lines, as they do in Ant's JVM.
    output: Lines,
    errors: Lines,
}

impl<'a> Session<'a> {
    pub(super) fn new(
        task: &'a JunitLauncher,
        suites: &'a [Suite<'a>],
        build: &'a Context,
    ) -> Self {
        let (output, errors) = (Lines::at(Level::Info), Lines::at(Level::Warning));
        Self { task, suites, build, index: 0, running: None, is_done: false, output, errors }
    }

    /// Runs the classes. The task's next JVMs, as many as are `following`, are like this one.
    pub(super) fn run(mut self, jvms: &Jvms, following: usize) -> Result<()> {
        let Self { task, suites, build, .. } = self;
        let command = libraries::command(task, self.suite().definition, build)?;
        let lines = suites.iter().enumerate().map(|(at, it)| it.order(at, task, build)).collect();
        let handle = |fields| events::decode(&fields).map_or(Ok(()), |event| self.handle(event));
        let exit = jvms.run(&command, &Orders { lines, fresh_path: &[], following }, handle, build);
        self.output.flush(build);
        self.errors.flush(build);
        let exit = exit?;
        if self.is_done && !exit.timed_out { Ok(()) } else { self.report_loss(exit) }
    }

    fn suite(&self) -> &'a Suite<'a> {
        &self.suites[self.index]
    }

    fn handle(&mut self, event: Event) -> Result<()> {
        match (event, &mut self.running) {
            (Event::SuiteStarted(index), _) if index < self.suites.len() => {
                (self.index, self.running) = (index, Some(Results::new()));
            }
            (Event::Entered(class), Some(results)) => {
                self.output.write(format!("Running {}\n", class.name).as_bytes(), self.build);
                results.steps.push(Step::Entered(class));
            }
            (Event::Ended(node), Some(results)) => results.steps.push(Step::Ended(node)),
            (Event::Printed(stream, bytes), _) => self.print(stream, &bytes),
            (Event::SuiteEnded(millis), _) => self.finish(millis)?,
            (Event::Broken(trace), _) => return self.report_broken(&trace),
            (Event::Done, _) => self.is_done = true,
            _ => {}
        }
        Ok(())
    }

    /// A stream that any report takes stays out of the log.
    fn print(&mut self, stream: Stream, bytes: &[u8]) {
        let is_taken = self.suite().reports.iter().any(|(listener, _)| listener.takes(stream));
        match (stream, self.running.as_mut().filter(|_| is_taken)) {
            (Stream::Out, Some(results)) => results.output.extend(bytes),
            (Stream::Err, Some(results)) => results.errors.extend(bytes),
            (Stream::Out, None) => self.output.write(bytes, self.build),
            (Stream::Err, None) => self.errors.write(bytes, self.build),
        }
    }

    fn finish(&mut self, millis: u64) -> Result<()> {
        let Some(results) = self.running.take() else { return Ok(()) };
        let results = Results { millis, ..results };
        if let Some(summary) = text::summary(&results).filter(|_| self.task.print_summary) {
            self.output.write(summary.as_bytes(), self.build);
        }
        self.write_reports(&results)?;
        let mut failures: Vec<_> = results.failures().collect();
        if failures.len() > MOST_NAMED {
            let more = failures.split_off(MOST_NAMED).len();
            failures.push(format!("and {more} more"));
        }
        if !failures.is_empty() {
            self.fail(failures.join("\n"))?;
        }
        self.index = (self.index + 1).min(self.suites.len() - 1);
        Ok(())
    }

    fn write_reports(&self, results: &Results) -> Result<()> {
        let mut reports = self.suite().reports.iter();
        reports.try_for_each(|(listener, file)| listener.write(results, file, self.build))
    }

    /// Sets the property and stops the build, as a failure of the current class calls for.
    fn fail(&self, cause: String) -> Result<()> {
        let Suite { name, definition, .. } = self.suite();
        self.build.forbid_reuse("a test did not pass");
        if let Some(property) = definition.failure_property(self.task) {
            self.build.set_property(property, "true")?;
        }
        let message = match (definition.fork(), definition) {
            _ if !definition.halts_on_failure(self.task) => return self.fail_if_strict(cause),
            (None, _) => return Err(definition.cannot_run(cause)),
            (Some(_), Definition::Test(_)) => format!("Test {name} has failure(s)"),
            (Some(_), Definition::TestClasses(_)) => "Some test(s) have failure(s)".to_owned(),
        };
        Err(Error::new(message).with_help(cause))
    }

    fn fail_if_strict(&self, cause: String) -> Result<()> {
        let Suite { name, definition, .. } = self.suite();
        match definition.is_strict(self.task, self.build) {
            true => Err(Error::new(format_args!("Test {name} failed")).with_help(cause)),
            false => Ok(()),
        }
    }

    /// Writes the reports of a class that did not run to its end, so that no older ones remain.
    fn write_loss(&mut self, message: &str) -> Result<()> {
        let mut results = self.running.take().unwrap_or_else(Results::new);
        results.record_loss(&self.suite().name, message);
        self.write_reports(&results)
    }

    fn report_broken(&mut self, trace: &str) -> Result<()> {
        let definition = self.suite().definition;
        if definition.fork().is_some() {
            self.errors.write(trace.as_bytes(), self.build);
        }
        let causes: Vec<_> = trace.lines().filter(|line| !line.starts_with('\t')).collect();
        self.write_loss(&causes.join("\n"))?;
        Err(definition.cannot_run(causes.join("\n")))
    }

    /// Deals with a JVM that ended too soon. Ant goes by its status alone.
    fn report_loss(&mut self, exit: Exit) -> Result<()> {
        let Suite { name, definition, .. } = self.suite();
        let cause = match exit.timed_out {
            true => format!("{name} was running when the `timeout` of <fork> was up"),
            false => format!("the JVM ended with status {} before {name} was done", exit.code),
        };
        if !self.is_done {
            self.write_loss(if exit.timed_out { TIMEOUT } else { &cause })?;
        }
        let Some(fork) = definition.fork() else {
            let help = "a test that calls System.exit needs <fork>".to_owned();
            let message = format!("Test {name} ended the JVM with status {}", exit.code);
            return Err(Error::new(message).with_help(help));
        };
        match exit.code {
            // Since the release that added `forkMode`, a timeout is a failure like any other.
            _ if exit.timed_out
                && fork.is_per_class()
                && !definition.halts_on_failure(self.task) =>
            {
                self.build.info(TIMEOUT);
                self.fail(cause)
            }
            code if exit.timed_out || code == 3 => {
                let message = "java.util.concurrent.TimeoutException: Forked test(s) timed out";
                Err(Error::new(message).with_help(cause))
            }
            1 => Err(definition.cannot_run(cause)),
            2 => self.fail(cause),
            _ => {
                self.build.forbid_reuse("a test did not pass");
                self.fail_if_strict(cause.clone())?;
                self.build.remark(format_args!("{cause}, which Ant takes for success"));
                Ok(())
            }
        }
    }
}
