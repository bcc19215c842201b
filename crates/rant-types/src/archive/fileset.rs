//! `<zipfileset>` and `<tarfileset>`: files from a directory or an archive, with a place in another.

use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::{
    BesideRefid, Context, Effects, Element, HasEffects, Node, Printable, Result, bail,
};

use super::format::{Format, only_archive};
use super::{Contents, NameEncoding, Origin, Placement, TarSettings};
use crate::collections::{Collection, FileSet, ResourceCollection};
use crate::resource::Resource;

/// The entries of a zip file, or the files of a directory, and where they go in an archive.
#[derive(Element)]
#[element(validate = Self::validate)]
pub struct ZipFileSet {
    #[element(flatten)]
    set: ArchiveSet,
}

/// The entries of a tar file, or the files of a directory, and where they go in an archive.
#[derive(Element)]
#[element(validate = Self::validate)]
pub struct TarFileSet {
    #[element(flatten)]
    set: ArchiveSet,
    #[element(flatten)]
    tar: TarSettings,
}

#[derive(Element)]
struct ArchiveSet {
    /// The archive to read, in place of `dir`.
    src: Option<PathBuf>,
    /// The charset of the names in that archive.
    #[element(default = "UTF-8")]
    encoding: NameEncoding,
    /// Whether it is an error if that archive does not exist. If not, the set is empty.
    #[element(default = "true")]
    error_on_missing_archive: bool,
    /// The id of a fileset to stand for. A plain `<fileset>` may be given a place and modes here.
    refid: Option<Collection>,
    #[element(flatten)]
    placement: Placement,
    #[element(flatten)]
    files: FileSet,
    /// One resource, in place of `src`.
    #[element(nested)]
    archive: Vec<Collection>,
    #[element(node)]
    node: Arc<Node>,
}

impl ZipFileSet {
    fn validate(&self) -> Result<()> {
        self.set.validate(Format::Zip)
    }

    /// The selected directories and files.
    pub fn contents(&self, build: &Context) -> Result<Contents> {
        Ok(Contents { is_zip_file_set: true, ..self.set.contents(Format::Zip, build)? })
    }

    /// The same, for an element such as `<lib>` whose files go into `directory` unless it has a
    /// prefix of its own or stands for another `<zipfileset>`.
    pub fn contents_in(&self, directory: &str, build: &Context) -> Result<Contents> {
        let mut contents = self.contents(build)?;
        if !self.set.is_alias(Format::Zip) {
            contents.placement.prefix.get_or_insert_with(|| directory.to_owned());
            contents.placement.validate()?;
        }
        Ok(contents)
    }
}

impl TarFileSet {
    fn validate(&self) -> Result<()> {
        self.set.validate(Format::Tar)
    }

    /// The selected directories and files.
    pub fn contents(&self, build: &Context) -> Result<Contents> {
        let contents = self.set.contents(Format::Tar, build)?;
        let tar = if self.set.is_alias(Format::Tar) { contents.tar } else { self.tar.clone() };
        Ok(Contents { tar, ..contents })
    }
}

impl ArchiveSet {
    fn validate(&self, format: Format) -> Result<()> {
        if self.files.has_dir() && self.reads_archive() {
            bail!("Cannot set both dir and src attributes");
        }
        if self.refid.is_none() {
            return Ok(());
        }
        let is_allowed = |name: &str| {
            let declared = FileSet::declaration().find_attribute(name);
            ["id", "refid", "description"].iter().any(|known| name.eq_ignore_ascii_case(known))
                || declared.is_some_and(|it| it.beside_refid != BesideRefid::Refused)
        };
        let names = self.node.attributes.iter().map(|attribute| &attribute.name);
        let mut own = names.filter(|it| it.namespace().is_empty() && !is_allowed(it.local()));
        if !self.node.children.is_empty() {
            bail!("You must not specify nested elements when using refid");
        }
        let selects = self.files.has_dir() || self.files.selection().is_restricted();
        if selects || self.reads_archive() || self.is_alias(format) && own.next().is_some() {
            bail!("You must not specify more than one attribute when using refid");
        }
        Ok(())
    }

    fn reads_archive(&self) -> bool {
        self.src.is_some() || !self.archive.is_empty()
    }

    /// The set that `refid` names, if it is of the same kind. Its placement then counts.
    fn referenced(&self, format: Format) -> Option<&Self> {
        let target = self.refid.as_ref()?;
        match format {
            Format::Zip => target.downcast::<ZipFileSet>().map(|it| &it.set),
            Format::Tar => target.downcast::<TarFileSet>().map(|it| &it.set),
        }
    }

    fn as_file_set(&self) -> Option<&FileSet> {
        match &self.refid {
            Some(target) => target.as_file_set(),
            None => self.files.has_dir().then_some(&self.files),
        }
    }

    fn is_alias(&self, format: Format) -> bool {
        self.referenced(format).is_some()
    }

    fn contents(&self, format: Format, build: &Context) -> Result<Contents> {
        let contents = match (&self.refid, self.archive(build)?) {
            (Some(target), _) if self.is_alias(format) => return Contents::of(&**target, build),
            (Some(target), _) => Contents::of(&**target, build)?,
            (None, Some(archive)) => self.members(&archive, format, build)?,
            (None, None) if self.files.has_dir() => self.files.scan(build)?.into(),
            (None, None) if format == Format::Zip => {
                bail!("No directory specified for zipfileset.")
            }
            (None, None) => bail!("No directory specified for tarfileset."),
        };
        Ok(Contents { placement: self.placement.clone(), ..contents })
    }

    fn archive(&self, build: &Context) -> Result<Option<Resource>> {
        Ok(only_archive(&self.archive, build)?.or(self.src.clone().map(Resource::from_file)))
    }

    fn members(&self, archive: &Resource, format: Format, build: &Context) -> Result<Contents> {
        if !self.error_on_missing_archive && !archive.exists() {
            return Ok(Contents::default());
        }
        let is_wanted = self.files.selection().entry_filter(build)?;
        let mut members = format.list(archive, self.encoding, build)?;
        members.retain(is_wanted);
        Ok(Contents::listing(members, Origin::Archive))
    }

    /// The name of the archive, or else those of the files.
    fn to_text(&self, format: Format, build: &Context) -> Result<String> {
        if let Some(target) = self.referenced(format) {
            return target.to_text(format, build);
        }
        let named = match self.archive(build)? {
            Some(archive) => vec![archive],
            None => self.contents(format, build)?.files,
        };
        Ok(named.iter().map(Resource::name).collect::<Vec<_>>().join(";"))
    }
}

impl ResourceCollection for ZipFileSet {
    fn as_file_set(&self) -> Option<&FileSet> {
        self.set.as_file_set()
    }

    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        Ok(self.contents(build)?.files)
    }
}

impl ResourceCollection for TarFileSet {
    fn as_file_set(&self) -> Option<&FileSet> {
        self.set.as_file_set()
    }

    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        Ok(self.contents(build)?.files)
    }
}

impl Printable for ZipFileSet {
    fn to_text(&self, build: &Context) -> Result<String> {
        self.set.to_text(Format::Zip, build)
    }
}

impl Printable for TarFileSet {
    fn to_text(&self, build: &Context) -> Result<String> {
        self.set.to_text(Format::Tar, build)
    }
}

impl HasEffects for ZipFileSet {
    fn effects(&self, build: &Context) -> Effects {
        self.set.files.effects(build)
    }
}

impl HasEffects for TarFileSet {
    fn effects(&self, build: &Context) -> Effects {
        self.set.files.effects(build)
    }
}
