//! `<antcall>`: runs targets of this buildfile in a child build.

use rant_engine::{Context, Effects, Element, Result, Task, bail};

use super::Handover;
use super::call::{Call, CalledTargets};
use crate::logic::Property;

/// Runs targets of this buildfile in a child build, whose properties do not come back.
#[derive(Element)]
pub(super) struct AntCall {
    #[element(flatten)]
    targets: CalledTargets,
    /// Whether the child gets all properties, or only parameters and those of the command line.
    #[element(default = true)]
    inherit_all: bool,
    /// A property for the child. It beats the caller's, but not `-D`.
    #[element(child, name = "param")]
    parameters: Vec<Property>,
    #[element(flatten)]
    handover: Handover,
}

impl Task for AntCall {
    fn effects(&self, build: &Context) -> Effects {
        Call::effects(&self.parameters, build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let targets = self.targets.names()?;
        if targets.is_empty() {
            bail!("Attribute target or at least one nested target is required.");
        }
        let call = Call::within(build, targets, &self.handover);
        let call = Call { inherit_all: self.inherit_all, parameters: &self.parameters, ..call };
        call.run(build).map(drop)
    }
}
