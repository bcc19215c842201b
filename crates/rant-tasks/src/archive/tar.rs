//! `<tar>`: packs files into a tar file.

use std::borrow::Cow;
use std::io::{self, BufWriter};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rant_engine::{Choice, Context, Effects, Element, Error, Result, Task, bail, paths};
use rant_incremental::Archive;
use rant_platform::conventions::slashes;
use rant_platform::files::is_read_only;
use rant_types::archive::tar::{LongNames, NAME_FIELD, TarEntry, TarWriter};
use rant_types::archive::{Compression, Contents, NameEncoding, Origin, TarFileSet};
use rant_types::collections::{Collection, FileSelection};
use rant_types::freshness::{self, Derivation, GRANULARITY};
use rant_types::resource::Resource;

use super::clock;
use super::lost_modes::lost_modes;
use crate::wording::reason;

const BUFFER_SIZE: usize = 256 << 10;

/// Packs files into a tar file, unless it is newer than all of them.
#[derive(Element)]
pub(super) struct Tar {
    /// The archive to write.
    #[element(alias = "tarfile", missing = "tarfile attribute must be set!")]
    dest_file: PathBuf,
    /// A directory to pack, which the task's own patterns and selectors apply to.
    base_dir: Option<PathBuf>,
    #[element(flatten)]
    selection: FileSelection,
    /// What to do with a name of 100 characters or more. `warn` is `gnu` with a warning.
    #[element(default = "warn")]
    long_file: LongFile,
    /// How to compress the archive.
    #[element(default = "none")]
    compression: Compression,
    /// The charset of the names in the archive.
    #[element(default = "UTF-8")]
    encoding: NameEncoding,
    /// Files with a place, permissions and an owner. They come first in the archive.
    #[element(child, name = "tarfileset")]
    sets: Vec<TarFileSet>,
    /// What else to pack.
    #[element(nested)]
    sources: Vec<Collection>,
}

#[derive(Choice, Clone, Copy)]
enum LongFile {
    Warn,
    Fail,
    Truncate,
    Gnu,
    Posix,
    Omit,
}

impl Task for Tar {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads_inputs().writes(&self.dest_file)
    }

    fn warnings(&self, build: &Context) -> Vec<Error> {
        lost_modes(self.contents(build))
    }

    fn run(&self, build: &Context) -> Result<()> {
        let dest = &self.dest_file;
        if dest.is_dir() {
            bail!("tarfile is a directory!");
        } else if is_read_only(dest) {
            let help = format!("{} is read-only", dest.display());
            return Err(Error::new("Can not write to the specified tarfile!").with_help(help));
        }
        let sources = self.sources(build)?;
        let fixed_time = clock::source_date()?;
        let history = Archive::begin(dest, || super::entries(&sources), false, build)?;
        let by_age = is_out_of_date(dest, &sources, build)?;
        if !Archive::verdict(history.as_ref()).or_else(|| by_age) && fixed_time.is_none() {
            build.info(format_args!("Nothing to do: {} is up to date.", dest.display()));
            return Ok(());
        }
        build.info(format_args!("Building tar: {}", dest.display()));
        freshness::record_joined(dest, build);
        let mut entries = Vec::new();
        for contents in &sources {
            list(contents, fixed_time, &mut entries, build)?;
        }
        self.check_names(&mut entries, build)?;
        self.write(&entries, build).map_err(|cause| {
            Error::new(format_args!("Problem creating TAR: {}", reason(&cause)))
                .with_help(format!("{} was left as it was", dest.display()))
        })
    }
}

impl Tar {
    fn sources(&self, build: &Context) -> Result<Vec<Contents>> {
        match &self.base_dir {
            Some(dir) if !dir.exists() => bail!("basedir does not exist!"),
            None if self.sets.is_empty() && self.sources.is_empty() => {
                bail!(
                    "You must supply either a basedir attribute or some nested resource collections."
                )
            }
            _ => {}
        }
        self.contents(build).collect()
    }

    fn contents(&self, build: &Context) -> impl Iterator<Item = Result<Contents>> {
        let sets = self.sets.iter().map(|set| set.contents(build));
        let base = self.base_dir.iter().map(|dir| Ok(self.selection.scan(dir, build)?.into()));
        let others = self.sources.iter().map(|source| Contents::of(&**source, build));
        sets.chain(base).chain(others)
    }

    fn check_names(&self, entries: &mut Vec<(TarEntry, &Resource)>, build: &Context) -> Result<()> {
        let is_long = |entry: &TarEntry| entry.name.chars().count() >= NAME_FIELD;
        let long = entries.iter().filter(|(entry, _)| is_long(entry)).map(|(entry, _)| &entry.name);
        for (count, name) in long.enumerate() {
            match self.long_file {
                LongFile::Fail => {
                    return Err(Error::new(format_args!(
                        "Entry: {name} longer than {NAME_FIELD}characters."
                    ))
                    .with_help("`longfile=\"posix\"` allows names of any length".to_owned()));
                }
                LongFile::Omit => build.info(format_args!("Omitting: {name}")),
                LongFile::Warn => {
                    build.warn(format_args!("Entry: {name} longer than {NAME_FIELD} characters."));
                    if count == 0 {
                        build.warn(
                            "Resulting tar file can only be processed successfully by GNU \
                             compatible tar commands",
                        );
                    }
                }
                LongFile::Truncate | LongFile::Gnu | LongFile::Posix => {}
            }
        }
        entries.retain(|(entry, _)| !(matches!(self.long_file, LongFile::Omit) && is_long(entry)));
        Ok(())
    }

    fn write(&self, entries: &[(TarEntry, &Resource)], build: &Context) -> io::Result<()> {
        let long_names = match self.long_file {
            LongFile::Truncate => LongNames::Truncate,
            LongFile::Posix => LongNames::Posix,
            LongFile::Warn | LongFile::Fail | LongFile::Gnu | LongFile::Omit => LongNames::Gnu,
        };
        build.files().create_parents(&self.dest_file)?;
        let mut file = build.files().create(&self.dest_file)?;
        let out = self.compression.encoder(BufWriter::with_capacity(BUFFER_SIZE, &mut file))?;
        let mut writer = TarWriter::new(out, self.encoding, long_names);
        for (entry, source) in entries {
            if entry.is_dir() {
                writer.add(entry, io::empty())?;
            } else {
                writer.add(entry, source.open(build)?)?;
            }
        }
        writer.finish()?.finish()?;
        file.commit()
    }
}

fn is_out_of_date(dest: &Path, sources: &[Contents], build: &Context) -> Result<bool> {
    let target = Resource::from_file(dest.to_owned());
    let exists = target.exists();
    let mut is_out_of_date = false;
    for contents in sources {
        is_out_of_date |= if contents.origin == Origin::Archive {
            contents.files.iter().any(|it| freshness::is_due(it, &target, GRANULARITY, build))
        } else {
            let all = contents.dirs.iter().chain(&contents.files);
            let all =
                all.map(|it| Derivation { source: it.clone(), targets: vec![target.clone()] });
            !freshness::out_of_date(all.collect(), GRANULARITY, build).is_empty()
        };
        if exists && contents.files.iter().any(|file| file.file() == Some(dest)) {
            bail!("A tar file cannot include itself");
        }
    }
    Ok(is_out_of_date)
}

fn list<'a>(
    contents: &'a Contents,
    fixed_time: Option<SystemTime>,
    entries: &mut Vec<(TarEntry, &'a Resource)>,
    build: &Context,
) -> Result<()> {
    let Contents { placement, tar, origin, .. } = contents;
    if placement.fullpath().is_some() && contents.files.len() > 1 {
        bail!("fullpath attribute may only be specified for filesets that specify a single file.");
    }
    let dirs = contents.dirs.iter().filter(|_| *origin != Origin::Archive);
    for source in dirs.chain(&contents.files) {
        let (Some(stat), own_name) = (source.stat(), own_name(source, *origin)) else { continue };
        let placed = slashes(placement.name_for(&own_name, stat.is_dir));
        let name =
            if tar.preserve_leading_slashes { &placed } else { placed.trim_start_matches('/') };
        if name.is_empty() || own_name.is_empty() && placement.fullpath().is_none() {
            continue;
        }
        let entry = TarEntry {
            name: name.to_owned(),
            size: if stat.is_dir { 0 } else { source.size(build)? },
            modified: fixed_time.or(stat.modified).unwrap_or(SystemTime::UNIX_EPOCH),
            mode: placement
                .mode_for(contents.old_mode(source).filter(|&mode| mode != 0), stat.is_dir),
            owner: tar.owner_of(source),
            is_link: false,
        };
        entries.push((entry, source));
    }
    Ok(())
}

/// Ant drops the directory of a file that comes from no fileset.
fn own_name(source: &Resource, origin: Origin) -> Cow<'_, str> {
    let file = source.file().filter(|_| origin == Origin::Other);
    file.and_then(Path::file_name).map_or(source.name().into(), paths::to_text)
}
