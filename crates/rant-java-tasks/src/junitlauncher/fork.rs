//! `<fork>`: a JVM with settings of its own.

use std::env;
use std::path::PathBuf;
use std::time::Duration;

use rant_engine::{At, Choice, Context, Element, Result, bail, paths};
use rant_fs::Fingerprint;
use rant_types::collections::{Path, PropertySet};
use rant_types::process::{Arg, EnvVar, Environment, Execution, all_args};

use crate::command::{
    cloned_properties, definition, describe_java, existing, own_java, path_option,
    system_properties,
};

/// A JVM for the tests.
#[derive(Element)]
pub(super) struct Fork {
    /// Its working directory. That is the build's own by default, and relative to it.
    dir: Option<String>,
    /// After how many milliseconds it is ended.
    timeout: Option<i64>,
    /// The `java` program.
    java: Option<String>,
    /// Whether each class gets a JVM, and not all of them one.
    fork_mode: Option<ForkMode>,
    /// Whether it gets the JUnit Platform that is on Ant's class path.
    #[element(default = "true")]
    pub(super) include_junit_platform_libraries: bool,
    /// Whether it gets Ant's jar.
    #[element(default = "true")]
    pub(super) include_ant_runtime_libraries: bool,
    /// An option for it.
    #[element(child)]
    jvm_arg: Vec<Arg>,
    /// A system property.
    #[element(child)]
    sys_property: Vec<EnvVar>,
    /// Properties that become system properties.
    #[element(child)]
    sys_property_set: Vec<PropertySet>,
    /// An environment variable.
    #[element(child)]
    env: Vec<EnvVar>,
    /// Where modules are found.
    #[element(child)]
    module_path: Vec<Path>,
    /// Where modules are found that replace Java's own.
    #[element(child)]
    upgrade_module_path: Vec<Path>,
}

#[derive(Choice, Clone, Copy)]
enum ForkMode {
    #[element(name = "perTestClass")]
    PerTestClass,
}

impl Fork {
    pub(super) fn program(&self) -> Option<&str> {
        self.java.as_deref()
    }

    pub(super) fn is_per_class(&self) -> bool {
        self.fork_mode.is_some()
    }

    /// The entries of the module path that exist.
    pub(super) fn module_path(&self, build: &Context) -> Result<Vec<PathBuf>> {
        existing(&self.module_path, build)
    }

    /// The program and its options, without a class path.
    pub(super) fn execution(&self, build: &Context) -> Result<Execution> {
        let mut properties = cloned_properties(false, build)?;
        properties.extend(system_properties(&self.sys_property, &self.sys_property_set, build)?);
        let upgrades = existing(&self.upgrade_module_path, build)?;
        let limit = self.timeout.and_then(|it| u64::try_from(it).ok()).filter(|&it| it > 0);
        Execution::new(self.java.clone().map_or_else(|| own_java(build), Ok)?)
            .args(all_args(&self.jvm_arg, build)?)
            .args(properties.iter().map(definition))
            .args(path_option("--module-path", &self.module_path(build)?))
            .args(path_option("--upgrade-module-path", &upgrades))
            .dir(self.working_dir()?)
            .timeout(limit.map(Duration::from_millis))
            .environment(&Environment { new_environment: false, env: self.env.clone() }, build)
    }

    /// Adds what the JVM gets from outside the element.
    pub(super) fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<()> {
        for (name, value) in cloned_properties(false, build)? {
            inputs.setting(format_args!("the system property {name}"), value);
        }
        describe_java(self.program(), Some(self.working_dir()?), inputs, build)
    }

    fn working_dir(&self) -> Result<PathBuf> {
        let here = env::current_dir().at(".")?;
        let Some(written) = &self.dir else { return Ok(here) };
        let dir = paths::join(&here, written);
        if !dir.is_dir() {
            bail!("{written} doesn't exist.");
        }
        Ok(dir)
    }
}
