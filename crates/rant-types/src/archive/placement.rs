//! The names, permissions and owners that files get in an archive.

use rant_engine::{AttributeValue, Element, Error, FromAttribute, Result, ValueKind, bail};

use super::tar::{Owner, TarMember};
use crate::resource::Resource;

/// Unix permissions, written in octal.
#[derive(Clone, Copy, Debug)]
pub struct Mode(u32);

impl Mode {
    /// The type and permissions of a directory for which none are given.
    pub const DIRECTORY: u32 = 0o040_755;
    /// The type and permissions of a file for which none are given.
    pub const FILE: u32 = 0o100_644;
    const TYPE_BITS: u32 = 0o170_000;
}

impl FromAttribute for Mode {
    const KIND: ValueKind = ValueKind::Other("octal mode");

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        let text = value.text();
        u16::from_str_radix(text, 8).map(|mode| Self(mode.into())).map_err(|_| {
            let problem = "java.lang.NumberFormatException: For input string";
            Error::new(format_args!("{problem}: \"{text}\" under radix 8"))
                .with_help("a mode is written in octal, such as 755".to_owned())
        })
    }
}

/// Where files go in an archive, and with which permissions.
#[derive(Element, Clone, Debug, Default)]
#[element(validate = Self::validate)]
pub struct Placement {
    /// The directory in the archive that the files go into.
    pub(super) prefix: Option<String>,
    /// The whole name in the archive of the only file.
    fullpath: Option<String>,
    /// The permissions of the files: 644 if absent, or those that they have in `src`.
    #[element(alias = "mode")]
    file_mode: Option<Mode>,
    /// The permissions of the directories: 755 if absent, or those that they have in `src`.
    dir_mode: Option<Mode>,
}

impl Placement {
    /// The place of a single file.
    pub(super) fn at(fullpath: &str) -> Self {
        Self { fullpath: Some(fullpath.to_owned()), ..Self::default() }
    }

    pub(super) fn validate(&self) -> Result<()> {
        if !self.prefix().is_empty() && self.fullpath().is_some() {
            bail!("Cannot set both fullpath and prefix attributes");
        }
        Ok(())
    }

    /// The prefix as it is written, which may be empty.
    pub fn prefix(&self) -> &str {
        self.prefix.as_deref().unwrap_or_default()
    }

    /// Whether the buildfile gives the permissions of the files.
    pub fn has_file_mode(&self) -> bool {
        self.file_mode.is_some()
    }

    /// The whole name, unless it is empty.
    pub fn fullpath(&self) -> Option<&str> {
        self.fullpath.as_deref().filter(|name| !name.is_empty())
    }

    /// The name in the archive of what is called `name`. A directory's ends with `/`.
    pub fn name_for(&self, name: &str, is_dir: bool) -> String {
        let mut placed = match (self.fullpath(), self.prefix()) {
            (Some(fullpath), _) => fullpath.to_owned(),
            (None, prefix) if prefix.is_empty() || prefix.ends_with(['/', '\\']) => {
                [prefix, name].concat()
            }
            (None, prefix) => [prefix, "/", name].concat(),
        };
        if is_dir && !placed.ends_with('/') {
            placed.push('/');
        }
        placed
    }

    /// The type and permissions of an entry that had the mode `old` in another archive, if any.
    pub fn mode_for(&self, old: Option<u32>, is_dir: bool) -> u32 {
        let (given, default) =
            if is_dir { (self.dir_mode, Mode::DIRECTORY) } else { (self.file_mode, Mode::FILE) };
        match (given.map(|mode| mode.0), old) {
            (None, Some(0)) => 0,
            (given, old) => given.or(old).map_or(default, |it| it | (default & Mode::TYPE_BITS)),
        }
    }
}

/// What only a tar file can record.
#[derive(Element, Clone, Debug, Default)]
pub struct TarSettings {
    /// The name of the user who owns the entries.
    username: Option<String>,
    /// The name of the group that owns the entries.
    group: Option<String>,
    /// The number of the user who owns the entries.
    uid: Option<u32>,
    /// The number of the group that owns the entries.
    gid: Option<u32>,
    /// Whether a name may start with `/`.
    pub preserve_leading_slashes: bool,
}

impl TarSettings {
    /// The owner of `resource`: as given, or else as in the tar file that it comes from.
    pub fn owner_of(&self, resource: &Resource) -> Owner {
        let old = resource.content::<TarMember>().map(|member| member.entry().owner.clone());
        let old = old.unwrap_or_default();
        Owner {
            user: self.username.clone().unwrap_or(old.user),
            group: self.group.clone().unwrap_or(old.group),
            uid: self.uid.map_or(old.uid, u64::from),
            gid: self.gid.map_or(old.gid, u64::from),
        }
    }
}
