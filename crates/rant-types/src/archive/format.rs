//! Lists an archive of either format as resources.

use rant_engine::{Context, Error, Result, bail};
use rant_platform::errors::reason;

use super::tar::TarMember;
use super::zip::ZipMember;
use super::{NameEncoding, ZipIndex};
use crate::collections::{Collection, all_resources};
use crate::formats::Zone;
use crate::resource::{Resource, java_compare};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    Zip,
    Tar,
}

impl Format {
    /// One entry for each name, sorted by name.
    pub(super) fn list(
        self,
        archive: &Resource,
        encoding: NameEncoding,
        build: &Context,
    ) -> Result<Vec<Resource>> {
        match archive.stat() {
            None => bail!("The archive {} doesn't exist", archive.name()),
            Some(stat) if stat.is_dir => {
                bail!("The archive {} can't be a directory", archive.name())
            }
            Some(_) => {}
        }
        let members = match (self, archive.file()) {
            (Self::Tar, _) => TarMember::all(archive, encoding, build),
            (Self::Zip, Some(file)) => {
                let zone = Zone::of(build)?.rules();
                ZipIndex::encoded(file, encoding, build)
                    .map(|it| ZipMember::all_in(&it, zone).collect())
            }
            (Self::Zip, None) => bail!("Only file provider resources are supported"),
        };
        let mut members: Vec<_> = members.map_err(|cause| unreadable(archive, &cause))?;
        members.sort_by(|a, b| java_compare(a.name(), b.name()));
        members.dedup_by(|a, b| a.name() == b.name());
        Ok(members)
    }
}

pub(super) fn unreadable(archive: &Resource, cause: &std::io::Error) -> Error {
    Error::new(format_args!("Problem reading {archive}")).with_help(reason(cause))
}

/// The one resource in the collections that stand for an archive, unless there are none.
pub fn only_archive(nested: &[Collection], build: &Context) -> Result<Option<Resource>> {
    let mut resources = all_resources(nested, build)?;
    if !nested.is_empty() && resources.len() != 1 {
        bail!("only single argument resource collections are supported as archives");
    }
    Ok(resources.pop())
}
