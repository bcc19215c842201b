//! `<junit>`: runs JUnit 3 and 4 tests.
//!
//! A small runner in the JVM reports events through a file. All reports are written on this side.

mod events;
mod formatter;
mod libraries;
mod results;
mod selection;
mod session;
mod text;
mod xml;

use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{panic, thread};

use rant_engine::{Choice, Context, Element, Result, Task};

use self::formatter::Formatter;
use self::libraries::Libraries;
use self::selection::{BatchTest, Policy, Suite, Test};
use self::session::Session;
use super::command::JavaCommand;

/// Runs JUnit 3 and 4 tests. JUnit itself comes from the class path.
#[derive(Element)]
pub(super) struct Junit {
    #[element(flatten)]
    policy: Policy,
    /// Which forked tests share a JVM: none, those of one batch, or all.
    #[element(default = "perTest")]
    fork_mode: ForkMode,
    /// How many tests run at once, where each has a JVM of its own.
    #[element(default = "1")]
    threads: i32,
    /// After how many milliseconds a forked JVM is ended.
    timeout: Option<u64>,
    /// Whether to log a line of figures for each class, and also what its tests print.
    #[element(default = "false")]
    print_summary: Summary,
    /// Whether what tests print is logged as they run.
    show_output: bool,
    /// Whether what tests print goes into the reports.
    #[element(default = "true")]
    output_to_formatters: bool,
    /// Whether to log the name of each class that fails.
    #[element(default = "true")]
    log_failed_tests: bool,
    /// Whether the start and end of each test are logged under `-verbose`.
    enable_test_listener_events: bool,
    /// Whether a forked JVM also gets Ant's jar, and the JUnit on Ant's class path.
    #[element(default = "true")]
    include_ant_runtime: bool,
    /// Whether each unforked class sees freshly loaded classes, where JUnit is on Ant's own path.
    #[element(default = "true")]
    reloading: bool,
    /// Where temporary files go, if not to the system's place for them.
    temp_dir: Option<PathBuf>,
    #[element(flatten)]
    jvm: JavaCommand,
    /// A report for every class.
    #[element(child, name = "formatter")]
    formatters: Vec<Formatter>,
    /// A class to run.
    #[element(child, name = "test")]
    tests: Vec<Test>,
    /// Classes to run.
    #[element(child, name = "batchtest")]
    batches: Vec<BatchTest>,
}

#[derive(Choice, Clone, Copy, PartialEq)]
enum ForkMode {
    #[element(name = "perTest")]
    PerTest,
    #[element(name = "perBatch")]
    PerBatch,
    Once,
}

#[derive(Choice, Clone, Copy, PartialEq)]
enum Summary {
    #[element(name = "true", alias = "yes", alias = "on")]
    Figures,
    #[element(name = "false", alias = "no", alias = "off")]
    Off,
    #[element(name = "withOutAndErr")]
    WithOutput,
}

impl Task for Junit {
    fn run(&self, build: &Context) -> Result<()> {
        let jvms = self.share_out(build)?;
        if jvms.is_empty() {
            return Ok(());
        }
        let libraries = Libraries::find(self, build)?;
        let run =
            |suites: &[Suite], thread| Session::new(self, suites, thread, build)?.run(&libraries);
        let threads = usize::try_from(self.threads).unwrap_or(1);
        let is_apart =
            self.fork_mode == ForkMode::PerTest && jvms.iter().flatten().all(Suite::is_forked);
        if threads < 2 || !is_apart {
            return jvms.iter().try_for_each(|suites| run(suites, None));
        }
        let next = AtomicUsize::new(0);
        let work = |thread| {
            while let Some(suites) = jvms.get(next.fetch_add(1, Ordering::Relaxed)) {
                run(suites, Some(thread))
                    .inspect_err(|_| next.store(jvms.len(), Ordering::Relaxed))?;
            }
            Ok(())
        };
        thread::scope(|scope| {
            let numbers = 1..=threads.min(jvms.len());
            let workers: Vec<_> = numbers.map(|number| scope.spawn(move || work(number))).collect();
            workers
                .into_iter()
                .try_for_each(|it| it.join().unwrap_or_else(|why| panic::resume_unwind(why)))
        })
    }
}

impl Junit {
    /// The classes of each JVM, in the order in which they run.
    fn share_out(&self, build: &Context) -> Result<Vec<Vec<Suite>>> {
        let mut batches = Vec::new();
        for batch in &self.batches {
            batches.push(batch.suites(self, build)?);
        }
        let singles = self.tests.iter().filter_map(|test| test.suite(self, build).transpose());
        batches.push(singles.collect::<Result<_>>()?);
        if self.fork_mode != ForkMode::PerBatch {
            batches = vec![batches.into_iter().flatten().collect()];
        }
        let (mut jvms, mut later) = (Vec::<Vec<Suite>>::new(), Vec::new());
        for batch in batches {
            let mut shared = Vec::<Vec<Suite>>::new();
            for suite in batch {
                let (list, company) = if !suite.is_forked() {
                    let last = jvms.len().checked_sub(1).filter(|&it| !jvms[it][0].is_forked());
                    (&mut jvms, last)
                } else if self.fork_mode == ForkMode::PerTest {
                    (&mut jvms, None)
                } else {
                    let alike = shared.iter().position(|it| it[0].policy == suite.policy);
                    (&mut shared, alike)
                };
                match company {
                    Some(index) => list[index].push(suite),
                    None => list.push(vec![suite]),
                }
            }
            later.append(&mut shared);
        }
        jvms.append(&mut later);
        Ok(jvms)
    }
}
