//! `<test>` and `<testclasses>`: which classes run, and with what.

use std::path::PathBuf;

use rant_engine::{Context, Element, Error, Gate, Nested, Result, bail};
use rant_types::collections::{Collection, all_resources};

use super::JunitLauncher;
use super::fork::Fork;
use super::listener::Listener;
use crate::testing::order_line;

#[derive(Nested)]
pub(super) enum Definition {
    /// A class to run.
    Test(Test),
    /// Classes to run.
    TestClasses(TestClasses),
}

/// A class to run.
#[derive(Element)]
#[element(validate = Self::check_name)]
pub(super) struct Test {
    /// The name of the class.
    name: Option<String>,
    /// The methods to run, with commas between them, if not all.
    #[element(default = "")]
    methods: String,
    #[element(flatten)]
    settings: Settings,
}

/// Classes to run.
#[derive(Element)]
pub(super) struct TestClasses {
    #[element(flatten)]
    settings: Settings,
    /// The `.class` files of the classes.
    #[element(nested)]
    collections: Vec<Collection>,
}

/// What `<test>` and `<testclasses>` share.
#[derive(Element)]
struct Settings {
    /// Whether a test that fails stops the build, if not as the task says.
    halt_on_failure: Option<bool>,
    /// The property to set after a test fails, if not the task's.
    failure_property: Option<String>,
    /// The directory for the reports.
    #[element(default = ".")]
    output_dir: PathBuf,
    /// The ids of the engines to use, with commas between them, if not all.
    #[element(default = "")]
    include_engines: String,
    /// The ids of the engines to leave out.
    #[element(default = "")]
    exclude_engines: String,
    #[element(flatten)]
    gate: Gate,
    /// A report, in place of those of the task.
    #[element(child, name = "listener")]
    listeners: Vec<Listener>,
    /// A JVM with settings of its own.
    #[element(child)]
    fork: Option<Fork>,
}

/// A class that is to run.
pub(super) struct Suite<'a> {
    pub(super) name: String,
    pub(super) definition: &'a Definition,
    /// Each with its file.
    pub(super) reports: Vec<(&'a Listener, PathBuf)>,
}

impl Test {
    fn check_name(&self) -> Result<()> {
        if self.name.as_ref().is_some_and(|name| name.trim().is_empty()) {
            bail!("java.lang.IllegalArgumentException: Test name cannot be null or empty string");
        }
        Ok(())
    }
}

impl Definition {
    fn settings(&self) -> &Settings {
        match self {
            Self::Test(test) => &test.settings,
            Self::TestClasses(classes) => &classes.settings,
        }
    }

    pub(super) fn fork(&self) -> Option<&Fork> {
        self.settings().fork.as_ref()
    }

    pub(super) fn failure_property<'a>(&'a self, task: &'a JunitLauncher) -> Option<&'a String> {
        self.settings().failure_property.as_ref().or(task.failure_property.as_ref())
    }

    pub(super) fn halts_on_failure(&self, task: &JunitLauncher) -> bool {
        self.settings().halt_on_failure.unwrap_or(task.halt_on_failure)
    }

    /// Whether `--strict` stops the build at a failure, since nothing records it.
    pub(super) fn is_strict(&self, task: &JunitLauncher, build: &Context) -> bool {
        build.is_strict() && self.failure_property(task).is_none()
    }

    /// Whether it, or one of its reports, has an `if` or `unless`.
    pub(super) fn has_condition(&self, task: &JunitLauncher) -> bool {
        let mut gates =
            self.listeners(task).iter().map(|it| &it.gate).chain([&self.settings().gate]);
        gates.any(|gate| gate.r#if.is_some() || gate.unless.is_some())
    }

    /// Ant's failure for tests that could not be run. Its message never tells the `cause`.
    pub(super) fn cannot_run(&self, cause: impl Into<String>) -> Error {
        let message = match self.fork() {
            Some(_) => "Forked test(s) failed with an exception",
            None => "Failed to launch in-vm tests",
        };
        Error::new(message).with_help(cause.into())
    }

    pub(super) fn suites<'a>(
        &'a self,
        task: &'a JunitLauncher,
        build: &Context,
    ) -> Result<Vec<Suite<'a>>> {
        let Settings { gate, output_dir, .. } = self.settings();
        if !gate.is_open(build)? {
            return Ok(Vec::new());
        }
        let mut listeners = Vec::new();
        for listener in self.listeners(task) {
            if listener.gate.is_open(build)? {
                listeners.push(listener);
            }
        }
        let suite = |name: String| {
            let report = |&listener: &&'a Listener| match listener.file(&name, output_dir) {
                Some(file) => Ok((listener, file)),
                None => Err(self.cannot_run("a <listener> needs a `type` or a `classname`")),
            };
            let reports = listeners.iter().map(report).collect::<Result<_>>()?;
            Ok(Suite { name, definition: self, reports })
        };
        self.class_names(build)?.into_iter().map(suite).collect()
    }

    fn listeners<'a>(&'a self, task: &'a JunitLauncher) -> &'a [Listener] {
        let own = &self.settings().listeners;
        if own.is_empty() { &task.listeners } else { own }
    }

    fn class_names(&self, build: &Context) -> Result<Vec<String>> {
        match self {
            Self::Test(Test { name: Some(name), .. }) => Ok(vec![name.clone()]),
            Self::Test(_) => Err(self.cannot_run("a <test> needs a `name`")),
            Self::TestClasses(classes) => {
                let resources = all_resources(&classes.collections, build)?;
                let names = resources.iter().filter(|it| it.exists()).map(|it| it.name());
                let stems = names.filter_map(|name| name.strip_suffix(".class"));
                Ok(stems.map(|stem| stem.replace(['/', '\\'], ".")).collect())
            }
        }
    }
}

impl Suite<'_> {
    /// What `Platform.java` is told.
    pub(super) fn order(&self, index: usize, task: &JunitLauncher, build: &Context) -> String {
        let definition = self.definition;
        let halts = definition.halts_on_failure(task) || definition.is_strict(task, build);
        order_line([
            index.to_string().as_str(),
            &self.name,
            if halts { "halt-on-failure" } else { "" },
            if let Definition::Test(test) = definition { &test.methods } else { "" },
            &definition.settings().include_engines,
            &definition.settings().exclude_engines,
            &task.include_tags,
            &task.exclude_tags,
        ])
    }
}
