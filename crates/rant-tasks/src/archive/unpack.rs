//! `<gunzip>`, `<bunzip2>` and `<unxz>`: expand one compressed resource into a file.

use std::io::{self, BufReader};
use std::path::{Path, PathBuf};

use rant_engine::{Choice, Context, Effects, Element, Error, Result, Task, bail, paths};
use rant_types::archive::{Compression, only_archive};
use rant_types::collections::Collection;
use rant_types::freshness::is_out_of_date;
use rant_types::resource::Resource;

use crate::wording::reason;

const BUFFER_SIZE: usize = 64 << 10;

macro_rules! tasks {
    ($($(#[$help:meta])* $task:ident: $compression:ident, $extension:literal;)*) => {$(
        $(#[$help])*
        #[derive(Element)]
        pub(super) struct $task {
            #[element(flatten)]
            unpack: Unpack,
        }

        impl Task for $task {
            fn effects(&self, _: &Context) -> Effects {
                self.unpack.effects($extension)
            }

            fn run(&self, build: &Context) -> Result<()> {
                self.unpack.run(Compression::$compression, $extension, build)
            }
        }
    )*};
}

tasks! {
    /// Expands a resource that gzip has compressed, unless the result is up to date.
    Gunzip: Gzip, "gz";
    /// Expands a resource that bzip2 has compressed, unless the result is up to date.
    Bunzip2: Bzip2, "bz2";
    /// Expands a resource that xz has compressed, unless the result is up to date.
    Unxz: Xz, "xz";
}

#[derive(Element)]
struct Unpack {
    /// The file to expand.
    src: Option<PathBuf>,
    /// The file to write, or the directory for it, which is that of `src` if absent. In a
    /// directory, the file is named like `src` without its extension.
    dest: Option<PathBuf>,
    /// One resource, in place of `src`.
    #[element(nested)]
    nested: Vec<Collection>,
}

impl Unpack {
    fn effects(&self, extension: &str) -> Effects {
        let src = self.src.clone().filter(|_| self.nested.is_empty()).map(Resource::from_file);
        let dest = src.and_then(|src| self.dest(&src, extension).ok()).or(self.dest.clone());
        // Without `dest`, the result lies beside a nested resource, which is not known yet.
        Effects::none().reads_inputs().writes(dest.as_deref().unwrap_or(Effects::anywhere()))
    }

    fn run(&self, compression: Compression, extension: &str, build: &Context) -> Result<()> {
        let src = self.src.clone().map(Resource::from_file);
        let Some(source) = only_archive(&self.nested, build)?.or(src) else {
            bail!("No Src specified")
        };
        let name = source.name();
        match source.stat() {
            None => bail!("the archive {name} doesn't exist"),
            Some(stat) if stat.is_dir => bail!("the archive {name} can't be a directory"),
            Some(_) => {}
        }
        let dest = self.dest(&source, extension)?;
        if !is_out_of_date(&source, &Resource::from_file(dest.clone()), 0) {
            return Ok(());
        }
        build.info(format_args!("Expanding {name} to {}", dest.display()));
        let problem = |cause: io::Error| {
            Error::new(format_args!("Problem expanding {} {}", compression.word(), reason(&cause)))
        };
        let content =
            compression.decoder(source.open(build)?).map_err(|cause| match compression {
                Compression::Bzip2 => Error::new(cause),
                _ => problem(cause),
            })?;
        let write = || {
            let mut file = build.files().create(&dest)?;
            io::copy(&mut BufReader::with_capacity(BUFFER_SIZE, content), &mut file)?;
            file.commit()
        };
        write().map_err(|cause| {
            problem(cause).with_help(format!("{} was not written", dest.display()))
        })
    }

    fn dest(&self, source: &Resource, extension: &str) -> Result<PathBuf> {
        let Some(dest) = self.dest.as_deref().or(source.file().and_then(Path::parent)) else {
            bail!("dest is required when using a non-filesystem source")
        };
        if !dest.is_dir() {
            return Ok(dest.to_owned());
        }
        let whole = paths::from_text(source.name());
        let has_extension = whole.extension().is_some_and(|it| it.eq_ignore_ascii_case(extension));
        let name = if has_extension { whole.file_stem() } else { whole.file_name() };
        Ok(dest.join(name.unwrap_or_default()))
    }
}
