//! The names of entries, between text and the bytes that an archive stores.

/// The character set of an archive's names.
pub trait NameCodec: Send + Sync {
    /// The bytes of a name.
    fn encode(&self, name: &str) -> Vec<u8>;

    /// The name that `bytes` hold.
    fn decode(&self, bytes: &[u8]) -> String;

    /// Whether it has all the characters of `name`.
    fn can_encode(&self, name: &str) -> bool;

    /// Whether it is UTF-8, which a zip file marks.
    fn is_utf8(&self) -> bool;

    /// The codec for the places where a format demands UTF-8.
    fn utf8(&self) -> &dyn NameCodec {
        &Utf8
    }
}

/// UTF-8, in which bad bytes read as U+FFFD.
#[derive(Clone, Copy, Debug)]
pub struct Utf8;

impl NameCodec for Utf8 {
    fn encode(&self, name: &str) -> Vec<u8> {
        name.into()
    }

    fn decode(&self, bytes: &[u8]) -> String {
        String::from_utf8_lossy(bytes).into_owned()
    }

    fn can_encode(&self, _: &str) -> bool {
        true
    }

    fn is_utf8(&self) -> bool {
        true
    }
}
