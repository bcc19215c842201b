//! `<setpermissions>`: sets permissions without the help of a command.

use std::path::Path;

use rant_engine::{Choice, Context, Effects, Element, Error, Result, Task, bail};
use rant_platform::conventions::IS_POSIX;
use rant_types::collections::{Collection, all_resources};
use rant_types::resource::Resource;

use crate::wording::{java_exception, reason};

/// From the lowest bit of a mode to the highest.
const PERMISSIONS: [&str; 9] = [
    "OTHERS_EXECUTE",
    "OTHERS_WRITE",
    "OTHERS_READ",
    "GROUP_EXECUTE",
    "GROUP_WRITE",
    "GROUP_READ",
    "OWNER_EXECUTE",
    "OWNER_WRITE",
    "OWNER_READ",
];

/// Gives files and directories exactly the permissions that are named.
#[derive(Element)]
pub(super) struct SetPermissions {
    /// Permissions as an octal number, such as `755`.
    mode: Option<String>,
    /// Permissions by name, such as `OWNER_READ,GROUP_EXECUTE`.
    permissions: Option<String>,
    /// What to do on a system without Unix permissions: fail, log an error, or set only whether
    /// the file is read-only.
    #[element(default = "fail")]
    non_posix_mode: Fallback,
    /// Whether a failure stops the build.
    #[element(default = "true")]
    fail_on_error: bool,
    /// Whether a symbolic link stands for what it points to. Otherwise a link is a failure, as it
    /// has no permissions of its own.
    #[element(default = "true")]
    act_on_link_targets: bool,
    /// The files and directories. Other resources are passed over.
    #[element(nested)]
    collections: Vec<Collection>,
}

#[derive(Choice)]
enum Fallback {
    Fail,
    Pass,
    #[element(name = "tryDosOrFail")]
    TryDosOrFail,
    #[element(name = "tryDosOrPass")]
    TryDosOrPass,
}

impl Task for SetPermissions {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().rewrites_inputs()
    }

    fn run(&self, build: &Context) -> Result<()> {
        let mode = self.mode()?;
        if self.collections.is_empty() {
            bail!("At least one resource-collection is required");
        }
        let is_lenient =
            !IS_POSIX && matches!(self.non_posix_mode, Fallback::Pass | Fallback::TryDosOrPass);
        for file in all_resources(&self.collections, build)?.iter().filter_map(Resource::file) {
            match self.set(file, mode, build) {
                Err(error) if self.fail_on_error && !is_lenient => return Err(error),
                Err(error) => build.error(format_args!("Warning: {}", error.message())),
                Ok(()) => {}
            }
        }
        Ok(())
    }
}

impl SetPermissions {
    fn set(&self, file: &Path, mode: u32, build: &Context) -> Result<()> {
        let failure = |why: &str| {
            Error::new(format_args!(
                "Failed to set permissions on '{}' due to {why}",
                file.display()
            ))
        };
        if !IS_POSIX && matches!(self.non_posix_mode, Fallback::Fail | Fallback::Pass) {
            return Err(failure("a file system without POSIX permissions"));
        }
        if !self.act_on_link_targets && file.is_symlink() {
            return Err(failure(&format!(
                "{}: Too many levels of symbolic links or unable to access attributes of symbolic \
                 link",
                file.display()
            )));
        }
        build
            .files()
            .set_mode(file, mode)
            .map_err(|cause| failure(&java_exception(&cause, file).1).with_help(reason(&cause)))
    }

    fn mode(&self) -> Result<u32> {
        let octal = self.mode.as_deref().unwrap_or("0");
        let mut mode = u32::from_str_radix(octal, 8).map_err(|_| {
            Error::new(format_args!(
                "java.lang.NumberFormatException: For input string: \"{octal}\" under radix 8"
            ))
            .with_help("`mode` takes an octal number, such as 755".to_owned())
        })?;
        let names = self.permissions.iter().flat_map(|it| it.split(',')).map(str::trim);
        for name in names.filter(|name| !name.is_empty()) {
            let bit = PERMISSIONS.iter().position(|&known| known == name).ok_or_else(|| {
                Error::new(format_args!(
                    "java.lang.IllegalArgumentException: No enum constant \
                     java.nio.file.attribute.PosixFilePermission.{name}"
                ))
                .with_help(format!("the permissions are: {}", PERMISSIONS.join(", ")))
            })?;
            mode |= 1 << bit;
        }
        Ok(mode & 0o777)
    }
}
