//! Reads a tar stream from front to back.

use std::io::{self, Read};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use tar::{Archive, Entries, Entry};

use super::{Owner, TarEntry};
use crate::archive::NameEncoding;
use crate::archive::exact::Exact;

/// Calls `visit` with each entry and its content.
pub fn read_each(
    input: impl Read,
    encoding: NameEncoding,
    mut visit: impl FnMut(&TarEntry, &mut dyn Read) -> io::Result<()>,
) -> io::Result<()> {
    for found in described(Archive::new(input).entries()?, encoding) {
        let (entry, content) = found?;
        visit(&entry, &mut Exact::new(content, entry.size))?;
    }
    Ok(())
}

pub(super) fn described<'a, R: Read>(
    entries: Entries<'a, R>,
    encoding: NameEncoding,
) -> impl Iterator<Item = io::Result<(TarEntry, Entry<'a, R>)>> {
    let is_comment = |it: &Entry<'_, R>| it.header().entry_type().is_pax_global_extensions();
    entries.filter(move |found| !found.as_ref().is_ok_and(is_comment)).map(move |found| {
        let mut found = found.map_err(bad_header)?;
        Ok((describe(&mut found, encoding)?, found))
    })
}

/// The tar crate quotes the header in its errors, which is noise when the file is no tar file.
fn bad_header(error: io::Error) -> io::Error {
    match error.kind() {
        io::ErrorKind::Other => io::Error::other("Error detected parsing the header"),
        _ => error,
    }
}

fn describe<R: Read>(found: &mut Entry<'_, R>, encoding: NameEncoding) -> io::Result<TarEntry> {
    let header = found.header();
    let text = |bytes: Option<&[u8]>| encoding.decode(bytes.unwrap_or_default());
    let kind = header.entry_type();
    let mut entry = TarEntry {
        name: encoding.decode(&found.path_bytes()),
        size: found.size(),
        modified: after_epoch(header.mtime().unwrap_or(0).saturating_mul(1000)),
        mode: header.mode().unwrap_or(0),
        owner: Owner {
            user: text(header.username_bytes()),
            group: text(header.groupname_bytes()),
            uid: header.uid().unwrap_or(0),
            gid: header.gid().unwrap_or(0),
        },
        is_link: kind.is_symlink() || kind.is_hard_link(),
    };
    for extension in found.pax_extensions()?.into_iter().flatten().flatten() {
        let value = NameEncoding::UTF_8.decode(extension.value_bytes());
        match extension.key_bytes() {
            b"path" => entry.name = value,
            b"uname" => entry.owner.user = value,
            b"gname" => entry.owner.group = value,
            b"mtime" => entry.modified = value.parse().map_or(entry.modified, from_seconds),
            _ => {}
        }
    }
    if kind.is_dir() && !entry.is_dir() {
        entry.name.push('/');
    }
    Ok(entry)
}

fn from_seconds(seconds: f64) -> SystemTime {
    after_epoch((seconds * 1000.0) as u64)
}

fn after_epoch(millis: u64) -> SystemTime {
    UNIX_EPOCH.checked_add(Duration::from_millis(millis)).unwrap_or(UNIX_EPOCH)
}
