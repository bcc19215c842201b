//! What a resource collection gives to an archive that is being made.

use std::path::Path;

use rant_engine::{Context, Result};

use super::format::Format;
use super::tar::TarMember;
use super::zip::ZipMember;
use super::{NameEncoding, Placement, TarFileSet, TarSettings, ZipFileSet};
use crate::collections::{ResourceCollection, Scan};
use crate::resource::Resource;

/// The kinds of collection, which Ant's archive tasks treat differently.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Origin {
    /// A fileset over a directory.
    #[default]
    Directory,
    /// A fileset over another archive.
    Archive,
    /// Any other collection.
    Other,
}

/// Directories and files, with their place in the archive.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Contents {
    /// The directories. The root of a fileset has the empty name.
    pub dirs: Vec<Resource>,
    /// The files.
    pub files: Vec<Resource>,
    /// Where they come from.
    pub origin: Origin,
    /// Where they go.
    pub placement: Placement,
    /// What a `<tarfileset>` adds to that.
    pub tar: TarSettings,
    /// Whether they are those of a `<zipfileset>`, whose root has an entry if it is given a place.
    pub is_zip_file_set: bool,
}

impl Contents {
    /// What any collection holds. Unlike its resources, this includes a fileset's directories.
    pub fn of(collection: &dyn ResourceCollection, build: &Context) -> Result<Self> {
        if let Some(set) = collection.downcast::<ZipFileSet>() {
            set.contents(build)
        } else if let Some(set) = collection.downcast::<TarFileSet>() {
            set.contents(build)
        } else if let Some(set) = collection.as_file_set() {
            set.scan(build).map(Self::from)
        } else {
            Ok(Self::listing(collection.resources(build)?, Origin::Other))
        }
    }

    /// Everything in a zip file.
    pub fn of_zip(archive: &Path, encoding: NameEncoding, build: &Context) -> Result<Self> {
        let members =
            Format::Zip.list(&Resource::from_file(archive.to_owned()), encoding, build)?;
        Ok(Self::listing(members, Origin::Archive))
    }

    /// One file, under the name `fullpath`.
    pub fn of_file(file: &Path, fullpath: &str) -> Self {
        let placement = Placement::at(fullpath);
        Self { files: vec![Resource::from_file(file.to_owned())], placement, ..Self::default() }
    }

    pub(super) fn listing(resources: Vec<Resource>, origin: Origin) -> Self {
        let (dirs, files) = resources.into_iter().partition(Resource::is_dir);
        Self { dirs, files, origin, ..Self::default() }
    }

    /// The mode that one of the resources had in the archive that a fileset reads.
    pub fn old_mode(&self, resource: &Resource) -> Option<u32> {
        let in_zip = resource.content::<ZipMember>().map(|member| member.entry().mode);
        let in_tar = resource.content::<TarMember>().map(|member| member.entry().mode);
        in_zip.or(in_tar).filter(|_| self.origin == Origin::Archive)
    }
}

impl From<Scan> for Contents {
    fn from(scan: Scan) -> Self {
        Self { dirs: scan.dirs, files: scan.files, ..Self::default() }
    }
}
