//! `<unzip>` and `<untar>`, and the attributes that they share.

mod destination;
mod untar;
mod unzip;

use std::io;
use std::path::PathBuf;

use rant_engine::{Context, Effects, Element, Error, Result, bail};
use rant_incremental::Extraction;
use rant_types::archive::NameEncoding;
use rant_types::collections::{Collection, all_resources};
use rant_types::mappers::Mapping;
use rant_types::patterns::PatternSet;
use rant_types::resource::Resource;

use self::destination::Destination;
pub(super) use self::untar::Untar;
pub(super) use self::unzip::Unzip;
use crate::wording::reason;

#[derive(Element)]
struct Expansion {
    /// The archive.
    src: Option<PathBuf>,
    /// The directory to expand into.
    #[element(missing = "Dest attribute must be specified")]
    dest: PathBuf,
    /// Whether to replace a file even if it is no older than the entry.
    #[element(default = "true")]
    overwrite: bool,
    /// The charset of the names in the archive.
    #[element(default = "UTF-8")]
    encoding: NameEncoding,
    /// Whether an archive without entries is an error.
    fail_on_empty_archive: bool,
    /// Whether to remove the `/` or `\` that a name starts with.
    #[element(default = "true")]
    strip_absolute_path_spec: bool,
    /// Whether an entry may land outside of `dest`. If absent, only an absolute name that is not
    /// stripped may.
    allow_files_to_escape_dest: Option<bool>,
    /// The entries to expand.
    #[element(child, name = "patternset")]
    patterns: Vec<PatternSet>,
    #[element(flatten)]
    mapping: Mapping,
    /// More archives.
    #[element(nested)]
    archives: Vec<Collection>,
}

impl Expansion {
    fn effects(&self) -> Effects {
        let may_escape = self.allow_files_to_escape_dest.unwrap_or(!self.strip_absolute_path_spec);
        Effects::none().reads_inputs().writes(if may_escape {
            Effects::anywhere()
        } else {
            &self.dest
        })
    }

    /// Calls `expand` for each archive, which says how many entries it had.
    fn run(
        &self,
        build: &Context,
        expand: impl Fn(&Resource, &mut Destination<'_>) -> io::Result<usize>,
    ) -> Result<()> {
        let mut archives = self.validated_src()?;
        archives.extend(all_resources(&self.archives, build)?);
        let files: Vec<_> = archives.iter().filter_map(Resource::file).collect();
        let history = Extraction::begin(&self.dest, &files, build);
        let mut destination = Destination::new(self, history, build)?;
        for archive in archives {
            destination.history.iter_mut().for_each(|it| it.start_archive(archive.file()));
            if !archive.exists() {
                build.info(format_args!("Skipping '{}' because it doesn't exist.", archive.name()));
                continue;
            }
            let count = expand(&archive, &mut destination).map_err(|cause| {
                cause.downcast().unwrap_or_else(|cause| {
                    let (archive, cause) = (shown(&archive), reason(&cause));
                    Error::new(format_args!("Error while expanding {archive}\n{cause}"))
                })
            })?;
            if count == 0 && self.fail_on_empty_archive {
                bail!("archive '{}' is empty", shown(&archive));
            }
            build.verbose("expand complete");
        }
        destination.history.map_or(Ok(()), Extraction::finish)
    }

    fn validated_src(&self) -> Result<Vec<Resource>> {
        if self.src.is_none() && self.archives.is_empty() {
            bail!("src attribute and/or resources must be specified");
        }
        if self.dest.exists() && !self.dest.is_dir() {
            bail!("Dest must be a directory.");
        }
        match self.src.clone().map(Resource::from_file) {
            Some(src) if src.is_dir() => {
                bail!("Src must not be a directory. Use nested filesets instead.")
            }
            Some(src) if !src.exists() => bail!("src '{src}' doesn't exist."),
            src => Ok(src.into_iter().collect()),
        }
    }

    fn announce(&self, archive: &Resource, build: &Context) {
        build.info(format_args!("Expanding: {} into {}", shown(archive), self.dest.display()));
    }
}

fn shown(archive: &Resource) -> String {
    if archive.file().is_some() { archive.to_string() } else { archive.name().to_owned() }
}
