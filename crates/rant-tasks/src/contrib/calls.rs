//! `<runtarget>` and `<antcallback>`: calls whose properties stay.

use std::path::PathBuf;

use rant_engine::properties::Assignment;
use rant_engine::{Context, Effect, Effects, Element, Result, Task, paths};

use crate::logic::{BaseDir, Call, CalledTargets, Handover, Property};

/// Runs a target and its dependencies in this project, not in a child build.
#[derive(Element)]
pub(super) struct RunTarget {
    /// The target.
    #[element(missing = "target property required")]
    target: String,
}

impl Task for RunTarget {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().with(Effect::RunsTasks)
    }

    fn run(&self, build: &Context) -> Result<()> {
        build.deeper()?.targets().run_with_dependencies(std::slice::from_ref(&self.target))
    }
}

/// Like `<antcall>`, but brings properties back.
#[derive(Element)]
pub(super) struct AntCallBack {
    /// The properties to bring back, separated by commas.
    #[element(default = "")]
    r#return: String,
    /// The child's base directory.
    dir: Option<PathBuf>,
    /// Has no effect, as in ant-contrib: the buildfile is always this one.
    ant_file: Option<String>,
    /// A file, relative to `dir`, that also gets the child's log.
    output: Option<String>,
    #[element(flatten)]
    targets: CalledTargets,
    /// Whether the child gets all properties, or only parameters and those of the command line.
    #[element(default = true)]
    inherit_all: bool,
    /// A property for the child. It beats the caller's, but not `-D`.
    #[element(child, name = "param", alias = "property")]
    parameters: Vec<Property>,
    #[element(flatten)]
    handover: Handover,
}

impl Task for AntCallBack {
    fn effects(&self, build: &Context) -> Effects {
        let call = Call::effects(&self.parameters, build).writes(self.output(build));
        self.returned().fold(call, Effects::sets)
    }

    fn run(&self, build: &Context) -> Result<()> {
        if self.ant_file.is_some() {
            build.remark("as in ant-contrib, antfile has no effect here; use <antfetch>");
        }
        let call = Call {
            base_dir: self.dir.as_deref().map_or(BaseDir::Usual, BaseDir::Given),
            inherit_all: self.inherit_all,
            parameters: &self.parameters,
            output: self.output(build),
            ..Call::within(build, self.targets.names()?, &self.handover)
        };
        let child = call.run(build)?;
        for name in self.returned() {
            match child.value(name)? {
                Some(value) if child.globals().user_names().contains(&name.into()) => {
                    build.set_user_property(name, value);
                }
                Some(value) => build.assign(name, &value, Assignment::Replace)?,
                None => {}
            }
        }
        Ok(())
    }
}

impl AntCallBack {
    fn output(&self, build: &Context) -> Option<PathBuf> {
        let dir = self.dir.as_deref().unwrap_or(build.base_dir());
        self.output.as_ref().map(|name| paths::resolve(dir, name))
    }

    fn returned(&self) -> impl Iterator<Item = &str> {
        self.r#return.split(',').map(str::trim).filter(|name| !name.is_empty())
    }
}
