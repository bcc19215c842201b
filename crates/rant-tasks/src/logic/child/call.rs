//! What `<ant>`, `<antcall>` and `<subant>` share: one call of a child build.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use rant_engine::properties::Value;
use rant_engine::{Context, Effect, Effects, Element, Inherit, Result, bail};

use super::Handover;
use super::output::LogFile;
use crate::logic::Property;

/// The targets that a child build runs.
#[derive(Element)]
pub(crate) struct CalledTargets {
    /// The target to run.
    pub(super) target: Option<String>,
    /// One of several targets to run.
    #[element(child, name = "target")]
    targets: Vec<CalledTarget>,
}

/// A target of a child build.
#[derive(Element)]
struct CalledTarget {
    /// Its name.
    name: String,
}

impl CalledTargets {
    /// For `<subant>`, where an empty name means the default target.
    pub(super) fn lenient_names(&self) -> Vec<String> {
        let names = self.target.iter().chain(self.targets.iter().map(|it| &it.name));
        names.filter(|name| !name.is_empty()).cloned().collect()
    }

    pub(crate) fn names(&self) -> Result<Vec<String>> {
        match (self.target.as_deref(), self.targets.as_slice()) {
            (Some(""), _) => bail!("target attribute must not be empty"),
            (Some(target), []) => Ok(vec![target.to_owned()]),
            (Some(_), _) => bail!("nested target is incompatible with the target attribute"),
            (None, nested) if nested.iter().any(|it| it.name.is_empty()) => {
                bail!("target name must not be empty")
            }
            (None, nested) => Ok(nested.iter().map(|it| it.name.clone()).collect()),
        }
    }
}

/// The base directory of a child build.
pub(crate) enum BaseDir<'a> {
    /// The caller's if it inherits all properties, and else its own.
    Usual,
    /// This one, for the builds that it starts too.
    Given(&'a Path),
    /// Its own, whatever outer calls said. As in Ant, their parameters then beat this call's.
    Native,
}

/// One child build.
pub(crate) struct Call<'a> {
    pub(crate) file: PathBuf,
    pub(crate) base_dir: BaseDir<'a>,
    pub(crate) targets: Vec<String>,
    pub(crate) inherit_all: bool,
    pub(crate) parameters: &'a [Property],
    /// Parameters whose values are known already. They beat the others.
    pub(crate) values: Vec<(&'a str, Value)>,
    pub(crate) handover: &'a Handover,
    pub(crate) output: Option<PathBuf>,
}

impl<'a> Call<'a> {
    /// A call of targets in the caller's own buildfile.
    pub(crate) fn within(build: &Context, targets: Vec<String>, handover: &'a Handover) -> Self {
        Self {
            file: build.project().file().map(Path::to_owned).unwrap_or_default(),
            base_dir: BaseDir::Usual,
            targets,
            inherit_all: true,
            parameters: &[],
            values: Vec::new(),
            handover,
            output: None,
        }
    }

    /// The effects of a task that makes calls with these parameters.
    pub(crate) fn effects(parameters: &[Property], build: &Context) -> Effects {
        let reading = parameters.iter().map(|parameter| parameter.reading(build));
        reading.fold(Effects::none(), Effects::and).with(Effect::RunsTasks)
    }

    /// Runs the child build, and returns it as it ended.
    pub(crate) fn run(&self, build: &Context) -> Result<Context> {
        let is_same_file = build.project().file() == Some(&self.file);
        if is_same_file && build.target().is_none() {
            match build.task_name().unwrap_or_default() {
                "antcall" => bail!("antcall must not be used at the top level."),
                task => bail!("{task} task at the top level must not invoke its own build file."),
            }
        }
        let child = self.prepare(build)?;
        let file = self.file.display();
        let named =
            if self.targets.is_empty() { "default".to_owned() } else { self.targets.join(", ") };
        build.verbose(format_args!("calling target(s) [{named}] in build file {file}"));
        child.load(&self.file).map_err(|error| build.as_caller(error))?;
        let targets = child.targets().or_default(&self.targets);
        if is_same_file {
            refuse_recursion(&targets, build)?;
        }
        self.handover.give_references(build, &child);
        if !targets.is_empty() {
            build.verbose(format_args!("Entering {file}..."));
            let outcome = child.targets().run_as_child(&targets);
            build.verbose(format_args!("Exiting {file}."));
            outcome.map_err(|error| build.as_caller(error))?;
        }
        Ok(child)
    }

    fn prepare(&self, build: &Context) -> Result<Context> {
        let child =
            build.child(if self.inherit_all { Inherit::All } else { Inherit::UserProperties })?;
        if let Some(file) = &self.output {
            LogFile::attach(file, &child, build);
        }
        self.handover.give_properties(build, &child)?;
        match self.base_dir {
            BaseDir::Given(dir) if !dir.exists() => {
                bail!("Basedir {} does not exist", dir.display())
            }
            BaseDir::Given(dir) if !dir.is_dir() => {
                bail!("Basedir {} is not a directory", dir.display())
            }
            BaseDir::Given(dir) => build.globals().force_parameter(&child, "basedir", dir.into()),
            BaseDir::Native => child.unset_property("basedir"),
            BaseDir::Usual if self.inherit_all => {
                child.set_property("basedir", build.base_dir())?
            }
            BaseDir::Usual => {}
        }
        for (name, value) in &self.values {
            build.globals().pass_parameter(&child, name, value.clone());
        }
        // Unlike anywhere else, of two parameters with one name the last wins.
        let names = self.parameters.iter().map(|parameter| &parameter.name);
        let last_places: HashMap<_, usize> = names.zip(0..).collect();
        for (at, parameter) in self.parameters.iter().enumerate() {
            if parameter.name.is_none() || last_places[&parameter.name] == at {
                self.pass(parameter, build, &child)?;
            }
        }
        Ok(child)
    }

    fn pass(&self, parameter: &Property, build: &Context, child: &Context) -> Result<()> {
        let is_native = matches!(self.base_dir, BaseDir::Native);
        let is_loaded = parameter.name.is_none();
        let mut visible = child.clone();
        if is_loaded && !self.inherit_all && !is_native {
            // Ant has loaded the file by the time that it adds the parameters of outer calls.
            visible = child.without_outer_parameters();
            self.handover.give_properties(build, &visible)?;
        }
        parameter.evaluate(build, &visible, &mut |name, value| {
            // A line of a property file loses to a value that the child has already.
            let value = if is_loaded { visible.value(name)?.unwrap_or(value) } else { value };
            match is_native {
                true => build.globals().offer_parameter(child, name, value),
                false => build.globals().pass_parameter(child, name, value),
            }
            Ok(())
        })
    }
}

fn refuse_recursion(targets: &[String], build: &Context) -> Result<()> {
    let Some(caller) = build.target().map(|target| target.name()) else { return Ok(()) };
    let task = build.task_name().unwrap_or_default();
    if targets.iter().any(|target| target == caller) {
        bail!("{task} task calling its own parent target.");
    }
    let known = build.project().targets();
    for target in targets.iter().filter(|target| known.get(target).is_some()) {
        let order = known.order(std::slice::from_ref(target), build.project().name())?;
        if order.iter().any(|it| it.name() == caller) {
            bail!("{task} task calling a target that depends on its parent target '{caller}'.");
        }
    }
    Ok(())
}
