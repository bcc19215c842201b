//! `<file>`: one file, whether it exists or not.

use std::env;
use std::path::PathBuf;

use rant_engine::{At, Context, Effects, Element, HasEffects, Result, bail, paths};

use super::{Resource, SingleResource};

/// One file, whether it exists or not.
#[derive(Element)]
pub(crate) struct FileResource {
    /// The file.
    file: Option<PathBuf>,
    /// The directory that the resource's name is relative to.
    base_dir: Option<PathBuf>,
    /// The file's name in `basedir`, in place of `file`.
    name: Option<String>,
}

impl SingleResource for FileResource {
    fn resource(&self, _: &Context) -> Result<Resource> {
        let base = self.base_dir.as_deref();
        let file = match (&self.file, &self.name) {
            (Some(file), _) => file.clone(),
            (None, Some(name)) => match base {
                Some(base) => paths::resolve(base, name),
                // Ant starts from the working directory here, not from the project's.
                None => paths::resolve(&env::current_dir().at(name)?, name),
            },
            (None, None) => bail!("file attribute is null!"),
        };
        Ok(match base.or(file.parent()).map(Into::into) {
            Some(base) => Resource::below(&base, file),
            None => Resource::from_file(file),
        })
    }
}

impl HasEffects for FileResource {
    fn effects(&self, build: &Context) -> Effects {
        Effects::none().reads(self.resource(build).ok().as_ref().and_then(Resource::file))
    }
}
