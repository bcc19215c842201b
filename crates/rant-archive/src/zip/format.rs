//! The constants and small records that reading and writing share.

use std::io;

use crate::error::damaged;

pub(super) const LOCAL_HEADER: &[u8] = b"PK\x03\x04";
pub(super) const CENTRAL_HEADER: &[u8] = b"PK\x01\x02";
pub(super) const END: &[u8] = b"PK\x05\x06";
pub(super) const END_64: &[u8] = b"PK\x06\x06";
pub(super) const END_64_LOCATOR: &[u8] = b"PK\x06\x07";

pub(super) const ZIP64_FIELD: u16 = 0x0001;
pub(super) const NTFS_FIELD: u16 = 0x000A;
pub(super) const TIMESTAMP_FIELD: u16 = 0x5455;
pub(super) const UNICODE_PATH_FIELD: u16 = 0x7075;

pub(super) const ENCRYPTED_FLAG: u16 = 1;
pub(super) const UTF8_FLAG: u16 = 1 << 11;

pub(super) const STORED: u16 = 0;
pub(super) const DEFLATED: u16 = 8;

pub(super) const END_LENGTH: usize = 22;
pub(super) const END_64_LENGTH: usize = 56;
pub(super) const LOCATOR_LENGTH: usize = 20;

pub(super) const DOS: u8 = 0;
pub(super) const UNIX: u8 = 3;

/// A size or offset whose real value is in a Zip64 record.
pub(super) const IN_ZIP64: u64 = u32::MAX as u64;

/// How an entry's data is compressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Not at all.
    Stored,
    /// With Deflate.
    Deflated,
    /// In a way that can be listed but not read.
    Other(u16),
}

impl From<u16> for Method {
    fn from(code: u16) -> Self {
        match code {
            STORED => Self::Stored,
            DEFLATED => Self::Deflated,
            other => Self::Other(other),
        }
    }
}

/// Reads little-endian fields from the front of a record.
pub(super) struct Fields<'a>(pub(super) &'a [u8]);

impl<'a> Fields<'a> {
    pub(super) fn bytes(&mut self, count: usize) -> io::Result<&'a [u8]> {
        self.0.split_off(..count).ok_or_else(|| damaged("a record is cut short"))
    }

    fn array<const N: usize>(&mut self) -> io::Result<[u8; N]> {
        self.bytes(N)?.try_into().map_err(io::Error::other)
    }

    pub(super) fn u16(&mut self) -> io::Result<u16> {
        self.array().map(u16::from_le_bytes)
    }

    pub(super) fn u32(&mut self) -> io::Result<u32> {
        self.array().map(u32::from_le_bytes)
    }

    pub(super) fn u64(&mut self) -> io::Result<u64> {
        self.array().map(u64::from_le_bytes)
    }
}

/// The id and data of each extra field. Some tools pad the block, so a short tail is no error.
pub(super) fn extra_fields(block: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    let mut fields = Fields(block);
    std::iter::from_fn(move || {
        let (id, length) = (fields.u16().ok()?, fields.u16().ok()?);
        Some((id, fields.bytes(length.into()).ok()?))
    })
}

pub(super) fn extra_field(block: &[u8], id: u16) -> Option<&[u8]> {
    extra_fields(block).find(|field| field.0 == id).map(|(_, data)| data)
}
