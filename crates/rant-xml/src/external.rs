//! Finds and reads the file that a `SYSTEM` identifier names.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use percent_encoding::percent_decode_str;

use crate::{Fault, MAX_ENTITY_TEXT};

/// The file that `system_id` names, where `declared_in` is the file that holds it, if that is not
/// the document in `directory`.
pub(crate) fn resolve(
    system_id: &str,
    declared_in: Option<&Path>,
    directory: &Path,
) -> Result<PathBuf, Fault> {
    let remote = || Fault::RemoteEntity(system_id.to_owned());
    let (base, path) = match system_id.split_once(':') {
        // Ant looks for `file:name` beside the buildfile, wherever it is declared.
        Some(("file", address)) => (directory, without_host(address).ok_or_else(remote)?),
        // One letter is a drive.
        Some((scheme, _)) if scheme.len() > 1 && !scheme.contains('/') => return Err(remote()),
        _ => (declared_in.and_then(Path::parent).unwrap_or(directory), system_id),
    };
    let path = percent_decode_str(path).decode_utf8_lossy().replace('\\', "/");
    Ok(base.join(path).components().collect())
}

/// The path in what follows `file:`, unless it is on another host.
fn without_host(address: &str) -> Option<&str> {
    let Some(rest) = address.strip_prefix("//") else { return Some(address) };
    if rest.starts_with("localhost/") {
        return rest.strip_prefix("localhost");
    }
    rest.starts_with(['/', '.']).then_some(rest)
}

/// A file's bytes. It may be a device without an end, so no more than the limit is read.
pub(crate) fn read(path: &Path) -> Result<Vec<u8>, Fault> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_ENTITY_TEXT as u64 + 1).read_to_end(&mut bytes))
        .map_err(|cause| Fault::Unreadable { path: path.to_owned(), cause })?;
    if bytes.len() > MAX_ENTITY_TEXT { Err(Fault::TooMuchEntityText) } else { Ok(bytes) }
}
