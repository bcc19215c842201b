//! Finding JUnit among the user's jars.

use std::path::PathBuf;

use rant_engine::{Context, paths};

/// An entry of `rant_jvm::Sources` for a class of the package `rant.junit`.
macro_rules! source {
    ($class:literal) => {{
        let text = include_str!(concat!("../../java/rant/junit/", $class, ".java"));
        (concat!("rant/junit/", $class, ".java"), text)
    }};
}
pub(crate) use source;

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
