//! The names of entries, between text and the bytes that an archive stores.

use rant_archive::NameCodec;
use rant_engine::{AttributeValue, FromAttribute, Result, ValueKind, paths};

use crate::charset::Charset;

/// The charset of an archive's names. In UTF-8, a name that is not valid keeps its bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct NameEncoding(Charset);

impl NameEncoding {
    /// What Java reads and writes.
    pub const UTF_8: Self = Self(Charset::UTF_8);
}

impl NameCodec for NameEncoding {
    fn is_utf8(&self) -> bool {
        *self == Self::UTF_8
    }

    fn can_encode(&self, text: &str) -> bool {
        self.is_utf8() || self.0.decode(&self.0.encode(text)) == text
    }

    /// A character that the charset lacks becomes `%U` and its number, as with Ant.
    fn encode(&self, name: &str) -> Vec<u8> {
        if self.is_utf8() {
            return paths::from_text(name).as_os_str().as_encoded_bytes().to_vec();
        }
        let spell = |character: &str| {
            if self.can_encode(character) {
                character.to_owned()
            } else {
                character.encode_utf16().map(|unit| format!("%U{unit:04X}")).collect()
            }
        };
        self.0.encode(&name.split_inclusive(|_| true).map(spell).collect::<String>())
    }

    fn decode(&self, name: &[u8]) -> String {
        if self.is_utf8() { paths::bytes_to_text(name) } else { self.0.decode(name) }
    }

    fn utf8(&self) -> &dyn NameCodec {
        &Self::UTF_8
    }
}

impl FromAttribute for NameEncoding {
    const KIND: ValueKind = Charset::KIND;
    const EMPTY_IS_ABSENT: bool = true;

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        match value.text() {
            "native-encoding" => Ok(Self::default()),
            _ => Charset::from_attribute(value).map(Self),
        }
    }
}
