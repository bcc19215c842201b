//! Decides which entries an archive gets, in Ant's order, and then writes them.

use std::collections::HashSet;
use std::io;
use std::time::SystemTime;

use rant_engine::{Error, Result, bail, paths};
use rant_types::archive::zip::{Data, DosTime, Method, NewEntry, Zip64Mode, ZipMember, ZipWriter};
use rant_types::archive::{Contents, Mode, Origin};
use rant_types::resource::Resource;

use super::Job;
use super::options::Duplicate;
use crate::wording::reason;

/// The empty extra field by which Solaris knows a jar.
const JAR_MARKER: [u8; 4] = [0xFE, 0xCA, 0, 0];

/// Says whether a file, under this name in the archive, is let in.
pub(in crate::archive) type Admit<'a> = dyn FnMut(&str, &Resource) -> bool + 'a;

pub(in crate::archive) struct Plan<'a> {
    job: &'a Job<'a>,
    entries: Vec<NewEntry>,
    names: HashSet<String>,
}

impl<'a> Plan<'a> {
    pub(in crate::archive) fn new(job: &'a Job<'a>) -> Self {
        Self { job, entries: Vec::new(), names: HashSet::new() }
    }

    pub(in crate::archive) fn names(&self) -> impl Iterator<Item = &str> {
        self.entries.iter().map(|entry| entry.name.as_str())
    }

    /// Adds the sources, and in an update whatever they do not replace.
    pub(in crate::archive) fn add_all(
        &mut self,
        sources: Vec<Contents>,
        admit: &mut Admit<'_>,
    ) -> Result<()> {
        for contents in sources {
            self.add_contents(contents, admit)?;
        }
        let Job { dest, options, build, updates, .. } = *self.job;
        if updates {
            let mut old = Contents::of_zip(dest, options.naming.encoding, build)?;
            old.files.retain(|file| !self.names.contains(file.name()));
            // Ant puts the old directories after the old files.
            let mut old_dirs = Contents::default();
            (old_dirs.dirs, old_dirs.origin) = (std::mem::take(&mut old.dirs), Origin::Archive);
            self.add_contents(old, admit)?;
            self.add_contents(old_dirs, admit)?;
        }
        Ok(())
    }

    fn add_contents(&mut self, mut contents: Contents, admit: &mut Admit<'_>) -> Result<()> {
        let (dirs, files) =
            (std::mem::take(&mut contents.dirs), std::mem::take(&mut contents.files));
        if contents.placement.fullpath().is_some() && dirs.len() + files.len() > 1 {
            bail!(
                "fullpath attribute may only be specified for filesets that specify a single file."
            );
        }
        self.entries.reserve(dirs.len() + files.len());
        for dir in dirs {
            let name = contents.placement.name_for(dir.name(), true);
            // The root of a set counts as the last of its prefix's directories.
            let below_parents = if dir.name().is_empty() { &name } else { &name[..name.len() - 1] };
            self.add_parents(below_parents, &dir, &contents);
            self.add_dir(self.entry(name, dir, &contents));
        }
        for file in files {
            let mut name = contents.placement.name_for(file.name(), false);
            self.add_parents(&name, &file, &contents);
            if name.contains('\\') && !name.contains('/') {
                name = name.replace('\\', "/");
            }
            if !file.exists() {
                return Err(Error::new(format_args!("Problem creating {}: {file}", self.job.kind))
                    .with_help("it is a link to nothing: mend it or exclude it".to_owned()));
            }
            if admit(&name, &file) {
                self.add_file(self.entry(name, file, &contents))?;
            }
        }
        Ok(())
    }

    fn entry(&self, name: String, source: Resource, contents: &Contents) -> NewEntry {
        let Job { options, clock, .. } = self.job;
        let (is_dir, time) = (source.is_dir(), source.modified().unwrap_or(SystemTime::UNIX_EPOCH));
        let old_mode =
            contents.old_mode(&source).filter(|&it| it != 0 || options.preserve0_permissions);
        let old = source.content::<ZipMember>().map(ZipMember::entry);
        let was_compressed =
            old.filter(|_| options.keep_compression).map(|it| it.method != Method::Stored);
        NewEntry {
            name,
            modified: if source.file().is_some() || is_dir {
                clock.stamp(Some(time))
            } else {
                clock.copied_stamp(time)
            },
            mode: contents.placement.mode_for(old_mode, is_dir),
            deflate: !is_dir && was_compressed.unwrap_or(options.compress),
            // Extra fields often hold times.
            extra: old
                .filter(|_| !clock.is_fixed())
                .map(|it| it.lasting_extra_fields())
                .unwrap_or_default(),
            data: if is_dir { Data::Directory } else { Data::Resource(source) },
        }
    }

    /// Adds the directories above `name`, each with the time of its counterpart on disk, if any.
    fn add_parents(&mut self, name: &str, source: &Resource, contents: &Contents) {
        let parents = name.match_indices('/').map(|(slash, _)| &name[..=slash]);
        let has_them = parents.clone().next_back().is_none_or(|it| self.names.contains(it));
        if self.job.options.files_only || has_them {
            return;
        }
        let prefix = name.strip_suffix(source.name()).unwrap_or(name);
        for parent in parents {
            if !self.names.contains(parent) {
                let inside = parent.strip_prefix(prefix).filter(|inside| !inside.is_empty());
                let on_disk = source.base().zip(inside).map(|(base, it)| paths::join(base, it));
                let time = on_disk.and_then(|dir| dir.metadata().ok()?.modified().ok());
                let mode = contents.placement.mode_for(None, true);
                self.add_dir(directory(parent, self.job.clock.stamp(time), mode));
            }
        }
    }

    /// Adds `META-INF/`, as the first entry of a jar.
    pub(in crate::archive) fn add_meta_inf(&mut self) {
        let entry = directory("META-INF/", self.job.clock.stamp(None), Mode::DIRECTORY);
        self.add_dir(NewEntry { extra: JAR_MARKER.to_vec(), ..entry });
    }

    fn add_dir(&mut self, entry: NewEntry) {
        let (name, build) = (&entry.name, self.job.build);
        if self.job.options.files_only {
            build.verbose(format_args!("skipping directory {name} for file-only archive"));
        } else if self.names.insert(name.clone()) {
            build.verbose(format_args!("adding directory {name}"));
            self.entries.push(entry);
        }
    }

    /// Adds a file that the task makes up.
    pub(in crate::archive) fn add_text(&mut self, name: &str, text: String) -> Result<()> {
        self.add_file(NewEntry {
            name: name.to_owned(),
            data: Data::Bytes(text.into_bytes()),
            modified: self.job.clock.stamp(None),
            mode: Mode::FILE,
            deflate: self.job.options.compress,
            extra: Vec::new(),
        })
    }

    fn add_file(&mut self, entry: NewEntry) -> Result<()> {
        let (name, build) = (&entry.name, self.job.build);
        match (self.names.insert(name.clone()), self.job.options.duplicate) {
            (true, _) => build.verbose(format_args!("adding entry {name}")),
            (false, Duplicate::Add) => {
                build.verbose(format_args!("duplicate file {name} found, adding."))
            }
            (false, Duplicate::Preserve) => {
                build.info(format_args!("{name} already added, skipping"));
                return Ok(());
            }
            (false, Duplicate::Fail) => {
                bail!("Duplicate file {name} was found and the duplicate attribute is 'fail'.")
            }
        }
        self.entries.push(entry);
        Ok(())
    }

    pub(in crate::archive) fn write(self, zip64: Zip64Mode) -> Result<()> {
        let Job { kind, dest, options, build, .. } = *self.job;
        let (naming, comment) = (&options.naming, &options.comment);
        let writer = ZipWriter { naming, level: options.level()?, zip64, comment, build };
        drop(self.names);
        let write = || {
            build.files().create_parents(dest)?;
            let mut file = build.files().create(dest)?;
            writer.write(&self.entries, &mut file)?;
            file.commit()
        };
        write().map_err(|cause| {
            let is_formats_limit =
                cause.kind() == io::ErrorKind::FileTooLarge && cause.raw_os_error().is_none();
            let help = match zip64 {
                Zip64Mode::Never if is_formats_limit => "set `zip64mode=\"as-needed\"`".to_owned(),
                _ => format!("{} was left as it was", dest.display()),
            };
            Error::new(format_args!("Problem creating {kind}: {}", reason(&cause))).with_help(help)
        })
    }
}

fn directory(name: &str, modified: DosTime, mode: u32) -> NewEntry {
    let name = name.to_owned();
    NewEntry { name, data: Data::Directory, modified, mode, deflate: false, extra: Vec::new() }
}
