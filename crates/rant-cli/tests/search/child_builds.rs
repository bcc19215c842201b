//! Generates builds.

use crate::Extent;
use crate::beside_ant::Build;

pub(crate) fn builds(_extent: Extent) -> Vec<Build> {
    let mut build = Build::new("child_builds/empty".to_owned());
    build.add_file("build.xml", "<project/>");
    vec![build]
}
