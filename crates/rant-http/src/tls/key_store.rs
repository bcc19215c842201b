//! The trusted certificates in a key store of Java. That of each private key counts as one.

use std::path::Path;
use std::{fs, io};

use der::asn1::{AnyRef, ObjectIdentifier};
use der::{Decode, Encode};
use pkcs5::EncryptionScheme;
use rustls::pki_types::CertificateDer;
use sha1::{Digest, Sha1};

use super::asn1::{at, has_type, values};

const JKS_MAGIC: [u8; 4] = [0xFE, 0xED, 0xFE, 0xED];

const ENCRYPTED_DATA: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.7.6");
const CERTIFICATE_BAG: ObjectIdentifier =
    ObjectIdentifier::new_unwrap("1.2.840.113549.1.12.10.1.3");
const BELONGS_TO_KEY: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.21");
const TRUSTED_BY_JAVA: ObjectIdentifier =
    ObjectIdentifier::new_unwrap("2.16.840.1.113894.746875.1.1");

type Certificates = Vec<CertificateDer<'static>>;

#[derive(Debug, thiserror::Error)]
pub(super) enum Problem {
    #[error(transparent)]
    Unreadable(#[from] io::Error),
    #[error("it is damaged, or neither JKS nor PKCS #12")]
    Malformed,
    #[error("its password is missing or wrong")]
    Password,
    #[error("it has an outdated cipher; `keytool -importkeystore` of Java 17 or later renews it")]
    Cipher,
    #[error("it holds no trusted certificate")]
    Empty,
}

pub(super) fn read(file: &Path, password: Option<&str>) -> Result<Certificates, Problem> {
    let bytes = fs::read(file)?;
    let read = if bytes.starts_with(&JKS_MAGIC) { read_jks } else { read_pkcs12 };
    Some(read(&bytes, password)?).filter(|it| !it.is_empty()).ok_or(Problem::Empty)
}

fn read_jks(bytes: &[u8], password: Option<&str>) -> Result<Certificates, Problem> {
    let (content, checksum) = bytes.split_last_chunk::<20>().ok_or(Problem::Malformed)?;
    if let Some(password) = password {
        let key: Vec<_> = password.encode_utf16().flat_map(u16::to_be_bytes).collect();
        // The format prescribes these words.
        if Sha1::digest([&key[..], b"Mighty Aphrodite", content].concat())[..] != *checksum {
            return Err(Problem::Password);
        }
    }
    Jks(content).certificates().ok_or(Problem::Malformed)
}

/// What is left to read of a JKS file.
struct Jks<'a>(&'a [u8]);

impl<'a> Jks<'a> {
    fn certificates(mut self) -> Option<Certificates> {
        const PRIVATE_KEY: usize = 1;
        let _magic_and_version = self.bytes(8)?;
        let mut trusted = Vec::new();
        for _ in 0..self.number(4)? {
            let (kind, _alias, _time) = (self.number(4)?, self.sized(2)?, self.bytes(8)?);
            let chain_length =
                if kind == PRIVATE_KEY { self.sized(4).and(self.number(4))? } else { 1 };
            for index in 0..chain_length {
                let (_format, certificate) = (self.sized(2)?, self.sized(4)?);
                if index == 0 {
                    trusted.push(certificate.to_vec().into());
                }
            }
        }
        Some(trusted)
    }

    fn bytes(&mut self, count: usize) -> Option<&'a [u8]> {
        self.0.split_off(..count)
    }

    fn number(&mut self, width: usize) -> Option<usize> {
        Some(self.bytes(width)?.iter().fold(0, |number, &byte| number << 8 | usize::from(byte)))
    }

    /// Bytes that follow their count.
    fn sized(&mut self, width: usize) -> Option<&'a [u8]> {
        let count = self.number(width)?;
        self.bytes(count)
    }
}

/// The layout is that of RFC 7292: a list of sections, each a list of bags and maybe encrypted.
fn read_pkcs12(bytes: &[u8], password: Option<&str>) -> Result<Certificates, Problem> {
    let sections =
        AnyRef::from_der(bytes).ok().and_then(|it| values(at(it, &[1, 1, 0, 0])?.value()));
    let mut trusted = Vec::new();
    for section in sections.ok_or(Problem::Malformed)? {
        let content = at(section, &[1, 0]).ok_or(Problem::Malformed)?;
        let bags = if has_type(section, ENCRYPTED_DATA) {
            decrypt(content, password.unwrap_or_default())?
        } else {
            content.value().to_vec()
        };
        let bags = AnyRef::from_der(&bags).ok().and_then(|it| values(it.value()));
        trusted.extend(bags.ok_or(Problem::Malformed)?.into_iter().filter_map(trusted_certificate));
    }
    Ok(trusted)
}

fn decrypt(content: AnyRef<'_>, password: &str) -> Result<Vec<u8>, Problem> {
    let scheme = at(content, &[1, 1]).and_then(|it| it.to_der().ok());
    let (scheme, encrypted) = scheme.zip(at(content, &[1, 2])).ok_or(Problem::Malformed)?;
    let scheme = EncryptionScheme::from_der(&scheme).ok().filter(|it| it.pbes2().is_some());
    scheme
        .ok_or(Problem::Cipher)?
        .decrypt(password, encrypted.value())
        .map_err(|_| Problem::Password)
}

fn trusted_certificate(bag: AnyRef<'_>) -> Option<CertificateDer<'static>> {
    let attributes = values(at(bag, &[2])?.value())?;
    let has = |id| attributes.iter().any(|&it| has_type(it, id));
    let is_trusted =
        has_type(bag, CERTIFICATE_BAG) && (has(TRUSTED_BY_JAVA) || has(BELONGS_TO_KEY));
    Some(at(bag, &[1, 0, 1, 0]).filter(|_| is_trusted)?.value().to_vec().into())
}
