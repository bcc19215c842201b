//! The formats that compress a single stream: gzip, bzip2 and xz.

use std::io::{self, BufRead, BufReader, Read, Write};

use bzip2::bufread::MultiBzDecoder;
use bzip2::write::BzEncoder;
use flate2::Crc;
use flate2::bufread::GzDecoder;
use lzma_rust2::{XzOptions, XzReader, XzWriter};

use crate::Reader;
use crate::deflate::Deflater;
use crate::error::damaged;

const BUFFER_SIZE: usize = 64 << 10;
const GZIP_MAGIC: &[u8] = b"\x1F\x8B";
/// Deflate, with no name, time or system.
const GZIP_HEADER: &[u8] = b"\x1F\x8B\x08\0\0\0\0\0\0\xFF";

/// How a stream is compressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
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
    pub fn decoder(self, mut compressed: Reader) -> io::Result<Reader> {
        let (magic, complaint) = match self {
            Self::None => (&[][..], ""),
            Self::Gzip => (GZIP_MAGIC, "Not in GZIP format"),
            Self::Bzip2 => (&b"BZ"[..], "Invalid bz2 file."),
            Self::Xz => (&b"\xFD7zXZ"[..], "Input is not in the XZ format"),
        };
        let mut start = Vec::new();
        compressed.by_ref().take(magic.len() as u64).read_to_end(&mut start)?;
        if start != magic {
            return Err(damaged(complaint));
        }
        let input = BufReader::with_capacity(BUFFER_SIZE, magic.chain(compressed));
        Ok(match self {
            Self::None => Box::new(input),
            Self::Gzip => Box::new(GzipMembers(Some(GzDecoder::new(input)))),
            Self::Bzip2 => Box::new(MultiBzDecoder::new(input)),
            Self::Xz => Box::new(XzReader::new(input, true)),
        })
    }

    /// Starts a compressed stream in `out`.
    pub fn encoder<W: Write>(self, mut out: W) -> io::Result<Encoder<W>> {
        Ok(Encoder(match self {
            Self::None => State::None(out),
            Self::Gzip => {
                out.write_all(GZIP_HEADER)?;
                State::Gzip(Deflater::new(out, None), Crc::new())
            }
            Self::Bzip2 => State::Bzip2(BzEncoder::new(out, bzip2::Compression::best())),
            Self::Xz => State::Xz(Box::new(XzWriter::new(out, XzOptions::with_preset(6))?)),
        }))
    }
}

/// A compressed stream that is being written.
pub struct Encoder<W: Write>(State<W>);

enum State<W: Write> {
    None(W),
    Gzip(Deflater<W>, Crc),
    Bzip2(BzEncoder<W>),
    Xz(Box<XzWriter<W>>),
}

impl<W: Write> Encoder<W> {
    /// Ends the stream, and returns what it was written to, flushed.
    pub fn finish(self) -> io::Result<W> {
        let mut out = match self.0 {
            State::None(out) => out,
            State::Gzip(deflater, crc) => {
                let mut out = deflater.finish()?;
                out.write_all([crc.sum(), crc.amount()].map(u32::to_le_bytes).as_flattened())?;
                out
            }
            State::Bzip2(encoder) => encoder.finish()?,
            State::Xz(encoder) => encoder.finish()?,
        };
        out.flush()?;
        Ok(out)
    }
}

impl<W: Write> Write for Encoder<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match &mut self.0 {
            State::None(out) => out.write(bytes),
            State::Gzip(out, crc) => out.write(bytes).inspect(|&taken| crc.update(&bytes[..taken])),
            State::Bzip2(out) => out.write(bytes),
            State::Xz(out) => out.write(bytes),
        }
    }

    /// Does nothing: half a stream is of no use, and flushing would make it longer.
    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Reads gzip members for as long as another follows. Like Java, it ignores trailing padding.
struct GzipMembers<R>(Option<GzDecoder<R>>);

impl<R: BufRead> Read for GzipMembers<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            let length = member.read(buffer)?;
            if length > 0 || buffer.is_empty() {
                return Ok(length);
            }
            let has_next = member.get_mut().fill_buf()?.first() == GZIP_MAGIC.first();
            self.0 = self.0.take().filter(|_| has_next).map(|it| GzDecoder::new(it.into_inner()));
        }
        Ok(0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn compress(format: Compression, content: &[u8]) -> Vec<u8> {
        let mut encoder = format.encoder(Vec::new()).unwrap();
        encoder.write_all(content).unwrap();
        encoder.finish().unwrap()
    }

    fn expand(format: Compression, compressed: Vec<u8>) -> io::Result<Vec<u8>> {
        let mut content = Vec::new();
        format.decoder(Box::new(io::Cursor::new(compressed)))?.read_to_end(&mut content)?;
        Ok(content)
    }

    #[test]
    fn streams_in_a_row_read_as_one() {
        for format in [Compression::Gzip, Compression::Bzip2, Compression::Xz] {
            let streams = [&b"one "[..], b"", b"two"].map(|content| compress(format, content));
            assert_eq!(expand(format, streams.concat()).unwrap(), b"one two");
        }
    }

    #[test]
    fn a_stream_that_is_cut_short_is_an_error() {
        for format in [Compression::Gzip, Compression::Bzip2, Compression::Xz] {
            let mut compressed = compress(format, b"some content");
            compressed.truncate(compressed.len() - 6);
            assert!(expand(format, compressed).is_err(), "{format:?}");
        }
    }

    #[test]
    fn gzip_joins_its_chunks_and_ignores_padding() {
        let content: Vec<_> = (0..150_000_u32).flat_map(|it| (it / 7).to_le_bytes()).collect();
        let padded = [compress(Compression::Gzip, &content), vec![0; 9]].concat();
        assert_eq!(expand(Compression::Gzip, padded).unwrap(), content);
    }
}
