//! The fingerprints of `<modified>`, written as Ant writes them so that both can share a cache.

use std::io::{BufRead, BufReader};

use rant_engine::{At, Choice, Context, Error, Result};

use crate::charset::Charset;
use crate::digest;
use crate::resource::Resource;

#[derive(Choice, Clone, Copy)]
pub(super) enum Algorithm {
    Digest,
    Checksum,
    HashValue,
    LastModified,
}

pub(super) enum Fingerprint {
    Digest(digest::Algorithm),
    Crc,
    Adler,
    HashCode,
    LastModified,
}

impl Fingerprint {
    /// `variant` names the digest or the checksum.
    pub(super) fn new(algorithm: Algorithm, variant: Option<&str>) -> Result<Self> {
        let unknown = |help: &str| {
            Error::new("Algorithm must be proper configured.").with_help(help.to_owned())
        };
        Ok(match (algorithm, variant.map(str::to_ascii_uppercase).as_deref()) {
            (Algorithm::Digest, name) => {
                let digest = digest::Algorithm::named(name.unwrap_or("MD5"));
                Self::Digest(digest.map_err(|cause| unknown(cause.message()))?)
            }
            (Algorithm::Checksum, None | Some("CRC")) => Self::Crc,
            (Algorithm::Checksum, Some("ADLER")) => Self::Adler,
            (Algorithm::Checksum, _) => return Err(unknown("the checksums are CRC and ADLER")),
            (Algorithm::HashValue, _) => Self::HashCode,
            (Algorithm::LastModified, _) => Self::LastModified,
        })
    }

    pub(super) fn of(&self, resource: &Resource, build: &Context) -> Result<String> {
        let (bytes, name) = (resource.open(build)?, resource.name());
        let each_block = |bytes, take: &mut dyn FnMut(&[u8])| {
            let mut bytes = BufReader::new(bytes);
            while let block @ [_, ..] = bytes.fill_buf().at(name)? {
                take(block);
                let length = block.len();
                bytes.consume(length);
            }
            Ok::<_, Error>(())
        };
        Ok(match self {
            Self::Digest(algorithm) => digest::hex(&algorithm.0.digest(bytes).at(name)?),
            Self::Crc => rant_fs::digest::crc32(bytes).at(name)?.to_string(),
            Self::Adler => {
                let mut adler = libdeflater::Adler32::new();
                each_block(bytes, &mut |block| adler.update(block))?;
                adler.sum().to_string()
            }
            Self::HashCode => {
                let mut hash = None;
                for piece in Charset::default().decoding(bytes) {
                    let step =
                        |hash: i32, unit: u16| hash.wrapping_mul(31).wrapping_add(unit.into());
                    hash = Some(piece.at(name)?.encode_utf16().fold(hash.unwrap_or(0), step));
                }
                hash.map_or_else(|| "null".to_owned(), |hash| hash.to_string())
            }
            Self::LastModified => resource.modified_millis().to_string(),
        })
    }
}
