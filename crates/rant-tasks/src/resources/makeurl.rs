//! `<makeurl>`: turns the names of files into `file:` URLs.

use std::path::PathBuf;

use rant_engine::{Context, Effects, Element, Result, Task, bail};
use rant_types::collections::{FileSet, Path, ResourceCollection};
use rant_types::resource::file_url;

/// Sets a property to the `file:` URLs of files.
#[derive(Element)]
pub(super) struct MakeUrl {
    /// The property to set.
    #[element(missing = "No property defined")]
    property: String,
    /// A file.
    file: Option<PathBuf>,
    /// What to put between the URLs.
    #[element(default = " ")]
    separator: String,
    /// Whether it is an error if a file does not exist.
    #[element(default = "true")]
    validate: bool,
    /// More files, which come after `file`.
    #[element(child)]
    fileset: Vec<FileSet>,
    /// More files, which come last.
    #[element(child)]
    path: Vec<Path>,
}

impl Task for MakeUrl {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads_inputs().sets(&self.property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        if self.file.is_none() && self.fileset.is_empty() && self.path.is_empty() {
            bail!("No files defined");
        }
        if build.is_set(&self.property)? {
            return Ok(());
        }
        let mut files = Vec::from_iter(self.file.clone());
        for set in &self.fileset {
            files.extend(set.resources(build)?.iter().filter_map(|it| Some(it.file()?.to_owned())));
        }
        for path in &self.path {
            files.append(&mut path.files(build)?);
        }
        if let Some(missing) = files.iter().find(|file| self.validate && !file.exists()) {
            bail!("A source file is missing: {}", missing.display());
        }
        let urls =
            files.iter().map(|file| file_url(file)).collect::<Vec<_>>().join(&self.separator);
        build.verbose(format_args!("Setting {} to URL {urls}", self.property));
        build.set_property(&self.property, urls)
    }
}
