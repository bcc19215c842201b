//! Decides where each entry lands, and keeps it inside of `dest`.

use std::collections::HashSet;
use std::fs::{self};
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{SystemTime, UNIX_EPOCH};

use rant_engine::{Context, Result, paths};
use rant_incremental::Extraction;
use rant_types::patterns::{Pattern, Patterns};

use super::Expansion;
use crate::wording::{java_failure, reason};

const BUFFER_SIZE: usize = 64 << 10;

pub(super) struct Destination<'a> {
    options: &'a Expansion,
    build: &'a Context,
    includes: Pattern,
    excludes: Pattern,
    real_dest: Option<PathBuf>,
    /// Directories that exist and are inside of `dest`. No entry makes a link, so they stay there.
    prepared: HashSet<PathBuf>,
    /// The record of an incremental build.
    pub(super) history: Option<Extraction>,
}

/// A file to be written, whose directory exists.
pub(super) struct Target {
    pub(super) path: PathBuf,
    is_new: bool,
    modified: Option<SystemTime>,
}

impl<'a> Destination<'a> {
    pub(super) fn new(
        options: &'a Expansion,
        history: Option<Extraction>,
        build: &'a Context,
    ) -> Result<Self> {
        let everything = || vec!["**".to_owned()];
        let mut includes = if options.patterns.is_empty() { everything() } else { Vec::new() };
        let mut excludes = Vec::new();
        for set in &options.patterns {
            let Patterns { includes: more, excludes: fewer, .. } = set.patterns(build)?;
            includes.extend(more.filter(|more| !more.is_empty()).unwrap_or_else(everything));
            excludes.extend(fewer.unwrap_or_default());
        }
        let [includes, excludes] = [includes, excludes].map(|all| Pattern::for_entries(all, true));
        let real_dest = real_path(&options.dest);
        Ok(Self {
            options,
            build,
            includes,
            excludes,
            real_dest,
            prepared: HashSet::new(),
            history,
        })
    }

    /// Makes the entry if it is a directory. For a file that is wanted, says where it goes.
    pub(super) fn place(
        &mut self,
        name: &str,
        modified: Option<SystemTime>,
    ) -> io::Result<Option<Target>> {
        let (options, build, is_dir) = (self.options, self.build, name.ends_with('/'));
        let relative = name.strip_prefix(['/', '\\']);
        let stays_absolute = relative.is_some() && !options.strip_absolute_path_spec;
        let name = match relative.filter(|_| !stays_absolute) {
            Some(relative) => {
                build.verbose(format_args!("stripped absolute path spec from {name}"));
                relative
            }
            None => name,
        };
        if !self.includes.matches_entry(name) || self.excludes.matches_entry(name) {
            build.verbose(format_args!("skipping {name} as it is excluded or not included."));
            return Ok(None);
        }
        let mapped = options.mapping.map(name, build)?;
        let path = paths::resolve(&options.dest, mapped.first().map_or(name, String::as_str));
        let old = match fs::symlink_metadata(&path) {
            Err(cause) if cause.kind() == ErrorKind::InvalidFilename => {
                return Err(about(&path, &cause));
            }
            old => old.ok(),
        };
        let dir = if is_dir { &path } else { path.parent().unwrap_or(&path) };
        let is_prepared = self.prepared.contains(dir);
        let is_inside = is_prepared && !old.as_ref().is_some_and(fs::Metadata::is_symlink)
            || self.contains(&path);
        if !is_inside && !options.allow_files_to_escape_dest.unwrap_or(stays_absolute) {
            self.report_escape(name, &path);
            return Ok(None);
        }
        self.history.iter_mut().for_each(|it| it.expect(&path, is_dir));
        if !options.overwrite
            && old.is_some()
            && path.metadata().is_ok_and(|it| it.modified().ok() >= modified)
        {
            build.debug(format_args!("Skipping {} as it is up-to-date", path.display()));
            return Ok(None);
        }

        build.verbose(format_args!("expanding {name} to {}", path.display()));
        if !is_prepared {
            build.files().create_dirs(dir).map_err(|cause| about(dir, &cause))?;
            self.prepared.extend(self.contains(dir).then(|| dir.to_owned()));
        }
        // Java gives no file a time before 1970.
        let modified = modified.filter(|&time| time >= UNIX_EPOCH);
        if let Some(time) = modified.filter(|_| is_dir) {
            // Only its owner may set a directory's time, and nothing depends on it.
            _ = build.files().set_modified(dir, Some(time));
        }
        Ok((!is_dir).then_some(Target { path, is_new: old.is_none(), modified }))
    }

    fn contains(&self, path: &Path) -> bool {
        real_path(path)
            .zip(self.real_dest.as_ref())
            .is_some_and(|(path, dest)| path.starts_with(dest))
    }

    fn report_escape(&self, name: &str, path: &Path) {
        let real = real_path(path);
        let (target, dest) =
            (real.as_deref().unwrap_or(path).display(), self.options.dest.display());
        self.build
            .verbose(format_args!("skipping {name} as its target {target} is outside of {dest}."));
        self.build.remark(format_args!(
            "{name} was not expanded, because it would land outside of {dest}"
        ));
    }
}

impl Target {
    pub(super) fn write(&self, content: &mut dyn Read, build: &Context) -> io::Result<()> {
        let (path, files) = (&self.path, build.files());
        let file = if self.is_new { files.create_new(path) } else { files.create(path) };
        let mut file = file.map_err(|cause| about(path, &cause))?;
        let mut buffered = BufWriter::with_capacity(BUFFER_SIZE, &mut file);
        let copied = io::copy(content, &mut buffered).and_then(|_| buffered.flush());
        drop(buffered);
        if let Some(time) = self.modified {
            _ = file.as_file().set_modified(time);
        }
        copied.and_then(|()| file.commit()).map_err(|cause| about(path, &cause))
    }
}

/// Where `path` is, or would be made, once links are followed. A dangling link may lead anywhere.
fn real_path(path: &Path) -> Option<PathBuf> {
    for ancestor in path.ancestors() {
        match ancestor.canonicalize() {
            Ok(real) => return Some(real.join(path.strip_prefix(ancestor).ok()?)),
            Err(_) if ancestor.is_symlink() || ancestor.file_name().is_none() => return None,
            Err(_) => {}
        }
    }
    None
}

fn about(path: &Path, cause: &io::Error) -> io::Error {
    let message = match cause.kind() {
        ErrorKind::PermissionDenied => java_failure(cause, path).message().to_owned(),
        _ => format!("{}: {}", path.display(), reason(cause)),
    };
    io::Error::new(cause.kind(), message)
}
