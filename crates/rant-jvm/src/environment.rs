//! What the process's environment and account say.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// A variable that is set and not empty.
pub(crate) fn variable(name: &str) -> Option<OsString> {
    env::var_os(name).filter(|value| !value.is_empty())
}

/// A program's file name on this system.
pub(crate) fn program(name: &str) -> String {
    format!("{name}{}", env::consts::EXE_SUFFIX)
}

/// Every file of this name in a folder of `PATH`.
pub(crate) fn on_path(name: &str) -> impl Iterator<Item = PathBuf> {
    let folders: Vec<_> = env::split_paths(&variable("PATH").unwrap_or_default()).collect();
    folders.into_iter().map(move |folder| folder.join(name)).filter(|file| file.is_file())
}

/// The words of `ANT_OPTS`, split as a shell would.
pub fn ant_opts() -> Vec<String> {
    rant_platform::conventions::split_words(&env::var("ANT_OPTS").unwrap_or_default())
}

/// The path with the working directory before it, if it is relative.
pub(crate) fn absolute(path: impl AsRef<Path>) -> PathBuf {
    let path = path.as_ref();
    rant_engine::paths::normalize(&std::path::absolute(path).unwrap_or_else(|_| path.into()))
}
