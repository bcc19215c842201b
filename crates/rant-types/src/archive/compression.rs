//! The `compression` attribute.

use std::io::{self, Write};

use rant_archive::Encoder;
use rant_engine::Choice;

use crate::resource::Reader;

/// How a stream is compressed.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    /// Not at all.
    None,
    /// With gzip.
    Gzip,
    /// With bzip2.
    Bzip2,
    /// With xz.
    Xz,
}

impl Compression {
    /// The content of `compressed`, which may be several streams in a row.
    pub fn decoder(self, compressed: Reader) -> io::Result<Reader> {
        self.format().decoder(compressed)
    }

    /// Starts a compressed stream in `out`.
    pub fn encoder<W: Write>(self, out: W) -> io::Result<Encoder<W>> {
        self.format().encoder(out)
    }

    fn format(self) -> rant_archive::Compression {
        match self {
            Self::None => rant_archive::Compression::None,
            Self::Gzip => rant_archive::Compression::Gzip,
            Self::Bzip2 => rant_archive::Compression::Bzip2,
            Self::Xz => rant_archive::Compression::Xz,
        }
    }
}
