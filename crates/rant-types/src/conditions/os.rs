//! Tests of the operating system.

use rant_engine::{Context, Element, Result, bail};
use rant_platform::conventions::java_temp_dir;

use super::Condition;
use crate::scratch;

/// True on a matching operating system.
#[derive(Element)]
pub(super) struct Os {
    /// `unix`, `mac`, `windows`, `winnt`, `win9x`, `dos`, `os/2`, `netware`, `tandem`, `z/os`,
    /// `os/400` or `openvms`.
    family: Option<String>,
    /// What `os.name` must be, in any letter case.
    name: Option<String>,
    /// What `os.arch` must be.
    arch: Option<String>,
    /// What `os.version` must be.
    version: Option<String>,
}

impl Condition for Os {
    fn holds(&self, build: &Context) -> Result<bool> {
        let tests =
            [(&self.name, "os.name"), (&self.arch, "os.arch"), (&self.version, "os.version")];
        let mut holds = self.family.as_deref().map(is_family).transpose()?;
        for (wanted, property) in tests {
            if let Some(wanted) = wanted {
                let actual = build.globals().system_value(property)?.unwrap_or_default();
                holds = Some(holds.unwrap_or(true) && actual.eq_ignore_ascii_case(wanted));
            }
        }
        Ok(holds.unwrap_or(false))
    }
}

/// True if this user can make a symbolic link in the temporary directory.
#[derive(Element)]
pub(super) struct CanCreateSymlink {}

impl Condition for CanCreateSymlink {
    fn holds(&self, build: &Context) -> Result<bool> {
        let temporary = build.globals().system_value("java.io.tmpdir")?;
        let temporary = temporary.map_or_else(java_temp_dir, |dir| (*dir).into());
        let folder = scratch::directory_in(&temporary, build);
        Ok(folder.is_ok_and(|it| build.files().symlink(it.path(), &it.path().join("link")).is_ok()))
    }
}

/// Whether this system belongs to one of Ant's families of operating systems.
pub fn is_family(family: &str) -> Result<bool> {
    let family = family.to_lowercase();
    let Some(belongs) = rant_platform::machine::is_family(&family) else {
        bail!("Don't know how to detect os family \"{family}\"");
    };
    Ok(belongs)
}
