//! The user's cache folder. All that is in it can be made again.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::environment::variable;

/// Where rant keeps things between builds. It may be neither there nor writable.
pub(crate) fn root() -> Option<PathBuf> {
    let home = || {
        let caches = if cfg!(target_os = "macos") { "Library/Caches" } else { ".cache" };
        Some(std::env::home_dir()?.join(caches))
    };
    let caches = || variable("XDG_CACHE_HOME").or_else(|| variable("LOCALAPPDATA"));
    let standard = || Some(caches().map(PathBuf::from).or_else(home)?.join("rant"));
    variable("RANT_CACHE_DIR").map(crate::environment::absolute).or_else(standard)
}

/// A short name for everything that a cached file depends on.
pub(crate) fn key(inputs: impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    (env!("CARGO_PKG_VERSION"), inputs).hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}

/// Writes a file so that another build sees all of it or none.
pub(crate) fn store(file: &Path, content: &[u8]) -> io::Result<()> {
    let folder = file.parent().unwrap_or(file);
    fs::create_dir_all(folder)?;
    let mut draft = tempfile::NamedTempFile::new_in(folder)?;
    draft.write_all(content)?;
    draft.persist(file)?;
    Ok(())
}
