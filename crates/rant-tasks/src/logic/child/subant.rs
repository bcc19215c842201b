//! `<subant>`: runs a build in each of several directories.

use std::collections::HashSet;
use std::path::{Path as FilePath, PathBuf};

use rant_engine::{Context, Effects, Element, Nested, Referenced, Result, Task, bail, paths};
use rant_types::collections::{Collection, Path, ResourceCollection};

use super::Handover;
use super::call::{BaseDir, Call, CalledTargets};
use crate::logic::Property;

/// Runs several buildfiles, or one buildfile in several directories, as child builds.
#[derive(Element)]
pub(super) struct SubAnt {
    /// The buildfiles and directories.
    build_path: Option<Path>,
    /// The id of a path of buildfiles and directories.
    build_path_ref: Option<Referenced<Path>>,
    /// More buildfiles and directories.
    #[element(nested)]
    places: Vec<Place>,
    /// The name of the buildfile in each directory.
    #[element(default = "build.xml")]
    ant_file: String,
    /// One buildfile to run with each directory as its base.
    generic_ant_file: Option<PathBuf>,
    #[element(flatten)]
    targets: CalledTargets,
    /// Whether a child's failure fails this build.
    #[element(default = true)]
    fail_on_error: bool,
    /// Whether to log each directory and buildfile.
    verbose: bool,
    /// A file that also gets a child's log.
    output: Option<String>,
    /// Whether the children get all properties, or only parameters and those of the command line.
    inherit_all: bool,
    /// A property for the children. It beats the caller's, but not `-D`.
    #[element(child, name = "property")]
    parameters: Vec<Property>,
    #[element(flatten)]
    handover: Handover,
}

#[derive(Nested)]
enum Place {
    /// A path of buildfiles and directories.
    #[element(alias = "buildpathelement")]
    BuildPath(Path),
    /// Buildfiles and directories.
    #[element(nested)]
    Collection(Collection),
}

impl Task for SubAnt {
    fn effects(&self, build: &Context) -> Effects {
        // With a generic buildfile, the log goes into each directory that is found.
        let output = self.output.as_ref().map(|name| match self.generic_ant_file {
            Some(_) if FilePath::new(name).is_relative() => Effects::anywhere().to_owned(),
            _ => build.resolve(name),
        });
        Call::effects(&self.parameters, build).reads_inputs().writes(output)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let places = self.places(build)?;
        if places.is_empty() {
            build.warn("No sub-builds to iterate on");
        }
        let mut outcome = Ok(());
        for place in &places {
            let announces = self.verbose && place.is_dir();
            if announces {
                build.info(format_args!("Entering directory: {}\n", place.display()));
            }
            let (file, base_dir) = match &self.generic_ant_file {
                _ if !place.is_dir() => (place.clone(), None),
                Some(generic) => (generic.clone(), Some(place.as_path())),
                None => (paths::resolve(place, &self.ant_file), None),
            };
            let this = self.run_one(&file, base_dir, build);
            if announces {
                build.info(format_args!("Leaving directory: {}\n", place.display()));
            }
            match this {
                Err(error) if build.keeps_going() => {
                    build.error(format_args!(
                        "File '{}' failed with message '{}'.",
                        file.display(),
                        error.caught_message()
                    ));
                    outcome = outcome.and(Err(error));
                }
                this => this?,
            }
        }
        outcome
    }
}

impl SubAnt {
    fn places(&self, build: &Context) -> Result<Vec<PathBuf>> {
        let paths = self.build_path.iter().chain(self.build_path_ref.as_deref());
        let nested = self.places.iter().map(|place| match place {
            Place::BuildPath(path) => path as &dyn ResourceCollection,
            Place::Collection(collection) => &**collection,
        });
        let collections: Vec<_> = paths.map(|path| path as _).chain(nested).collect();
        if collections.is_empty() {
            bail!("No buildpath specified");
        }
        let (mut places, mut seen) = (Vec::new(), HashSet::new());
        for collection in collections {
            for resource in collection.resources(build)? {
                let Some(file) = resource.file() else { bail!("{resource} is not a file") };
                if seen.insert(file.to_owned()) {
                    places.push(file.to_owned());
                }
            }
        }
        Ok(places)
    }

    fn run_one(&self, file: &FilePath, base_dir: Option<&FilePath>, build: &Context) -> Result<()> {
        if !file.is_file() {
            if self.fail_on_error {
                bail!("Invalid file: {}", file.display());
            }
            build.warn(format_args!("Invalid file: {}", file.display()));
            return Ok(());
        }
        if self.verbose {
            build.info(format_args!("Executing: {}", file.display()));
        }
        let target = self.targets.target.as_deref().filter(|it| !it.is_empty());
        let output_dir = base_dir.unwrap_or(build.base_dir());
        let call = Call {
            file: file.to_owned(),
            base_dir: base_dir.map_or(BaseDir::Native, BaseDir::Given),
            inherit_all: self.inherit_all,
            parameters: &self.parameters,
            output: self.output.as_ref().map(|output| paths::resolve(output_dir, output)),
            ..Call::within(build, self.targets.lenient_names(), &self.handover)
        };
        match call.run(build) {
            Err(error) if !self.fail_on_error => {
                build.warn(format_args!(
                    "Failure for target '{}' of: {}\n{}",
                    target.unwrap_or("null"),
                    file.display(),
                    error.caught_message()
                ));
                Ok(())
            }
            outcome => outcome.map(drop),
        }
    }
}
