//! Reads the headers of a tar stream.
//!
//! The tar crate's own reader stops at a volume label, and knows only one kind of sparse file.

use std::io::{self, Read};
use std::ops::Range;
use std::time::UNIX_EPOCH;

use tar::{EntryType, Header, PaxExtensions};

use super::sparse::{self, Runs};
use super::{BLOCK, Owner, TarEntry};
use crate::error::damaged;
use crate::exact::Exact;
use crate::{NameCodec, time};

const CHECKSUM_FIELD: Range<usize> = 148..156;
/// Long names and pax records are held in memory.
const LONGEST_EXTENSION: u64 = 16 << 20;

/// An entry, and how the data after its headers makes its content.
pub(super) struct Found {
    pub(super) entry: TarEntry,
    /// The length of that data, without its padding.
    pub(super) stored: u64,
    pub(super) runs: Runs,
}

/// Reads up to the data of the next entry. `None` is the end of the archive.
pub(super) fn next(input: &mut impl Read, names: &dyn NameCodec) -> io::Result<Option<Found>> {
    let (mut long_name, mut pax) = (None, Vec::new());
    while let Some(header) = read_header(input)? {
        let stored = size(&header.as_old().size)?;
        match header.entry_type() {
            EntryType::GNULongName => long_name = Some(read_extension(input, stored)?),
            EntryType::GNULongLink => drop(read_extension(input, stored)?),
            EntryType::XHeader => pax = read_extension(input, stored)?,
            _ => {
                let name = long_name.unwrap_or_else(|| header.path_bytes().into_owned());
                let mut entry = describe(&header, &name, stored, names);
                let records = PaxExtensions::new(&pax).map_while(Result::ok);
                let records: Vec<_> =
                    records.map(|it| (it.key_bytes(), it.value_bytes())).collect();
                apply_pax(&records, &mut entry, names.utf8());
                if header.entry_type().is_dir() && !entry.is_dir() {
                    entry.name.push('/');
                }
                return sparse::complete(entry, &header, &records, input).map(Some);
            }
        }
    }
    if long_name.is_some() || !pax.is_empty() { Err(bad_header()) } else { Ok(None) }
}

fn read_header(input: &mut impl Read) -> io::Result<Option<Header>> {
    let mut header = Header::new_old();
    let length = io::copy(&mut input.take(BLOCK), &mut &mut header.as_mut_bytes()[..])?;
    let bytes = header.as_bytes();
    if bytes[..length as usize].iter().all(|&byte| byte == 0) {
        return Ok(None);
    }
    let counted =
        |(at, &byte): (usize, &u8)| if CHECKSUM_FIELD.contains(&at) { b' ' } else { byte };
    let sum: i64 = bytes.iter().enumerate().map(counted).map(i64::from).sum();
    if length < BLOCK || number(&bytes[CHECKSUM_FIELD]) != Some(sum) {
        return Err(bad_header());
    }
    Ok(Some(header))
}

fn read_extension(input: &mut impl Read, length: u64) -> io::Result<Vec<u8>> {
    if length > LONGEST_EXTENSION {
        return Err(bad_header());
    }
    let mut data = Vec::new();
    Exact::new(input, length.next_multiple_of(BLOCK)).read_to_end(&mut data)?;
    data.truncate(length as usize);
    Ok(data)
}

fn describe(header: &Header, name: &[u8], size: u64, names: &dyn NameCodec) -> TarEntry {
    let text = |bytes: Option<&[u8]>| names.decode(before_zero(bytes.unwrap_or_default()));
    let millis = number(&header.as_old().mtime).map(|seconds| seconds.saturating_mul(1000));
    TarEntry {
        name: text(Some(name)),
        size,
        modified: millis.and_then(time::from_millis).unwrap_or(UNIX_EPOCH),
        mode: header.mode().unwrap_or(0),
        owner: Owner {
            user: text(header.username_bytes()),
            group: text(header.groupname_bytes()),
            uid: header.uid().unwrap_or(0),
            gid: header.gid().unwrap_or(0),
        },
        is_link: header.entry_type().is_symlink() || header.entry_type().is_hard_link(),
    }
}

fn apply_pax(records: &[(&[u8], &[u8])], entry: &mut TarEntry, utf8: &dyn NameCodec) {
    let mut sparse_name = None;
    for &(key, value) in records {
        let value = utf8.decode(value);
        match key {
            b"path" => entry.name = value,
            b"GNU.sparse.name" => sparse_name = Some(value),
            b"size" => entry.size = value.parse::<i64>().map_or(entry.size, i64::unsigned_abs),
            b"uname" => entry.owner.user = value,
            b"gname" => entry.owner.group = value,
            b"uid" => entry.owner.uid = value.parse().unwrap_or(entry.owner.uid),
            b"gid" => entry.owner.gid = value.parse().unwrap_or(entry.owner.gid),
            b"mtime" => {
                let millis = value.parse().ok().map(|seconds: f64| (seconds * 1000.0) as i64);
                entry.modified = millis.and_then(time::from_millis).unwrap_or(entry.modified);
            }
            _ => {}
        }
    }
    if let Some(name) = sparse_name {
        entry.name = name;
    }
}

/// A field in octal, where a blank is 0, or in two's complement behind a set high bit.
fn number(field: &[u8]) -> Option<i64> {
    match field {
        [first @ 0x80..=0xFF, rest @ ..] => {
            let top = i64::from((first << 1).cast_signed() >> 1);
            rest.iter().try_fold(top, |value, &it| value.checked_mul(256)?.checked_add(it.into()))
        }
        _ => match str::from_utf8(before_zero(field)).ok()?.trim() {
            "" => Some(0),
            digits => i64::from_str_radix(digits, 8).ok(),
        },
    }
}

fn size(field: &[u8]) -> io::Result<u64> {
    number(field).and_then(|it| it.try_into().ok()).ok_or_else(bad_header)
}

fn before_zero(bytes: &[u8]) -> &[u8] {
    bytes.split(|&byte| byte == 0).next().unwrap_or(bytes)
}

fn bad_header() -> io::Error {
    damaged("Error detected parsing the header")
}
