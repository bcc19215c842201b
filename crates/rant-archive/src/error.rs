//! What can be wrong with an archive.

use std::io::{self, ErrorKind};

/// A fault of an archive, as opposed to one of the stream that holds it.
///
/// Many show only while content is read, so all travel inside an [`io::Error`], from which
/// [`io::Error::downcast`] takes them.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The bytes break the rules of the format.
    #[error("{0}")]
    Damaged(&'static str),
    /// The input ends within an entry.
    #[error("unexpected EOF with {missing} bytes unread")]
    CutShort {
        /// How much more was promised.
        missing: u64,
    },
    /// An entry is stored in a way that cannot be read here.
    #[error("unsupported feature {feature} used in entry {entry}")]
    Unsupported {
        /// What it uses.
        feature: &'static str,
        /// Its name.
        entry: String,
    },
    /// The content of the named entry is not of the size that was given for it.
    #[error("{0} changed while it was read")]
    Changed(String),
    /// The named entry, or the archive, needs Zip64, which is not allowed.
    #[error("{0}'s size exceeds the limit of 4GByte.")]
    TooLarge(String),
    /// The number of entries needs Zip64, which is not allowed.
    #[error("archive contains more than 65535 entries.")]
    TooManyEntries,
    /// The named part of a zip file does not fit its field.
    #[error("a zip file's {0} is limited to 65535 bytes")]
    TooLong(&'static str),
}

impl From<Error> for io::Error {
    fn from(error: Error) -> Self {
        let kind = match error {
            Error::Damaged(_) => ErrorKind::InvalidData,
            Error::CutShort { .. } => ErrorKind::UnexpectedEof,
            Error::Unsupported { .. } => ErrorKind::Unsupported,
            Error::TooLarge(_) | Error::TooManyEntries => ErrorKind::FileTooLarge,
            Error::Changed(_) | Error::TooLong(_) => ErrorKind::Other,
        };
        Self::new(kind, error)
    }
}

pub(crate) fn damaged(why: &'static str) -> io::Error {
    Error::Damaged(why).into()
}
