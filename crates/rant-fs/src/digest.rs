//! Tells whether a file has changed by reading it: digests, by the names that Java gives them.
//!
//! ```
//! use rant_fs::digest::{Algorithm, crc32, hex};
//!
//! let digest = Algorithm::named("sha-256").unwrap().digest(&b"abc"[..])?;
//! assert!(hex(&digest).starts_with("ba7816bf8f01cfea"));
//! assert_eq!(crc32(&b"123456789"[..])?, 0xCBF4_3926);
//! # std::io::Result::Ok(())
//! ```

use std::io::{self, BufRead, BufReader, Read, Write};

use sha2::digest::DynDigest;

const BUFFER_SIZE: usize = 64 << 10;

/// A kind of digest.
#[derive(Clone, Copy, Debug)]
pub struct Algorithm(fn() -> Box<dyn DynDigest>);

/// A digest in the making.
pub struct Digester(Box<dyn DynDigest>);

const ALGORITHMS: &[(&[&str], Algorithm)] = &[
    (&["MD2"], Algorithm::of::<md2::Md2>()),
    (&["MD5"], Algorithm::of::<md5::Md5>()),
    (&["SHA-1", "SHA1", "SHA"], Algorithm::of::<sha1::Sha1>()),
    (&["SHA-224", "SHA224"], Algorithm::of::<sha2::Sha224>()),
    (&["SHA-256", "SHA256"], Algorithm::of::<sha2::Sha256>()),
    (&["SHA-384", "SHA384"], Algorithm::of::<sha2::Sha384>()),
    (&["SHA-512", "SHA512"], Algorithm::of::<sha2::Sha512>()),
    (&["SHA-512/224", "SHA512/224"], Algorithm::of::<sha2::Sha512_224>()),
    (&["SHA-512/256", "SHA512/256"], Algorithm::of::<sha2::Sha512_256>()),
    (&["SHA3-224"], Algorithm::of::<sha3::Sha3_224>()),
    (&["SHA3-256"], Algorithm::of::<sha3::Sha3_256>()),
    (&["SHA3-384"], Algorithm::of::<sha3::Sha3_384>()),
    (&["SHA3-512"], Algorithm::of::<sha3::Sha3_512>()),
];

impl Algorithm {
    const fn of<D: DynDigest + Default + 'static>() -> Self {
        Self(|| Box::new(D::default()))
    }

    /// The algorithm of this name, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        let matches = |names: &[&str]| names.iter().any(|it| it.eq_ignore_ascii_case(name));
        ALGORITHMS.iter().find(|(names, _)| matches(names)).map(|it| it.1)
    }

    /// The standard name of each algorithm.
    pub fn names() -> impl Iterator<Item = &'static str> {
        ALGORITHMS.iter().map(|(names, _)| names[0])
    }

    /// Starts on a digest.
    pub fn start(self) -> Digester {
        Digester(self.0())
    }

    /// The digest of a whole stream.
    pub fn digest(self, input: impl Read) -> io::Result<Vec<u8>> {
        let mut digester = self.start();
        io::copy(&mut BufReader::with_capacity(BUFFER_SIZE, input), &mut digester)?;
        Ok(digester.finish())
    }
}

impl Digester {
    /// Adds bytes.
    pub fn update(&mut self, bytes: &[u8]) {
        self.0.update(bytes);
    }

    /// The digest of all that was added.
    pub fn finish(self) -> Vec<u8> {
        self.0.finalize().into()
    }
}

impl Write for Digester {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.update(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// The CRC-32 of a whole stream, as a zip file keeps it for each entry.
pub fn crc32(input: impl Read) -> io::Result<u32> {
    let mut input = BufReader::with_capacity(BUFFER_SIZE, input);
    let mut crc = crc32fast::Hasher::new();
    while let block @ [_, ..] = input.fill_buf()? {
        crc.update(block);
        let length = block.len();
        input.consume(length);
    }
    Ok(crc.finalize())
}

/// Bytes as lower-case hexadecimal digits.
pub fn hex(bytes: &[u8]) -> String {
    let digits = bytes.iter().flat_map(|byte| [byte >> 4, byte & 0xF]);
    digits.filter_map(|digit| char::from_digit(digit.into(), 16)).collect()
}

/// The bytes that hexadecimal digits stand for.
pub fn from_hex(digits: &str) -> Option<Vec<u8>> {
    let byte_at = |at| u8::from_str_radix(digits.get(at..at + 2)?, 16).ok();
    (0..digits.len()).step_by(2).map(byte_at).collect()
}
