//! `<junit>`: runs JUnit 3 and 4 tests.

mod events;
mod formatter;
mod libraries;
mod results;
mod selection;
mod session;
mod text;
mod xml;

use std::path::PathBuf;

use rant_engine::{
    Choice, Context, Effects, Element, JavaNeed, JobOutput, MayNeedJava, Result, Reusable, Task,
    Unconfigured, bail,
};
use rant_fs::Fingerprint;
use rant_types::workers::{self, AfterFailure};

use self::formatter::Formatter;
use self::libraries::Libraries;
use self::selection::{BatchTest, Policy, Suite, Test};
use self::session::Session;
use super::command::JavaCommand;
use super::testing::Jvms;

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
    timeout: Option<i32>,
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

impl MayNeedJava for Junit {
    fn java_need(element: Unconfigured<'_>) -> Option<JavaNeed> {
        if element.has_child("permissions") {
            return Some(JavaNeed::Required("it has <permissions>"));
        }
        let holders =
            element.children("test").chain(element.children("batchtest")).chain([element]);
        holders.flat_map(|it| it.children("formatter")).find_map(|formatter| {
            if formatter.has_any(&["classname"]) {
                return Some(JavaNeed::Required("it has a <formatter> with a classname"));
            }
            let records_failures = &*formatter.value("type")? == "failure";
            records_failures.then_some(JavaNeed::Required("it has a <formatter type=\"failure\">"))
        })
    }
}

impl Task for Junit {
    fn effects(&self, _: &Context) -> Effects {
        let own =
            self.tests.iter().map(Test::policy).chain(self.batches.iter().map(BatchTest::policy));
        own.chain([&self.policy]).map(Policy::effects).fold(self.jvm.effects(), Effects::and)
    }

    fn run(&self, build: &Context) -> Result<()> {
        if let Some(dir) = self.temp_dir.as_ref().filter(|dir| !dir.is_dir()) {
            bail!("{} is not a valid temp directory", dir.display());
        }
        let groups = self.group_by_jvm(build)?;
        if groups.is_empty() {
            return Ok(());
        }
        let libraries = Libraries::find(self, build)?;
        let jvms = Jvms::new(self.temp_dir.clone());
        let run = |suites: &[Suite], thread, following| {
            Session::new(self, suites, thread, build)?.run(&libraries, &jvms, following)
        };
        let is_forked = |suites: &&Vec<Suite>| suites.iter().any(Suite::is_forked);
        let threads = usize::try_from(self.threads).unwrap_or(1);
        let is_apart =
            self.fork_mode == ForkMode::PerTest && groups.iter().all(|it| is_forked(&it));
        if threads > 1 && is_apart {
            return workers::share_out(groups.iter(), threads, AfterFailure::Stop, |it, thread| {
                run(it, Some(thread), 0)
            });
        }
        groups.iter().enumerate().try_for_each(|(index, suites)| {
            let forked_in_a_row = groups[index..].iter().take_while(is_forked).count();
            run(suites, None, forked_in_a_row.saturating_sub(1))
        })
    }
}

impl Reusable for Junit {
    fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<Vec<JobOutput>> {
        let suites: Vec<_> = self.group_by_jvm(build)?.into_iter().flatten().collect();
        let has_unforked = !suites.iter().all(Suite::is_forked);
        if has_unforked {
            JavaCommand::describe_unforked(inputs, build)?;
        }
        if suites.iter().any(Suite::is_forked) {
            self.jvm.describe_forked(inputs, build)?;
        }
        JavaCommand::describe_ant(has_unforked || self.include_ant_runtime, inputs, build)?;
        let mut reports = Vec::new();
        for Suite { name, formatters, reports: stem, .. } in &suites {
            inputs.setting(format_args!("the test {name}"), formatters.len());
            reports.extend(formatters.iter().filter_map(|formatter| formatter.file(stem)));
        }
        Ok(reports.into_iter().map(|file| JobOutput::new(file, "")).collect())
    }
}

impl Junit {
    /// The classes of each JVM, in the order in which they run.
    fn group_by_jvm(&self, build: &Context) -> Result<Vec<Vec<Suite>>> {
        let mut batches = Vec::new();
        for batch in &self.batches {
            batches.push(batch.suites(self, build)?);
        }
        let singles = self.tests.iter().filter_map(|test| test.suite(self, build).transpose());
        batches.push(singles.collect::<Result<_>>()?);
        if self.fork_mode != ForkMode::PerBatch {
            batches = vec![batches.into_iter().flatten().collect()];
        }
        // The JVMs that forked classes share come last.
        let (mut jvms, mut shared) = (Vec::<Vec<Suite>>::new(), Vec::<Vec<Suite>>::new());
        for batch in batches {
            let first_of_batch = shared.len();
            for suite in batch {
                if !suite.is_forked() {
                    match jvms.last_mut().filter(|last| !last[0].is_forked()) {
                        Some(last) => last.push(suite),
                        None => jvms.push(vec![suite]),
                    }
                } else if self.fork_mode == ForkMode::PerTest {
                    jvms.push(vec![suite]);
                } else {
                    match shared[first_of_batch..]
                        .iter_mut()
                        .find(|it| it[0].policy == suite.policy)
                    {
                        Some(alike) => alike.push(suite),
                        None => shared.push(vec![suite]),
                    }
                }
            }
        }
        jvms.append(&mut shared);
        Ok(jvms)
    }
}
