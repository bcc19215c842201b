//! One JVM, from its start to the verdict on its tests.

use std::path::PathBuf;

use rant_engine::{Context, Error, Level, Result, is_true};
use rant_jvm::Stream;
use rant_types::collections::Path;
use rant_types::process::{Exit, time_limit};

use super::events::{self, Event};
use super::libraries::{self, Libraries};
use super::results::{Outcome, Results};
use super::selection::{Suite, Verdict};
use super::{Junit, Summary, text};
use crate::testing::{Command, Jvms, Lines, Orders, Runner};

pub(super) struct Session<'a> {
    task: &'a Junit,
    suites: &'a [Suite],
    thread: Option<usize>,
    build: &'a Context,
    is_forked: bool,
    logs_events: bool,
    /// What the task and its class path make of the JVM's system properties.
    properties: Vec<(String, String)>,
    /// The class that is running, or is next.
    index: usize,
    running: Option<Results>,
    /// The worst so far, where the classes get one verdict together.
    verdict: Verdict,
    is_done: bool,
    /// What tests print and what reports say share lines, as they do in Ant's JVM.
    output: Lines,
    errors: Lines,
}

impl<'a> Session<'a> {
    pub(super) fn new(
        task: &'a Junit,
        suites: &'a [Suite],
        thread: Option<usize>,
        build: &'a Context,
    ) -> Result<Self> {
        let wish = build.property("ant.junit.enabletestlistenerevents")?;
        Ok(Self {
            task,
            suites,
            thread,
            build,
            is_forked: suites.iter().any(Suite::is_forked),
            logs_events: wish.map_or(task.enable_test_listener_events, |it| is_true(&it)),
            properties: task.jvm.system_properties(build)?,
            index: 0,
            running: None,
            verdict: Verdict::Passed,
            is_done: false,
            output: Lines::at(Level::Info),
            errors: Lines::at(Level::Warning),
        })
    }

    /// Runs the classes. The task's next JVMs, as many as are `following`, are like this one.
    pub(super) fn run(
        mut self,
        libraries: &Libraries,
        jvms: &Jvms,
        following: usize,
    ) -> Result<()> {
        let (command, fresh_path) = self.command(libraries)?;
        if self.is_forked {
            self.properties.push(("java.class.path".to_owned(), Path::join(&libraries.forked)));
        }
        let lines = self.suites.iter().enumerate().map(|(index, it)| it.order(index)).collect();
        let build = self.build;
        let handle = |fields| events::decode(&fields).map_or(Ok(()), |event| self.handle(event));
        let exit = jvms.run(&command, &Orders { lines, fresh_path, following }, handle, build);
        self.flush();
        let exit = exit?;
        if !self.is_done {
            self.report_loss(exit)?;
        }
        match self.suites {
            [first, _, ..] if self.is_forked => {
                first.policy.apply(self.verdict, "Tests", self.task, self.build)
            }
            _ => Ok(()),
        }
    }

    /// The JVM, and the class path that it is to load afresh for each class, if any.
    fn command<'l>(&self, libraries: &'l Libraries) -> Result<(Command, &'l [PathBuf])> {
        let Junit { jvm, timeout, reloading, .. } = self.task;
        let Libraries { runner, forked, unforked, .. } = libraries;
        if self.is_forked {
            let java = jvm.forked(Vec::new(), &[], self.build)?;
            let java = java.timeout(time_limit(timeout.map(i64::from))?);
            return Ok((Command { java, class_path: forked.clone(), runner: *runner }, &[]));
        }
        let java = jvm.unforked(&[], self.build)?;
        Ok(if *reloading && libraries.can_reload && self.suites.len() > 1 {
            let class_path = vec![libraries.runner_jar.clone()];
            (Command { java, class_path, runner: Runner { sample: None, ..*runner } }, unforked)
        } else {
            (Command { java, class_path: unforked.clone(), runner: *runner }, &[])
        })
    }

    fn handle(&mut self, event: Event) -> Result<()> {
        if let Some(words) = self.logs_events.then(|| event.as_listener_call()).flatten() {
            self.build.verbose(format_args!("junit.framework.TestListener: {words}"));
        }
        let filters_trace = self.suite().policy.filters_trace();
        match (event, &mut self.running) {
            (Event::SuiteStarted(index), _) if index < self.suites.len() => self.start(index),
            (Event::Started(test, time), Some(results)) => results.start(test, time),
            (Event::Ended(test, time), Some(results)) => results.end(test, time),
            (Event::Outcome(test, mut outcome, time), Some(results)) => {
                if let Outcome::Failure(problem) | Outcome::Error(problem) = &mut outcome
                    && filters_trace
                {
                    problem.filter_trace();
                }
                if let Outcome::Error(problem) = &outcome {
                    libraries::remark_if_lacks_hamcrest(problem, self.build);
                }
                results.record(test, outcome, time);
            }
            (Event::Printed(stream, bytes), _) => self.print(stream, &bytes),
            (Event::SuiteEnded(millis), _) => self.finish(millis)?,
            (Event::Done, _) => self.is_done = true,
            _ => {}
        }
        Ok(())
    }

    fn suite(&self) -> &'a Suite {
        &self.suites[self.index]
    }

    fn start(&mut self, index: usize) {
        self.index = index;
        let Junit { jvm, .. } = self.task;
        if !self.is_forked && jvm.dir.is_some() {
            self.build.warn("dir attribute ignored if running in the same VM");
        }
        if !self.is_forked && (jvm.environment.new_environment || !jvm.environment.env.is_empty()) {
            self.build
                .warn("Changes to environment variables are ignored if running in the same VM.");
        }
        let output = self.task.output_to_formatters.then(Default::default);
        self.running = Some(Results { output, ..Results::new(&self.suite().name) });
        self.start_summary();
        self.start_reports();
    }

    fn print(&mut self, stream: Stream, bytes: &[u8]) {
        match stream {
            _ if !self.task.show_output => {}
            Stream::Out => self.output.write(bytes, self.build),
            Stream::Err => self.errors.write(bytes, self.build),
        }
        if let Some(results) = &mut self.running {
            results.keep_printed(stream, bytes);
        }
    }

    fn finish(&mut self, millis: u64) -> Result<()> {
        let Some(results) = self.running.take() else { return Ok(()) };
        let results = Results { millis, properties: self.properties.clone(), ..results };
        self.finish_summary(&results);
        self.finish_reports(&results)?;
        let totals = results.totals();
        self.judge(match (totals.errors, totals.failures) {
            (0, 0) => Verdict::Passed,
            (0, _) => Verdict::Failed,
            _ => Verdict::Erred,
        })?;
        self.index = (self.index + 1).min(self.suites.len() - 1);
        Ok(())
    }

    /// Reports the class that was running when the JVM ended too soon.
    fn report_loss(&mut self, exit: Exit) -> Result<()> {
        let (verdict, what, until) = match exit.timed_out {
            true => (Verdict::TimedOut, "Timeout occurred", "timeout"),
            false => (Verdict::Crashed, "Forked Java VM exited abnormally", "VM exit"),
        };
        let test = match &self.running {
            Some(results) => results
                .cases
                .last()
                .and_then(|it| it.identity.as_ref())
                .map_or("BeforeFirstTest", |it| &it.name),
            None => "null",
        };
        let name = &self.suite().name;
        if !self.is_forked {
            let help = "a test that calls System.exit needs `fork=\"true\"`".to_owned();
            let error =
                Error::new(format_args!("Test {name} ended the JVM with status {}", exit.code));
            return Err(error.with_help(help));
        }
        let message = format!(
            "{what}. Please note the time in the report does not reflect \
             the time until the {until}."
        );
        let results = Results::of_lost(name, test, &message);
        self.start_reports();
        self.finish_reports(&results)?;
        self.start_summary();
        self.finish_summary(&results);
        self.judge(verdict)
    }

    fn judge(&mut self, verdict: Verdict) -> Result<()> {
        let Suite { name, policy, .. } = self.suite();
        if !self.is_forked || self.suites.len() == 1 {
            self.flush();
            return policy.apply(verdict, &format!("Test {name}"), self.task, self.build);
        }
        self.verdict = self.verdict.max(verdict);
        let has_failed = matches!(verdict, Verdict::Failed | Verdict::Erred);
        if has_failed && self.task.log_failed_tests && !policy.halts_on(verdict) {
            self.say(&format!("TEST {name} FAILED\n"));
        }
        Ok(())
    }

    fn start_summary(&mut self) {
        if self.task.print_summary != Summary::Off {
            let thread = self.thread.map(|it| format!(" in thread {it}")).unwrap_or_default();
            self.say(&format!("Running {}{thread}\n", self.suite().name));
        }
    }

    fn finish_summary(&mut self, results: &Results) {
        if self.task.print_summary != Summary::Off {
            let thread = self.thread.map(|it| format!(", Thread: {it}, Class: {}", results.name));
            self.say(&format!("{}{}\n", text::figures(results), thread.unwrap_or_default()));
        }
        if self.task.print_summary == Summary::WithOutput {
            self.say(&text::summary_output(results));
        }
    }

    fn start_reports(&mut self) {
        let Suite { name, formatters, .. } = self.suite();
        formatters.iter().for_each(|formatter| self.say(&formatter.start(name)));
    }

    fn finish_reports(&mut self, results: &Results) -> Result<()> {
        let Suite { reports, formatters, .. } = self.suite();
        for formatter in formatters {
            self.say(&formatter.finish(results, reports, self.build)?);
        }
        Ok(())
    }

    fn say(&mut self, text: &str) {
        self.output.write(text.as_bytes(), self.build);
    }

    fn flush(&mut self) {
        self.output.flush(self.build);
        self.errors.flush(self.build);
    }
}
