//! Character encodings, by Java's names and with Java's treatment of what does not fit:
//! bad input reads as U+FFFD, and a character that an encoding lacks is written as `?`.

mod code_page;
mod decoder;
mod encoder;
mod names;
mod saved;

use std::fmt;
use std::io::Read;

use rant_engine::{AttributeValue, Error, FromAttribute, Result, ValueKind};

use self::code_page::CodePage;
use self::decoder::Decoder;
use self::encoder::Encoder;
use crate::resource::Reader;
use crate::text::Text;

const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// A character encoding. The default is UTF-8.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Charset(Form);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Form {
    #[default]
    Utf8,
    Ascii,
    Latin1,
    Wide(Wide),
    CodePage(CodePage),
    Legacy(&'static encoding_rs::Encoding),
}

/// UTF-16 or UTF-32.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Wide {
    name: &'static str,
    /// The bytes in a unit.
    width: usize,
    order: ByteOrder,
    reads_mark: bool,
    writes_mark: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum ByteOrder {
    Big,
    Little,
}

impl Charset {
    /// UTF-8.
    pub const UTF_8: Self = Self(Form::Utf8);
    /// ISO-8859-1, in which each byte is the character with its number.
    pub const LATIN_1: Self = Self(Form::Latin1);
    /// US-ASCII.
    pub const ASCII: Self = Self(Form::Ascii);

    /// The encoding that Java knows by this name.
    pub fn named(name: &str) -> Result<Self> {
        names::find(name).map(Self).ok_or_else(|| {
            let help = "common encodings are UTF-8, ISO-8859-1, UTF-16 and windows-1252";
            Error::new(format_args!("java.nio.charset.UnsupportedCharsetException: {name}"))
                .with_help(help.to_owned())
        })
    }

    /// Its canonical name.
    pub fn name(self) -> &'static str {
        match self.0 {
            Form::Utf8 => "UTF-8",
            Form::Ascii => "US-ASCII",
            Form::Latin1 => "ISO-8859-1",
            Form::Wide(wide) => wide.name,
            Form::CodePage(page) => page.name,
            Form::Legacy(encoding) => encoding.name(),
        }
    }

    /// The text that `bytes` hold.
    pub fn decode(self, bytes: &[u8]) -> String {
        Decoder::new(self.0).decode(bytes, true)
    }

    /// The bytes of `text`.
    pub fn encode(self, text: &str) -> Vec<u8> {
        Encoder::new(self.0).encode(text.to_owned(), true)
    }

    /// Decodes a stream.
    pub fn decoding(self, bytes: impl Read + Send + 'static) -> Text {
        Decoder::new(self.0).stream(bytes)
    }

    /// Encodes a stream.
    pub fn encoding(self, text: Text) -> Reader {
        Encoder::new(self.0).stream(text)
    }
}

impl fmt::Display for Charset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromAttribute for Charset {
    const KIND: ValueKind = ValueKind::Other("encoding");

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        Self::named(value.text())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn writes_what_java_writes() {
        let cases: [(&str, &[u8]); 10] = [
            ("utf8", "é€".as_bytes()),
            ("ISO8859_1", b"\xe9?"),
            ("csISOLatin1", b"\xe9?"),
            ("ASCII", b"??"),
            ("Cp1252", b"\xe9\x80"),
            ("Cp850", b"\x82?"),
            ("IBM1047", b"\x51\x3f"),
            ("UTF-16", b"\xfe\xff\x00\xe9\x20\xac"),
            ("UnicodeLittle", b"\xff\xfe\xe9\x00\xac\x20"),
            ("UTF-32LE", b"\xe9\0\0\0\xac\x20\0\0"),
        ];
        for (name, bytes) in cases {
            assert_eq!(Charset::named(name).unwrap().encode("é€"), bytes, "{name}");
        }
    }

    #[test]
    fn bad_utf8_reads_as_in_java_wherever_it_is_cut() {
        let bytes = b"a\xed\xa0\x80b\xed\xb0c\xc0\x80\xed\x9f\xbf\xe2\x82";
        for size in 1..=bytes.len() {
            let mut decoder = Decoder::new(Form::Utf8);
            let start: String = bytes.chunks(size).map(|it| decoder.decode(it, false)).collect();
            let text = start + &decoder.decode(&[], true);
            assert_eq!(text.replace('\u{fffd}', "?"), "a?b?c??\u{d7ff}?", "{size}");
        }
    }

    #[test]
    fn a_character_may_span_reads() {
        for name in ["UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "GB18030"] {
            let charset = Charset::named(name).unwrap();
            let mut decoder = Decoder::new(charset.0);
            let bytes = charset.encode("aé😀");
            let text: String = bytes.chunks(1).map(|byte| decoder.decode(byte, false)).collect();
            assert_eq!(text, "aé😀", "{name}");
        }
    }
}
