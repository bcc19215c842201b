//! `<gzip>`, `<bzip2>` and `<xz>`: compress one resource into a file.

use std::io::{self, BufWriter};
use std::path::PathBuf;

use rant_engine::{Choice, Context, Effects, Element, Error, Result, Task, bail};
use rant_types::archive::Compression;
use rant_types::collections::{Collection, all_resources};
use rant_types::freshness::is_out_of_date;
use rant_types::resource::Resource;

use crate::wording::reason;

macro_rules! tasks {
    ($($(#[$help:meta])* $task:ident;)*) => {$(
        $(#[$help])*
        #[derive(Element)]
        pub(super) struct $task {
            #[element(flatten)]
            pack: Pack,
        }

        impl Task for $task {
            fn effects(&self, _: &Context) -> Effects {
                Effects::none().reads_inputs().writes(&self.pack.dest_file)
            }

            fn run(&self, build: &Context) -> Result<()> {
                self.pack.run(Compression::$task, build)
            }
        }
    )*};
}

tasks! {
    /// Compresses one resource with gzip, unless the result is up to date.
    Gzip;
    /// Compresses one resource with bzip2, unless the result is up to date.
    Bzip2;
    /// Compresses one resource with xz, unless the result is up to date.
    Xz;
}

#[derive(Element)]
struct Pack {
    /// The file to compress.
    src: Option<PathBuf>,
    /// The file to write.
    #[element(alias = "zipfile", missing = "zipfile attribute is required")]
    dest_file: PathBuf,
    /// One resource, in place of `src`.
    #[element(nested)]
    nested: Vec<Collection>,
}

impl Pack {
    fn run(&self, compression: Compression, build: &Context) -> Result<()> {
        let format = compression.word();
        let source = self.source(build.task_name().unwrap_or(format), build)?;
        let dest = Resource::from_file(self.dest_file.clone());
        if source.is_dir() {
            bail!("the source can't be a directory");
        } else if dest.is_dir() {
            bail!("zipfile attribute must not represent a directory!");
        } else if !source.exists() {
            build.info(format_args!("Nothing to do: {source} doesn't exist."));
        } else if !is_out_of_date(&source, &dest, 0) {
            build.info(format_args!("Nothing to do: {dest} is up to date."));
        } else {
            build.info(format_args!("Building: {dest}"));
            self.write(&source, compression, build).map_err(|cause| {
                Error::new(format_args!("Problem creating {format} {dest}"))
                    .with_help(reason(&cause))
            })?;
        }
        Ok(())
    }

    fn source(&self, task: &str, build: &Context) -> Result<Resource> {
        if self.nested.is_empty() {
            let src = self.src.clone().map(Resource::from_file);
            return src.ok_or_else(|| Error::new("src attribute or nested resource is required"));
        }
        match <[_; 1]>::try_from(all_resources(&self.nested, build)?).map_err(|all| all.len()) {
            Ok([only]) => Ok(only),
            Err(0) => bail!("No resource selected, {task} needs exactly one resource."),
            Err(count) => {
                bail!(
                    "{task} cannot handle multiple resources at once. ({count} resources were selected.)"
                )
            }
        }
    }

    fn write(
        &self,
        source: &Resource,
        compression: Compression,
        build: &Context,
    ) -> io::Result<()> {
        let mut file = build.files().create(&self.dest_file)?;
        let mut encoder = compression.encoder(BufWriter::new(&mut file))?;
        io::copy(&mut source.open(build)?, &mut encoder)?;
        encoder.finish()?;
        file.commit()
    }
}
