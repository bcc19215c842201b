//! File names as buildfiles write them.
//!
//! Buildfiles deal in text, but a file's name may be any bytes. [`to_text`] gives each byte that
//! is not UTF-8 a private-use character and [`from_text`] reverses that, so such a name survives
//! patterns, mappers and properties.

use std::borrow::Cow;
use std::ffi::OsStr;
use std::path::{Component, Path, PathBuf};

use rant_platform::conventions::{IS_DOS_LIKE, name_from_bytes, native_separators, slashes};

const ESCAPED_BYTES: u32 = 0x10_FE00;

/// A name as text, without loss.
pub fn to_text(name: &(impl AsRef<OsStr> + ?Sized)) -> Cow<'_, str> {
    let name = name.as_ref();
    name.to_str().map_or_else(|| bytes_to_text(name.as_encoded_bytes()).into(), Cow::Borrowed)
}

/// Like [`to_text`], for a name that was read from a file.
pub fn bytes_to_text(name: &[u8]) -> String {
    let mut text = String::with_capacity(name.len());
    for chunk in name.utf8_chunks() {
        text.push_str(chunk.valid());
        let escaped = chunk.invalid().iter().map(|&byte| ESCAPED_BYTES + u32::from(byte));
        text.extend(escaped.filter_map(char::from_u32));
    }
    text
}

/// The name that [`to_text`] turned into `text`.
pub fn from_text(text: &str) -> Cow<'_, Path> {
    let escaped_byte = |c: char| u8::try_from(u32::from(c).checked_sub(ESCAPED_BYTES)?).ok();
    if text.is_ascii() || !text.chars().any(|c| escaped_byte(c).is_some()) {
        return Cow::Borrowed(Path::new(text));
    }
    let mut bytes = Vec::with_capacity(text.len());
    for character in text.chars() {
        match escaped_byte(character) {
            Some(byte) => bytes.push(byte),
            None => bytes.extend(character.encode_utf8(&mut [0; 4]).bytes()),
        }
    }
    Cow::Owned(name_from_bytes(bytes).into())
}

/// The file that `name` means in `base`. Both `/` and `\` separate, on every system.
pub fn resolve(base: &Path, name: &str) -> PathBuf {
    let name = if name.contains('\\') { Cow::Owned(name.replace('\\', "/")) } else { name.into() };
    // `\name` lies on the drive of the working directory, and not on that of `base`.
    let lacks_drive = IS_DOS_LIKE && base.is_absolute() && name.starts_with('/');
    let path = join(if lacks_drive { Path::new("") } else { base }, &name);
    // `C:name` starts from the working directory of its drive.
    if IS_DOS_LIKE && base.is_absolute() && path.is_relative() {
        return normalize(&std::path::absolute(&path).unwrap_or(path));
    }
    normalize(&path)
}

/// The file in `base` that has this `name`, with `/` between its parts.
pub fn join(base: &Path, name: &str) -> PathBuf {
    base.join(from_text(&native_separators(name)))
}

/// Removes `.` and `..` without looking at the disk, as Ant does.
pub fn normalize(path: &Path) -> PathBuf {
    let mut normal = PathBuf::with_capacity(path.as_os_str().len());
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if normal.file_name().is_some() => drop(normal.pop()),
            other => normal.push(other),
        }
    }
    normal
}

/// The way from the directory `from` to `to`, with `/` between the parts. To another drive, it is
/// the whole of `to`.
pub fn relative(from: &Path, to: &Path) -> String {
    let folded = |part: &Component<'_>| to_text(part.as_os_str()).to_lowercase();
    let is_same = |(a, b): &(_, _)| a == b || IS_DOS_LIKE && folded(a) == folded(b);
    let shared = from.components().zip(to.components()).take_while(is_same).count();
    if IS_DOS_LIKE && shared == 0 && to.is_absolute() {
        return slashes(to_text(to).into_owned());
    }
    let up = from.components().skip(shared).map(|_| Cow::Borrowed(".."));
    let down = to.components().skip(shared).map(|part| to_text(part.as_os_str()));
    let way = up.chain(down).collect::<Vec<_>>().join("/");
    if way.is_empty() { ".".to_owned() } else { way }
}
