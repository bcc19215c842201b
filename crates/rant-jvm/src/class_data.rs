//! What all class-data archives share.

use std::path::Path;

use rant_engine::paths;

use crate::Jdk;

/// The first Java that can archive an application's classes as it exits.
const FIRST_WITH_ARCHIVES: u32 = 13;

impl Jdk {
    /// Whether it can archive an application's classes, on top of an archive of its own.
    pub(crate) fn can_archive_classes(&self) -> bool {
        self.version() >= FIRST_WITH_ARCHIVES
            && self.home().join("lib/server/classes.jsa").is_file()
    }
}

/// The options that name an archive by `flag`, and keep the JVM quiet if it does not fit.
pub(crate) fn archive_options(flag: &str, archive: &Path) -> Vec<String> {
    vec![format!("-XX:{flag}={}", paths::to_text(archive)), "-Xlog:cds*=off".to_owned()]
}
