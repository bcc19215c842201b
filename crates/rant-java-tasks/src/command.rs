//! The settings of a JVM that a task starts, and the command line that they make.

use std::env;
use std::path::PathBuf;

use rant_engine::{At, Context, Effects, Element, Result, bail, paths};
use rant_fs::Fingerprint;
use rant_jvm::{ClassPath, Jdk, describe_class_path};
use rant_types::collections::{Path, PathSetting, PropertySet};
use rant_types::path_setting;
use rant_types::process::{Arg, EnvVar, Environment, Execution, all_args};

use super::assertions::Assertions;
use super::changed_state;
use super::search_paths::ModulePath;

/// A JVM's settings. Flatten it.
#[derive(Element)]
pub(crate) struct JavaCommand {
    /// The `java` program of a forked JVM.
    pub(crate) jvm: Option<String>,
    /// The most memory that a forked JVM may use, such as `512m`.
    pub(crate) max_memory: Option<String>,
    /// The version of a forked JVM. Only `1.1` matters: it spells `maxmemory` in another way.
    jvm_version: Option<String>,
    /// The working directory of a forked JVM.
    pub(crate) dir: Option<PathBuf>,
    /// Whether a forked JVM gets the build's system properties.
    clone_vm: bool,
    #[element(flatten)]
    pub(crate) class_path: Classes,
    #[element(flatten)]
    module_path: ModulePath,
    #[element(flatten)]
    pub(crate) environment: Environment,
    /// An option for a forked JVM.
    #[element(child)]
    pub(crate) jvm_arg: Vec<Arg>,
    /// A system property.
    #[element(child)]
    sys_property: Vec<EnvVar>,
    /// Properties that become system properties.
    #[element(child)]
    sys_property_set: Vec<PropertySet>,
    /// Where a forked JVM finds Java's own classes.
    #[element(child)]
    pub(crate) boot_class_path: Vec<Path>,
    /// Where modules are found that replace Java's own.
    #[element(child)]
    upgrade_module_path: Vec<Path>,
    /// Where `assert` takes effect in a forked JVM.
    #[element(child)]
    pub(crate) assertions: Option<Assertions>,
}

path_setting! {
    /// Where classes are found.
    pub(crate) struct Classes("classpath", "classpathref");
}

impl JavaCommand {
    /// The effects of a task that runs this JVM.
    pub(crate) fn effects(&self) -> Effects {
        Effects::none().runs(self.jvm.as_deref().unwrap_or("java")).reads_inputs()
    }

    /// Adds what a forked JVM gets from outside the element: the JDK and cloned properties.
    pub(crate) fn describe_forked(&self, inputs: &mut Fingerprint, build: &Context) -> Result<()> {
        for (name, value) in cloned_properties(self.clone_vm, build)? {
            inputs.setting(format_args!("the system property {name}"), value);
        }
        describe_java(self.jvm.as_deref(), self.dir.clone(), inputs, build)
    }

    /// Adds what [a JVM that stands in for Ant's](Self::unforked) gets from the build.
    pub(crate) fn describe_unforked(inputs: &mut Fingerprint, build: &Context) -> Result<()> {
        inputs.setting("ANT_OPTS", rant_jvm::ant_opts().join("\n"));
        inputs.setting("the working directory", env::current_dir().at(".")?.display());
        Jdk::of(build)?.describe_for_program(inputs)
    }

    /// Adds Ant's own class path, if the task `uses` it or `build.sysclasspath` may bring it in.
    pub(crate) fn describe_ant(
        uses: bool,
        inputs: &mut Fingerprint,
        build: &Context,
    ) -> Result<()> {
        let rule = build.property("build.sysclasspath")?;
        match uses || rule.is_some_and(|it| &*it != "ignore") {
            true => describe_class_path(&ClassPath::of_ant(build), inputs, build),
            false => Ok(()),
        }
    }

    /// The entries of the class path that exist, with Ant's own if `build.sysclasspath` says so.
    pub(crate) fn class_path(&self, build: &Context) -> Result<Vec<PathBuf>> {
        existing(self.class_path.parts(), build)
    }

    /// The entries of the module path that exist.
    pub(crate) fn module_path(&self, build: &Context) -> Result<Vec<PathBuf>> {
        existing(self.module_path.parts(), build)
    }

    /// The system properties that the buildfile gives.
    pub(crate) fn system_properties(&self, build: &Context) -> Result<Vec<(String, String)>> {
        system_properties(&self.sys_property, &self.sys_property_set, build)
    }

    /// A forked JVM with these `options` before its own. Add what it is to run.
    pub(crate) fn forked(
        &self,
        options: Vec<String>,
        class_path: &[PathBuf],
        build: &Context,
    ) -> Result<Execution> {
        if let Some(dir) = self.dir.as_ref().filter(|dir| !dir.is_dir()) {
            bail!("{} is not a valid directory", dir.display());
        }
        let program = self.jvm.clone().map_or_else(|| own_java(build), Ok)?;
        let mut properties = cloned_properties(self.clone_vm, build)?;
        properties.extend(self.system_properties(build)?);
        let boot = joined(&existing(&self.boot_class_path, build)?);
        let upgrades = existing(&self.upgrade_module_path, build)?;
        let is_ancient = self.jvm_version.as_ref().is_some_and(|it| it.starts_with("1.1"));
        let heap_flag = if is_ancient { "-mx" } else { "-Xmx" };
        Execution::new(program)
            .args(options)
            .args(all_args(&self.jvm_arg, build)?)
            .args(self.max_memory.iter().map(|size| format!("{heap_flag}{size}")))
            .args(properties.iter().map(definition))
            .args(boot.map(|path| format!("-Xbootclasspath:{path}")))
            .args(path_option("-classpath", class_path))
            .args(path_option("--module-path", &self.module_path(build)?))
            .args(path_option("--upgrade-module-path", &upgrades))
            .args(self.assertions.as_ref().map_or(Ok(Vec::new()), Assertions::options)?)
            .dir(self.dir.clone())
            .environment(&self.environment, build)
    }

    /// A JVM that stands in for Ant's own: it has Ant's options and working directory, and of the
    /// task's settings only the system properties. Add what it is to run.
    pub(crate) fn unforked(&self, class_path: &[PathBuf], build: &Context) -> Result<Execution> {
        Ok(stand_in_for_ant(&self.system_properties(build)?, build)?
            .args(path_option("-classpath", class_path)))
    }
}

/// A JVM with Ant's options, working directory and state, and then these system `properties`.
pub(crate) fn stand_in_for_ant(
    properties: &[(String, String)],
    build: &Context,
) -> Result<Execution> {
    let mut ants = named_properties(["ant.home", "ant.library.dir"], build)?;
    ants.extend(changed_state::as_properties(build));
    Ok(Execution::new(own_java(build)?)
        .args(rant_jvm::ant_opts())
        .args(ants.iter().chain(properties).map(definition))
        .dir(env::current_dir().at(".")?))
}

/// Adds the `java` program that is started in `dir`, or else the build's own.
pub(crate) fn describe_java(
    program: Option<&str>,
    dir: Option<PathBuf>,
    inputs: &mut Fingerprint,
    build: &Context,
) -> Result<()> {
    let Some(program) = program else { return Jdk::of(build)?.describe_for_program(inputs) };
    let file = Execution::new(program).dir(dir).program_file(None, build)?;
    inputs.file(&file).at(&file)?;
    Jdk::at(&file).map_or(Ok(()), |jdk| jdk.describe_for_program(inputs))
}

/// What `<sysproperty>` and `<syspropertyset>` elements give.
pub(crate) fn system_properties(
    singles: &[EnvVar],
    sets: &[PropertySet],
    build: &Context,
) -> Result<Vec<(String, String)>> {
    let mut all: Vec<_> = singles.iter().map(|it| it.pair(build)).collect::<Result<_>>()?;
    for set in sets {
        all.extend(set.properties(build)?.into_iter().map(|(name, it)| (name, it.to_string())));
    }
    Ok(all)
}

/// The build's system properties, if the task or `ant.build.clonevm` asks for them.
pub(crate) fn cloned_properties(is_asked: bool, build: &Context) -> Result<Vec<(String, String)>> {
    let always = build.globals().system_value("ant.build.clonevm")?.as_deref() == Some("true");
    let names = if is_asked || always { build.globals().system_names() } else { Vec::new() };
    named_properties(names.iter().map(|name| &**name), build)
}

pub(crate) fn own_java(build: &Context) -> Result<String> {
    Ok(paths::to_text(Jdk::of(build)?.java()).into_owned())
}

pub(crate) fn named_properties<'a>(
    names: impl IntoIterator<Item = &'a str>,
    build: &Context,
) -> Result<Vec<(String, String)>> {
    let with_value = |name: &str| {
        Ok(build.globals().system_value(name)?.map(|it| (name.to_owned(), it.to_string())))
    };
    names.into_iter().map(with_value).filter_map(Result::transpose).collect()
}

pub(crate) fn definition((name, value): &(String, String)) -> String {
    format!("-D{name}={value}")
}

/// What exists of a path, with Ant's own if `build.sysclasspath` says so. A path that is not given
/// stays empty.
pub(crate) fn existing<'a>(
    parts: impl IntoIterator<Item = &'a Path>,
    build: &Context,
) -> Result<Vec<PathBuf>> {
    let parts: Vec<Path> = parts.into_iter().cloned().collect();
    if parts.is_empty() {
        return Ok(Vec::new());
    }
    ClassPath::joined_with_ant(Path::concat(parts).files(build)?, "ignore", build)
}

fn joined(entries: &[PathBuf]) -> Option<String> {
    (!entries.is_empty()).then(|| Path::join(entries))
}

pub(crate) fn path_option(flag: &str, entries: &[PathBuf]) -> impl Iterator<Item = String> {
    joined(entries).map(|path| [flag.to_owned(), path]).into_iter().flatten()
}
