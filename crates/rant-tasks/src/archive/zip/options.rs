//! The attributes that `<zip>`, `<jar>`, `<war>` and `<ear>` have in common.

use std::path::PathBuf;

use rant_engine::{Choice, Context, Effects, Element, Error, Result};
use rant_types::archive::Contents;
use rant_types::archive::zip::Naming;
use rant_types::collections::{FileSelection, FileSet};

use crate::archive::lost_modes::lost_modes;

#[derive(Element)]
pub(in crate::archive) struct ZipOptions {
    /// The archive to write.
    #[element(
        alias = "zipfile",
        alias = "jarfile",
        alias = "warfile",
        alias = "earfile",
        alias = "file"
    )]
    pub(super) dest_file: Option<PathBuf>,
    /// A directory to pack, which the task's own patterns and selectors apply to.
    base_dir: Option<PathBuf>,
    #[element(flatten)]
    selection: FileSelection,
    /// Zip files whose entries are all to be packed.
    #[element(child, name = "zipgroupfileset")]
    pub(super) groups: Vec<FileSet>,
    /// Whether to keep the entries of an existing archive that nothing newer replaces.
    pub(super) update: bool,
    /// What to do with a second file of the same name.
    #[element(default = "add")]
    pub(super) duplicate: Duplicate,
    /// Whether to leave out the entries for directories.
    pub(super) files_only: bool,
    /// Whether to compress the files.
    #[element(default = "true")]
    pub(super) compress: bool,
    /// Whether an entry from another archive stays compressed or not, whatever `compress` says.
    pub(super) keep_compression: bool,
    /// How hard to compress, from 0 to 9.
    level: Option<i32>,
    /// Whether an entry from another archive that has no permissions stays without any.
    pub(super) preserve0_permissions: bool,
    /// Whether times are rounded up, and not down, to the two seconds that the format counts in.
    #[element(default = "true")]
    pub(super) round_up: bool,
    /// The time of every entry: milliseconds since 1970, or an ISO 8601 date and time.
    pub(super) modification_time: Option<String>,
    /// A comment on the whole archive.
    #[element(default = "")]
    pub(super) comment: String,
    #[element(flatten)]
    pub(super) naming: Naming,
}

#[derive(Choice, Clone, Copy)]
pub(super) enum Duplicate {
    Add,
    Preserve,
    Fail,
}

impl ZipOptions {
    pub(in crate::archive) fn effects(&self) -> Effects {
        let kept = self.dest_file.as_ref().filter(|_| self.update);
        Effects::none().reads_inputs().reads(kept).writes(&self.dest_file)
    }

    pub(in crate::archive) fn warnings(
        &self,
        nested: impl Iterator<Item = Result<Contents>>,
        build: &Context,
    ) -> Vec<Error> {
        lost_modes(self.base(build).into_iter().chain(nested))
    }

    /// What is selected in `basedir`, if that is given.
    pub(super) fn base(&self, build: &Context) -> Option<Result<Contents>> {
        self.base_dir.as_ref().map(|dir| Ok(self.selection.scan(dir, build)?.into()))
    }

    pub(super) fn has_sources(&self) -> bool {
        self.base_dir.is_some() || !self.groups.is_empty()
    }

    pub(super) fn level(&self) -> Result<Option<u32>> {
        match self.level {
            None | Some(-1) => Ok(None),
            Some(level @ 0..=9) => Ok(Some(level.unsigned_abs())),
            Some(level) => Err(Error::new(format_args!(
                "java.lang.IllegalArgumentException: Invalid compression level: {level}"
            ))
            .with_help("`level` goes from 0 to 9".to_owned())),
        }
    }
}
