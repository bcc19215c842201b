//! Finding JUnit among the user's jars.

use std::path::PathBuf;

use rant_engine::{Context, paths};
use rant_types::archive::ZipIndex;

/// An entry of `rant_jvm::Sources` for a class of the package `rant.junit`.
macro_rules! source {
    ($class:literal) => {{
        let text = include_str!(concat!("../../java/rant/junit/", $class, ".java"));
        (concat!("rant/junit/", $class, ".java"), text)
    }};
}
pub(crate) use source;

/// The first of `entries` that itself has `class`. The runners are compiled against such jars, since
/// Java 8's compiler misreads absolute paths in a manifest.
pub(crate) fn origin(class: &str, entries: &[PathBuf], build: &Context) -> Option<PathBuf> {
    let (file, build) = (class.replace('.', "/") + ".class", &build.without_statement());
    let is_in_jar = |jar| ZipIndex::of(jar, build).is_ok_and(|index| index.entry(&file).is_some());
    entries.iter().find(|entry| entry.join(&file).exists() || is_in_jar(entry)).cloned()
}

/// A module path, with the jars in each of its directories.
pub(crate) fn with_jars_inside(entries: Vec<PathBuf>, build: &Context) -> Vec<PathBuf> {
    let inside = entries.iter().flat_map(|it| build.files().read_dir(it)).flatten().flatten();
    let jars: Vec<_> =
        inside.map(|it| it.path()).filter(|it| it.extension() == Some("jar".as_ref())).collect();
    [entries, jars].concat()
}

/// Advice for a class path, with these `entries` as written, that lacks `what`.
pub(crate) fn where_junit_should_be(what: &str, entries: &[PathBuf]) -> String {
    let absent: Vec<_> = entries.iter().filter(|it| !it.exists()).map(paths::to_text).collect();
    match &absent[..] {
        [] => format!(
            "no jar on the class path has {what}: add one to <classpath>, or name it with -lib"
        ),
        _ => format!(
            "no jar on the class path has {what}, and these entries do not exist: {}",
            absent.join(", ")
        ),
    }
}
