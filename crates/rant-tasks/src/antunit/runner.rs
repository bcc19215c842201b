//! `<au:antunit>`: runs the tests of buildfiles, each in a fresh project.

use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use rant_engine::{Context, Effect, Effects, Element, ErrorKind, Inherit, Result, Task, bail};
use rant_types::collections::{Collection, all_resources};

use super::log::CapturedLog;
use super::plainlistener::PlainListener;
use crate::logic::Handover;
use crate::wording::counted;

/// Runs each target whose name starts with `test` in a fresh project, between `setUp` and `tearDown`.
#[derive(Element)]
pub(super) struct AntUnit {
    /// Whether a test that does not pass fails the build.
    #[element(default = true)]
    fail_on_error: bool,
    /// A property to set if a test does not pass.
    error_property: Option<String>,
    /// Reports the results.
    #[element(child, name = "plainlistener")]
    listeners: Vec<PlainListener>,
    #[element(flatten)]
    handover: Handover,
    /// The buildfiles.
    #[element(nested)]
    files: Vec<Collection>,
}

/// How one test ended.
pub(super) struct Verdict {
    pub(super) target: String,
    pub(super) outcome: Result<()>,
    pub(super) took: Duration,
    pub(super) log: Arc<CapturedLog>,
}

impl Verdict {
    /// Whether an assertion did not hold.
    pub(super) fn is_failure(&self) -> bool {
        self.outcome.as_ref().is_err_and(|error| error.kind() == ErrorKind::Assertion)
    }

    /// Whether anything else went wrong.
    pub(super) fn is_error(&self) -> bool {
        self.outcome.is_err() && !self.is_failure()
    }
}

impl Task for AntUnit {
    fn effects(&self, build: &Context) -> Effects {
        let reports: Vec<_> = self.listeners.iter().filter_map(|it| it.report_dir(build)).collect();
        let tests = Effects::none().reads_inputs().with(Effect::RunsTasks);
        tests.with(Effect::Prints).writes(reports).sets(&self.error_property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        if self.files.is_empty() {
            bail!("You must specify build files to test.");
        }
        let (mut failures, mut errors) = (0, 0);
        for resource in all_resources(&self.files, build)? {
            let Some(file) = resource.file() else { bail!("{resource} is not a file") };
            let verdicts = self.run_file(file, build).map_err(|error| build.as_caller(error))?;
            failures += verdicts.iter().filter(|verdict| verdict.is_failure()).count();
            errors += verdicts.iter().filter(|verdict| verdict.is_error()).count();
            self.listeners
                .iter()
                .try_for_each(|listener| listener.report(file, &verdicts, build))?;
        }
        if failures + errors == 0 {
            return Ok(());
        }
        if let Some(property) = &self.error_property {
            build.set_property(property, "true")?;
        }
        if self.fail_on_error {
            bail!(
                "Tests failed with {} and {}",
                counted(failures, "failure"),
                counted(errors, "error")
            );
        }
        Ok(())
    }
}

impl AntUnit {
    fn run_file(&self, file: &Path, build: &Context) -> Result<Vec<Verdict>> {
        let suite = self.fresh_project(file, &Arc::default(), build)?;
        let targets = suite.project().targets();
        let existing = |names: &[&str]| -> Vec<String> {
            names
                .iter()
                .filter(|name| targets.get(name).is_some())
                .map(|&name| name.to_owned())
                .collect()
        };
        let fixture = |name: &str| {
            let verdict = timed(name, |_| suite.targets().run_each(&existing(&[name])));
            verdict.outcome.is_err().then_some(verdict)
        };
        let mut verdicts = Vec::from_iter(fixture("suiteSetUp"));
        if verdicts.is_empty() {
            let tests = targets
                .iter()
                .map(|it| it.name())
                .filter(|it| it.starts_with("test") && *it != "test");
            verdicts.extend(tests.map(|test| {
                timed(test, |log| {
                    let project = self.fresh_project(file, log, build)?;
                    let outcome = project.targets().run_each(&existing(&["setUp", test]));
                    outcome.and(project.targets().run_each(&existing(&["tearDown"])))
                })
            }));
        }
        verdicts.extend(fixture("suiteTearDown"));
        Ok(verdicts)
    }

    fn fresh_project(
        &self,
        file: &Path,
        log: &Arc<CapturedLog>,
        build: &Context,
    ) -> Result<Context> {
        let project = build.child(Inherit::Nothing)?;
        project.project().clear_listeners();
        self.handover.give_properties(build, &project)?;
        project.load(file)?;
        self.handover.give_references(build, &project);
        project.project().add_listener(log.clone());
        Ok(project)
    }
}

fn timed(target: &str, run: impl FnOnce(&Arc<CapturedLog>) -> Result<()>) -> Verdict {
    let (started, log) = (Instant::now(), Arc::default());
    let outcome = run(&log);
    Verdict { target: target.to_owned(), outcome, took: started.elapsed(), log }
}
