//! `<mkdir>`: creates a directory and its missing parents.

use std::path::PathBuf;

use rant_engine::{Context, Effects, Element, Error, Result, Task, bail};

use crate::wording::reason;

/// Creates a directory and its missing parents.
#[derive(Element)]
pub(super) struct Mkdir {
    /// The directory to create.
    dir: PathBuf,
}

impl Task for Mkdir {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().creates_dir(&self.dir)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let dir = self.dir.display();
        if self.dir.is_dir() {
            build.verbose(format_args!("Skipping {dir} because it already exists."));
            return Ok(());
        }
        if self.dir.exists() {
            bail!("Unable to create directory as a file already exists with that name: {dir}");
        }
        build.files().create_dirs(&self.dir).map_err(|cause| {
            Error::new(format_args!(
                "Directory {dir} creation was not successful for an unknown reason"
            ))
            .with_help(reason(&cause))
        })?;
        build.info(format_args!("Created dir: {dir}"));
        Ok(())
    }
}
