//! How this system writes lines, names and lists of names, and where it keeps things.

use std::borrow::Cow;
use std::env;
use std::ffi::OsString;
use std::path::PathBuf;

/// What ends a line.
pub const LINE_SEPARATOR: &str = if cfg!(windows) { "\r\n" } else { "\n" };

/// What stands between the entries of a path.
pub const PATH_SEPARATOR: &str = if cfg!(windows) { ";" } else { ":" };

/// The precision, in milliseconds, that Ant expects of the times of files.
pub const TIME_GRANULARITY: i64 = if cfg!(windows) { 1 } else { 1000 };

/// Whether this is a system of drive letters and of text files that may end in Ctrl-Z.
pub const IS_DOS_LIKE: bool = cfg!(windows);

/// Whether files have Unix permissions, and commands a Unix shell.
pub const IS_POSIX: bool = cfg!(unix);

/// Whether a file is usually found under its name in any letter case.
pub const NAMES_IGNORE_CASE: bool = cfg!(any(windows, target_os = "macos"));

/// `name` with this system's separator in place of each `/`.
pub fn native_separators(name: &str) -> Cow<'_, str> {
    if IS_DOS_LIKE && name.contains('/') { name.replace('/', "\\").into() } else { name.into() }
}

/// `name` with `/` in place of this system's separator.
pub fn slashes(name: String) -> String {
    if IS_DOS_LIKE { name.replace('\\', "/") } else { name }
}

/// `text` with this system's line separator in place of each `\n`.
pub fn native_lines(text: &str) -> Cow<'_, str> {
    if IS_DOS_LIKE { text.replace("\r\n", "\n").replace('\n', "\r\n").into() } else { text.into() }
}

/// The words of a variable such as `ANT_OPTS`, as Ant's start script for this system passes them.
pub fn split_words(text: &str) -> Vec<String> {
    #[cfg(windows)]
    return crate::quoting::split(text);
    #[cfg(not(windows))]
    shlex::split(text).unwrap_or_else(|| text.split_whitespace().map(str::to_owned).collect())
}

/// The file name that is stored as these bytes.
pub fn name_from_bytes(bytes: Vec<u8>) -> OsString {
    #[cfg(unix)]
    return std::os::unix::ffi::OsStringExt::from_vec(bytes);
    #[cfg(not(unix))]
    String::from_utf8_lossy(&bytes).into_owned().into()
}

/// Splits a path at each `;` and at each `:` that does not belong to a drive letter.
pub fn split_path(path: &str) -> impl Iterator<Item = &str> {
    path.split(';').flat_map(|part| split_at_colons(part, IS_DOS_LIKE))
}

fn split_at_colons(text: &str, has_drives: bool) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest.take()?;
        let name = text.trim_ascii_start();
        let drive = match name.as_bytes() {
            [letter, b':', b'/' | b'\\', ..] if has_drives && letter.is_ascii_alphabetic() => 2,
            _ => 0,
        };
        rest = name[drive..].split_once(':').map(|(_, after)| after);
        Some(&text[..text.len() - rest.map_or(0, |rest| rest.len() + 1)])
    })
}

/// Where Java puts temporary files. On Linux it does not look at `TMPDIR`.
pub fn java_temp_dir() -> PathBuf {
    if cfg!(target_os = "linux") { "/tmp".into() } else { env::temp_dir() }
}

/// The folder for this user's caches.
pub fn cache_dir() -> Option<PathBuf> {
    variable("XDG_CACHE_HOME").or_else(|| match env::consts::OS {
        "windows" => variable("LOCALAPPDATA"),
        "macos" => Some(env::home_dir()?.join("Library/Caches")),
        _ => Some(env::home_dir()?.join(".cache")),
    })
}

/// Where rant keeps things between builds. It may be neither there nor writable.
pub fn rant_cache_dir() -> Option<PathBuf> {
    let chosen = variable("RANT_CACHE_DIR").map(|it| std::path::absolute(&it).unwrap_or(it));
    chosen.or_else(|| Some(cache_dir()?.join("rant")))
}

fn variable(name: &str) -> Option<PathBuf> {
    env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_drive_keeps_its_colon_only_where_there_are_drives() {
        let split = |has_drives| split_at_colons(r"a:b:C:\x: d:/y", has_drives).collect::<Vec<_>>();
        assert_eq!(split(true), ["a", "b", r"C:\x", " d:/y"]);
        assert_eq!(split(false), ["a", "b", "C", r"\x", " d", "/y"]);
    }
}
