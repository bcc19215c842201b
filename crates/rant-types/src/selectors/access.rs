//! Selectors that look at a file's owner and mode. They select nothing but files on disk.

use std::fs::Metadata;

use rant_engine::{AttributeValue, Context, Element, Error, FromAttribute, Result, ValueKind};
use rant_platform::access::{self, Access, is_allowed};
use rant_platform::files::is_junction;

use super::ResourceSelector;
use crate::resource::Resource;

macro_rules! by_path {
    ($($(#[$doc:meta])* $name:ident: |$path:ident| $test:expr;)*) => {$(
        $(#[$doc])*
        #[derive(Element)]
        pub(super) struct $name {}

        impl ResourceSelector for $name {
            fn selects(&self, resource: &Resource, _: &Context) -> Result<bool> {
                Ok(resource.file().is_some_and(|$path| $test))
            }
        }
    )*};
}

by_path! {
    /// Selects files that may be read.
    Readable: |path| is_allowed(path, Access::Read);
    /// Selects files that may be written.
    Writable: |path| is_allowed(path, Access::Write);
    /// Selects files that may be run.
    Executable: |path| is_allowed(path, Access::Execute);
    /// Selects symbolic links.
    Symlink: |path| path.is_symlink();
    /// Selects junctions, which only Windows has.
    WindowsJunction: |path| is_junction(path);
}

/// Whose facts count when a file is a link.
#[derive(Element)]
struct Links {
    /// Whether to look at what a symbolic link points to, and not at the link itself.
    #[element(default = "true")]
    follow_symlinks: bool,
}

impl Links {
    fn read<T>(&self, resource: &Resource, fact: fn(&Metadata) -> Option<T>) -> Option<T> {
        if self.follow_symlinks {
            fact(resource.metadata()?)
        } else {
            fact(&resource.file()?.symlink_metadata().ok()?)
        }
    }
}

/// Selects the files of a user.
#[derive(Element)]
pub(super) struct OwnedBy {
    /// The user's name.
    #[element(missing = "the owner attribute is required")]
    owner: String,
    #[element(flatten)]
    links: Links,
}

impl ResourceSelector for OwnedBy {
    fn selects(&self, resource: &Resource, _: &Context) -> Result<bool> {
        Ok(self.links.read(resource, access::owner).as_ref() == Some(&self.owner))
    }
}

/// Selects the files of a group.
#[derive(Element)]
pub(super) struct PosixGroup {
    /// The group's name.
    #[element(missing = "the group attribute is required")]
    group: String,
    #[element(flatten)]
    links: Links,
}

impl ResourceSelector for PosixGroup {
    fn selects(&self, resource: &Resource, _: &Context) -> Result<bool> {
        Ok(self.links.read(resource, access::group).as_ref() == Some(&self.group))
    }
}

/// Selects files that have exactly these permissions.
#[derive(Element)]
pub(super) struct PosixPermissions {
    /// The permissions, as in `755` or `rwxr-xr-x`.
    #[element(missing = "the permissions attribute is required")]
    permissions: Permissions,
    #[element(flatten)]
    links: Links,
}

impl ResourceSelector for PosixPermissions {
    fn selects(&self, resource: &Resource, _: &Context) -> Result<bool> {
        Ok(self.links.read(resource, access::permissions) == Some(self.permissions.0))
    }
}

struct Permissions(u32);

impl FromAttribute for Permissions {
    const KIND: ValueKind = ValueKind::Other("permissions");

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        let text = value.text();
        let bits = match text.len() {
            3 => text.chars().try_fold(0, |bits, digit| Some(bits << 3 | digit.to_digit(8)?)),
            9 => text.chars().zip("rwx".chars().cycle()).try_fold(0, |bits, (given, letter)| {
                (given == letter || given == '-').then_some(bits << 1 | u32::from(given == letter))
            }),
            _ => None,
        };
        bits.map(Self).ok_or_else(|| {
            Error::new(format_args!("the permissions attribute {text} is invalid"))
                .with_help("write them like `755` or `rwxr-xr-x`".to_owned())
        })
    }
}
