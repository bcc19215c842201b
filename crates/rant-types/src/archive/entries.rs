//! `<zipentry>`, `<tarentry>` and `<archives>`: entries of archives as resources.

use std::collections::HashSet;
use std::fmt;
use std::io;
use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::{Context, Element, Result, bail};

use super::format::{Format, only_archive, unreadable};
use super::tar::TarMember;
use super::zip::ZipMember;
use super::{NameEncoding, ZipIndex};
use crate::collections::{Collection, FileSelection, ResourceCollection, all_resources};
use crate::formats::Zone;
use crate::resource::{Content, Reader, Resource, SingleResource, Stat};

/// One entry of a zip file.
#[derive(Element)]
pub(super) struct ZipEntryResource {
    #[element(flatten)]
    address: Address,
    /// The charset of the names in the archive.
    #[element(default = "UTF-8")]
    encoding: NameEncoding,
}

/// One entry of a tar file.
#[derive(Element)]
pub(super) struct TarEntryResource {
    #[element(flatten)]
    address: Address,
}

#[derive(Element)]
struct Address {
    /// The archive.
    #[element(alias = "zipfile")]
    archive: Option<PathBuf>,
    /// The entry's path inside the archive.
    #[element(missing = "entry name not set")]
    name: String,
    /// One resource, in place of `archive`.
    #[element(nested)]
    nested: Vec<Collection>,
}

impl Address {
    fn look_up(
        &self,
        build: &Context,
        find: impl Fn(&Resource) -> Result<io::Result<Option<Resource>>>,
    ) -> Result<Resource> {
        let archive = match (only_archive(&self.nested, build)?, &self.archive) {
            (Some(archive), None) => archive,
            (None, Some(file)) => Resource::from_file(file.clone()),
            (None, None) => bail!("archive attribute not set"),
            (Some(_), Some(_)) => bail!("you must not specify more than one archive"),
        };
        match archive.stat() {
            None => bail!("{archive} does not exist."),
            Some(stat) if stat.is_dir => bail!("{archive} denotes a directory."),
            Some(_) => {}
        }
        let found = find(&archive)?.map_err(|cause| unreadable(&archive, &cause))?;
        let absent = || Arc::new(Absent(format!("{archive}:{}", self.name)));
        Ok(found.unwrap_or_else(|| Resource::new(self.name.clone(), absent())))
    }
}

impl SingleResource for ZipEntryResource {
    fn resource(&self, build: &Context) -> Result<Resource> {
        self.address.look_up(build, |archive| {
            let Some(file) = archive.file() else {
                bail!("only filesystem resources are supported")
            };
            let index = ZipIndex::encoded(file, self.encoding, build);
            let zone = Zone::of(build)?.rules();
            Ok(index.map(|index| ZipMember::find_in(&index, &self.address.name, &zone)))
        })
    }
}

impl SingleResource for TarEntryResource {
    fn resource(&self, build: &Context) -> Result<Resource> {
        self.address.look_up(build, |archive| {
            let members = TarMember::all(archive, NameEncoding::UTF_8, build);
            Ok(members.map(|all| all.into_iter().find(|it| it.name() == self.address.name)))
        })
    }
}

/// An entry that its archive does not have.
struct Absent(String);

impl Content for Absent {
    fn stat(&self) -> Option<Stat> {
        None
    }

    fn open(&self, _: &Context) -> Result<Reader> {
        bail!("{self} does not exist.")
    }
}

impl fmt::Display for Absent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// The files in any number of archives.
#[derive(Element)]
pub(super) struct Archives {
    /// Resources that are zip files.
    #[element(child)]
    zips: Vec<Group>,
    /// Resources that are tar files.
    #[element(child)]
    tars: Vec<Group>,
}

/// Archives of one format.
#[derive(Element)]
struct Group {
    /// The archives.
    #[element(nested)]
    archives: Vec<Collection>,
}

impl ResourceCollection for Archives {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        let is_wanted = FileSelection::default().entry_filter(build)?;
        let mut files = Vec::new();
        for (format, groups) in [(Format::Zip, &self.zips), (Format::Tar, &self.tars)] {
            let collections: Vec<_> = groups.iter().flat_map(|it| it.archives.clone()).collect();
            let mut seen = HashSet::new();
            for archive in all_resources(&collections, build)? {
                if seen.insert(archive.to_string()) {
                    files.extend(format.list(&archive, NameEncoding::UTF_8, build)?);
                }
            }
        }
        files.retain(|member| !member.is_dir() && is_wanted(member));
        Ok(files)
    }
}
