//! One run of a task that writes a zip file: its sources, and the archive that may be there.

use std::path::Path;

use rant_engine::{Context, Error, Result, bail};
use rant_incremental::{Archive, Verdict};
use rant_platform::files::is_read_only;
use rant_types::archive::{Contents, NameEncoding, Origin, ZipIndex};
use rant_types::collections::FileSelection;
use rant_types::freshness::{self, ZipFreshness};
use rant_types::resource::Resource;
use rayon::prelude::*;

use super::{WhenEmpty, ZipOptions};
use crate::archive::clock::ZipClock;
use crate::archive::entries;

/// The fewest files that are worth looking at on another thread.
const BATCH: usize = 256;

pub(in crate::archive) struct Job<'a> {
    /// What the log calls the archive.
    pub(in crate::archive) kind: &'static str,
    pub(in crate::archive) dest: &'a Path,
    pub(in crate::archive) exists: bool,
    /// Whether there is an archive whose entries are kept.
    pub(in crate::archive) updates: bool,
    pub(in crate::archive) sources: Vec<Contents>,
    /// Whether a collection other than a fileset has anything, even what gets no entry.
    has_other_resources: bool,
    /// The record of an incremental build.
    history: Option<Archive>,
    pub(super) options: &'a ZipOptions,
    pub(super) clock: ZipClock,
    pub(super) build: &'a Context,
}

impl<'a> Job<'a> {
    /// Finds what is to be packed: the `basedir`, then the `nested` sources, then the groups.
    pub(in crate::archive) fn new(
        kind: &'static str,
        options: &'a ZipOptions,
        nested: impl Iterator<Item = Result<Contents>>,
        build: &'a Context,
    ) -> Result<Self> {
        let Some(dest) = options.dest_file.as_deref() else {
            bail!("You must specify the {kind} file to create!")
        };
        let exists = match dest.metadata() {
            Ok(old) if !old.is_file() => bail!("{} is not a file.", dest.display()),
            Ok(_) if is_read_only(dest) => bail!("{} is read-only.", dest.display()),
            old => old.is_ok(),
        };
        let clock = ZipClock::new(options.modification_time.as_deref(), options.round_up, build)?;
        let updates = exists && options.update;
        let mut job = Self {
            kind,
            dest,
            exists,
            updates,
            sources: Vec::new(),
            has_other_resources: false,
            history: None,
            options,
            clock,
            build,
        };

        let groups = job.groups()?;
        let base = options.base(build).into_iter();
        for contents in base.chain(nested).chain(groups.into_iter().map(Ok)) {
            job.accept(contents?)?;
        }
        job.history = Archive::begin(dest, || entries(&job.sources), options.update, build)?;
        if job.history.is_some() && !dest.exists() {
            (job.exists, job.updates) = (false, false);
        }
        Ok(job)
    }

    fn groups(&self) -> Result<Vec<Contents>> {
        let mut groups = Vec::new();
        for set in &self.options.groups {
            self.build.verbose("Processing groupfileset ");
            let is_wanted = FileSelection::default().entry_filter(self.build)?;
            for archive in set.scan(self.build)?.files {
                self.build.verbose(format_args!("Adding file {} to fileset", archive.name()));
                let Some(file) = archive.file() else { continue };
                let mut contents = Contents::of_zip(file, NameEncoding::UTF_8, self.build)?;
                for members in [&mut contents.dirs, &mut contents.files] {
                    members.retain(&is_wanted);
                }
                groups.push(contents);
            }
        }
        Ok(groups)
    }

    fn accept(&mut self, mut contents: Contents) -> Result<()> {
        let Contents { dirs, files, placement, origin, is_zip_file_set, .. } = &mut contents;
        self.has_other_resources |=
            *origin == Origin::Other && dirs.iter().chain(&*files).any(Resource::exists);
        let has_place = !placement.prefix().is_empty() || placement.fullpath().is_some();
        let keeps_root = has_place && *is_zip_file_set;
        dirs.retain(|dir| !self.options.files_only && (keeps_root || !dir.name().is_empty()));
        if files.len() > BATCH {
            files.par_iter().with_min_len(BATCH).for_each(|file| _ = file.metadata());
        }
        // What a scan has found and does not exist is a broken link, which is reported later.
        files.retain(|it| (*origin == Origin::Directory || it.exists()) && !it.name().is_empty());
        if self.exists && files.iter().any(|file| file.file() == Some(self.dest)) {
            let help = format!(
                "exclude it, or write it outside of what is packed: {}",
                self.dest.display()
            );
            return Err(Error::new("A zip file cannot include itself").with_help(help));
        }
        self.sources.push(contents);
        Ok(())
    }

    pub(in crate::archive) fn is_empty(&self) -> bool {
        !self.has_other_resources
            && self
                .sources
                .iter()
                .all(|contents| contents.dirs.is_empty() && contents.files.is_empty())
    }

    /// Skips or fails, if that is what is wanted when there is nothing to pack.
    pub(in crate::archive) fn goes_on_when_empty(&self, wanted: WhenEmpty) -> Result<bool> {
        let (kind, dest) = (self.kind, self.dest.display());
        match wanted {
            WhenEmpty::Fail => {
                bail!("Cannot create {kind} archive {dest}: no files were included.")
            }
            WhenEmpty::Skip if self.updates => self.build.verbose(format_args!(
                "{kind} archive {dest} not updated because no new files were included."
            )),
            WhenEmpty::Skip => self.build.warn(format_args!(
                "Warning: skipping {kind} archive {dest} because no files were included."
            )),
            WhenEmpty::Create => {}
        }
        Ok(wanted == WhenEmpty::Create)
    }

    /// Whether a source is missing from the archive or newer than its entry. For an update, only
    /// such sources are kept. As with Ant, an entry that has lost its source is no reason to act.
    pub(in crate::archive) fn find_changes(&mut self) -> Result<bool> {
        if !self.exists || self.clock.is_reproducible {
            return Ok(true);
        }
        match Archive::verdict(self.history.as_ref()) {
            Verdict::Due => return Ok(true),
            Verdict::Current if !self.updates => return Ok(false),
            _ => {}
        }
        let index = ZipIndex::encoded(self.dest, self.options.naming.encoding, self.build);
        let index = index.map_err(|cause| {
            Error::new(format_args!("Problem reading {}", self.dest.display()))
                .with_help(format!("{cause}; delete it to have it made anew"))
        })?;
        let old = ZipFreshness::new(&index, &self.clock.zone, self.build);
        let mut has_changes = false;
        for Contents { dirs, files, placement, .. } in &mut self.sources {
            freshness::warn_of_future(files.iter(), ZipFreshness::GRANULARITY, self.build);
            for (resources, is_dir) in [(files, false), (dirs, true)] {
                let is_stale = |it: &Resource| {
                    old.is_out_of_date(it, &placement.name_for(it.name(), is_dir), is_dir)
                };
                if self.updates {
                    resources.retain(is_stale);
                    has_changes |= !resources.is_empty();
                } else {
                    // Not `any`, as each gets its line in the log.
                    has_changes |= resources.iter().filter(|it| is_stale(it)).count() > 0;
                }
            }
            if has_changes && !self.updates {
                break;
            }
        }
        Ok(has_changes)
    }

    pub(in crate::archive) fn announce(&self) {
        let action = if self.updates { "Updating" } else { "Building" };
        self.build.info(format_args!("{action} {}: {}", self.kind, self.dest.display()));
        freshness::record_joined(self.dest, self.build);
    }

    pub(in crate::archive) fn take_sources(&mut self) -> Vec<Contents> {
        std::mem::take(&mut self.sources)
    }
}
