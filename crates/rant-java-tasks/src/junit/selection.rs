//! `<test>` and `<batchtest>`: which classes run, and what follows when they fail.

use std::path::PathBuf;

use rant_engine::{Context, Effects, Element, Error, Gate, Result, bail};
use rant_types::collections::{Collection, all_resources};
use rant_types::regex::{Flags, Regex};

use super::Junit;
use super::formatter::Formatter;
use crate::testing::order_line;

/// What the task sets for all tests, and a test may set for itself.
#[derive(Element, Clone, PartialEq)]
pub(super) struct Policy {
    /// Whether the tests get a JVM with the task's settings, and not one with Ant's.
    fork: Option<bool>,
    /// Whether an error in a test stops the build.
    halt_on_error: Option<bool>,
    /// Whether a failure or an error in a test stops the build.
    halt_on_failure: Option<bool>,
    /// The property to set after an error.
    error_property: Option<String>,
    /// The property to set after a failure or an error.
    failure_property: Option<String>,
    /// Whether JUnit's own frames are left out of stack traces, as they are by default.
    filter_trace: Option<bool>,
}

/// What `<test>` and `<batchtest>` share.
#[derive(Element)]
struct Settings {
    #[element(flatten)]
    policy: Policy,
    /// The directory for the reports.
    #[element(default = ".")]
    to_dir: PathBuf,
    /// Whether a class without tests is passed over.
    skip_non_tests: bool,
    #[element(flatten)]
    gate: Gate,
    /// A report, in addition to those of the task.
    #[element(child, name = "formatter")]
    formatters: Vec<Formatter>,
}

/// A class to run.
#[derive(Element)]
pub(super) struct Test {
    /// The name of the class.
    #[element(missing = "test name must be specified")]
    name: String,
    /// The methods to run, with commas between them, if not all.
    methods: Option<String>,
    /// The name of the reports without their extension, if not `TEST-` and the class.
    out_file: Option<String>,
    #[element(flatten)]
    settings: Settings,
}

/// Classes to run.
#[derive(Element)]
pub(super) struct BatchTest {
    #[element(flatten)]
    settings: Settings,
    /// The `.java` or `.class` files of the classes.
    #[element(nested)]
    collections: Vec<Collection>,
}

/// A class that is to run.
pub(super) struct Suite {
    pub(super) name: String,
    pub(super) policy: Policy,
    pub(super) formatters: Vec<Formatter>,
    /// The path of the reports, but for their extensions.
    pub(super) reports: PathBuf,
    methods: Option<Vec<String>>,
    skips_non_tests: bool,
}

/// How a class, or the classes of one JVM, ended. A later one is worse.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Verdict {
    #[default]
    Passed,
    Failed,
    Erred,
    Crashed,
    TimedOut,
}

impl Test {
    pub(super) fn policy(&self) -> &Policy {
        &self.settings.policy
    }

    pub(super) fn suite(&self, task: &Junit, build: &Context) -> Result<Option<Suite>> {
        if !self.settings.gate.is_open(build)? {
            return Ok(None);
        }
        if self.name.is_empty() {
            bail!("test name must be specified");
        }
        let mut suite = self.settings.suite(self.name.clone(), task, build)?;
        if let Some(name) = &self.out_file {
            suite.reports = self.settings.to_dir.join(name);
        }
        Ok(Some(Suite { methods: self.methods.as_deref().map(method_names).transpose()?, ..suite }))
    }
}

/// The names in `list`, which may end in a comma.
fn method_names(list: &str) -> Result<Vec<String>> {
    let identifier = r"\A\p{javaJavaIdentifierStart}\p{javaJavaIdentifierPart}*\z";
    let identifier = Regex::new(identifier, Flags::default())?;
    let checked = |name: &str| {
        if identifier.is_match(name)? {
            return Ok(name.to_owned());
        }
        let error = Error::new(format_args!(
            "Invalid specification of test methods: \"{list}\"; expected: comma-separated list of \
             valid Java identifiers"
        ));
        Err(error.with_help(format!("\"{name}\" cannot be the name of a method")))
    };
    list.trim().split_terminator(',').map(str::trim).map(checked).collect()
}

impl BatchTest {
    pub(super) fn policy(&self) -> &Policy {
        &self.settings.policy
    }

    pub(super) fn suites(&self, task: &Junit, build: &Context) -> Result<Vec<Suite>> {
        if !self.settings.gate.is_open(build)? {
            return Ok(Vec::new());
        }
        let resources = all_resources(&self.collections, build)?;
        let names = resources.iter().filter(|it| it.exists()).map(|it| it.name());
        let stems = names.filter_map(|it| it.strip_suffix(".java").or(it.strip_suffix(".class")));
        stems.map(|stem| self.settings.suite(stem.replace(['/', '\\'], "."), task, build)).collect()
    }
}

impl Settings {
    fn suite(&self, name: String, task: &Junit, build: &Context) -> Result<Suite> {
        let mut formatters = Vec::new();
        for formatter in task.formatters.iter().chain(&self.formatters) {
            if formatter.gate.is_open(build)? {
                formatters.push(formatter.clone());
            }
        }
        Ok(Suite {
            reports: self.to_dir.join(format!("TEST-{name}")),
            name,
            policy: self.policy.clone().or(task.policy.clone()),
            formatters,
            methods: None,
            skips_non_tests: self.skip_non_tests,
        })
    }
}

impl Suite {
    pub(super) fn is_forked(&self) -> bool {
        self.policy.fork == Some(true)
    }

    /// What `Suite.java` is told.
    pub(super) fn order(&self, index: usize) -> String {
        let options = [
            (self.policy.halts_on(Verdict::Failed), "halt-on-failure"),
            (self.policy.halts_on(Verdict::Erred), "halt-on-error"),
            (self.skips_non_tests, "skip-non-tests"),
        ];
        let options: Vec<_> = options.iter().filter(|it| it.0).map(|it| it.1).collect();
        let methods = self.methods.as_ref().map(|names| names.join(","));
        let fields = [&index.to_string(), &self.name, &options.join(",")];
        order_line(fields.into_iter().chain(&methods).map(String::as_str))
    }
}

impl Policy {
    pub(super) fn effects(&self) -> Effects {
        Effects::none().sets(&self.error_property).sets(&self.failure_property)
    }

    fn or(self, other: Self) -> Self {
        Self {
            fork: self.fork.or(other.fork),
            halt_on_error: self.halt_on_error.or(other.halt_on_error).or(Some(false)),
            halt_on_failure: self.halt_on_failure.or(other.halt_on_failure).or(Some(false)),
            error_property: self.error_property.or(other.error_property),
            failure_property: self.failure_property.or(other.failure_property),
            filter_trace: self.filter_trace.or(other.filter_trace).or(Some(true)),
        }
    }

    pub(super) fn filters_trace(&self) -> bool {
        self.filter_trace != Some(false)
    }

    pub(super) fn halts_on(&self, verdict: Verdict) -> bool {
        verdict >= Verdict::Failed && self.halt_on_failure == Some(true)
            || verdict >= Verdict::Erred && self.halt_on_error == Some(true)
    }

    /// Stops the build or sets the properties, as the verdict on `subject` calls for.
    pub(super) fn apply(
        &self,
        verdict: Verdict,
        subject: &str,
        task: &Junit,
        build: &Context,
    ) -> Result<()> {
        let reason = match verdict {
            Verdict::Passed => return Ok(()),
            Verdict::Failed | Verdict::Erred => "",
            Verdict::Crashed => " (crashed)",
            Verdict::TimedOut => " (timeout)",
        };
        let error_property = self.error_property.iter().filter(|_| verdict >= Verdict::Erred);
        let mut records = error_property.chain(&self.failure_property).peekable();
        if self.halts_on(verdict) || build.is_strict() && records.peek().is_none() {
            bail!("{subject} failed{reason}");
        }
        build.forbid_reuse("a test did not pass");
        if task.log_failed_tests {
            build.error(format_args!("{subject} FAILED{reason}"));
        }
        records.try_for_each(|it| build.set_property(it, "true"))
    }
}
