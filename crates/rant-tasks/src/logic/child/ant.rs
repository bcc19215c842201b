//! `<ant>`: runs another buildfile.

use std::path::PathBuf;

use rant_engine::{Context, Effects, Element, Result, Task, paths};

use super::Handover;
use super::call::{BaseDir, Call, CalledTargets};
use crate::logic::Property;

/// Runs a buildfile in a child build, whose properties do not come back.
#[derive(Element)]
pub(super) struct Ant {
    /// The buildfile, relative to `dir`.
    #[element(default = "build.xml")]
    ant_file: String,
    /// The child's base directory.
    dir: Option<PathBuf>,
    /// Whether the child takes its base directory from its own buildfile in any case.
    use_native_base_dir: bool,
    #[element(flatten)]
    targets: CalledTargets,
    /// A file, relative to `dir`, that also gets the child's log.
    output: Option<String>,
    /// Whether the child gets all properties, or only parameters and those of the command line.
    #[element(default = true)]
    inherit_all: bool,
    /// A property for the child. It beats the caller's, but not `-D`.
    #[element(child, name = "property")]
    parameters: Vec<Property>,
    #[element(flatten)]
    handover: Handover,
}

impl Task for Ant {
    fn effects(&self, build: &Context) -> Effects {
        let output = self.output.as_ref().map(|name| self.resolve(name, build));
        Call::effects(&self.parameters, build)
            .reads(self.resolve(&self.ant_file, build))
            .writes(output)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let call = Call {
            file: self.resolve(&self.ant_file, build),
            base_dir: match &self.dir {
                _ if self.use_native_base_dir => BaseDir::Native,
                Some(dir) => BaseDir::Given(dir),
                None => BaseDir::Usual,
            },
            inherit_all: self.inherit_all,
            parameters: &self.parameters,
            output: self.output.as_ref().map(|name| self.resolve(name, build)),
            ..Call::within(build, self.targets.names()?, &self.handover)
        };
        call.run(build).map(drop)
    }
}

impl Ant {
    fn resolve(&self, name: &str, build: &Context) -> PathBuf {
        paths::resolve(self.dir.as_deref().unwrap_or(build.base_dir()), name)
    }
}
