//! Lets the jars of an Ant that installs a security manager work on a Java that has none.

use std::path::PathBuf;

use rant_engine::{Context, Result};
use rant_jvm::{AntHome, Jdk, Sources};

const FIRST_WITHOUT_SECURITY_MANAGER: u32 = 24;

const STAND_IN: Sources = Sources {
    name: "permissions",
    files: &[("Permissions.java", include_str!("../../java/stand-in/Permissions.java"))],
};

/// The jar that must come before those of `ant` on the class path, if one must.
pub(super) fn stand_in(ant: &AntHome, build: &Context) -> Result<Option<PathBuf>> {
    let is_needed = Jdk::of(build)?.version() >= FIRST_WITHOUT_SECURITY_MANAGER
        && ant.installs_security_manager();
    is_needed.then(|| STAND_IN.compile(&[ant.core_lib()], build)).transpose()
}
