//! Adds targets to extension points, once all files are read.

use std::sync::Arc;

use crate::problem::Problem;
use crate::{Choice, Context, Error, Location, Result, did_you_mean};

/// What to do when a target extends an extension point that does not exist.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum OnMissing {
    /// Fail the build.
    Fail,
    /// Log a warning.
    Warn,
    /// Nothing.
    Ignore,
}

pub(crate) struct Extension {
    pub(crate) point: String,
    /// Inside an included file, the point's prefixed name, which is tried first.
    pub(crate) included_point: Option<String>,
    pub(crate) target: String,
    pub(crate) on_missing: OnMissing,
    pub(crate) location: Option<Location>,
}

impl Extension {
    pub(crate) fn apply(&self, build: &Context) -> Result<()> {
        let mut targets = build.project.targets.write();
        let found = self.included_point.iter().chain([&self.point]).find_map(|it| targets.get(it));
        let error = match found {
            Some(point) if point.is_extension_point() => {
                let name = Arc::clone(&point.name);
                Arc::make_mut(&mut targets).add_dependency(&name, &self.target);
                return Ok(());
            }
            Some(_) => Error::from(Problem::NotAnExtensionPoint(&self.point)),
            None => {
                let points = targets.iter().filter(|it| it.is_extension_point());
                let help = did_you_mean(&self.point, points.map(|it| it.name()));
                drop(targets);
                let problem =
                    Problem::UnknownExtensionPoint { target: &self.target, point: &self.point };
                match self.on_missing {
                    OnMissing::Fail => Error::from(problem).with_help(help),
                    OnMissing::Warn => {
                        build.warn(format_args!("Warning: {problem}"));
                        return Ok(());
                    }
                    OnMissing::Ignore => return Ok(()),
                }
            }
        };
        Err(self.location.iter().fold(error, Error::pointing_at))
    }
}
