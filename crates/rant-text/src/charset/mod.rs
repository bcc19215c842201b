//! Character encodings, by Java's names and with Java's treatment of what does not fit:
//! bad input reads as U+FFFD, and a character that an encoding lacks is written as `?`.

mod code_page;
mod decoder;
mod encoder;
mod names;
mod saved;

use std::fmt;
use std::io::{self, Read};

use self::code_page::CodePage;
use self::decoder::Decoder;
use self::encoder::Encoder;
use self::names::Known;
use crate::{Error, Result};

const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// A character encoding. The default is UTF-8.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Charset {
    name: &'static str,
    form: Form,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Form {
    Utf8,
    Ascii,
    Latin1,
    Wide(Wide),
    CodePage(&'static CodePage),
    EastAsian(&'static encoding_rs::Encoding),
}

/// UTF-16 or UTF-32.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Wide {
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
    pub const UTF_8: Self = Self { name: "UTF-8", form: Form::Utf8 };
    /// ISO-8859-1, in which each byte is the character with its number.
    pub const LATIN_1: Self = Self { name: "ISO-8859-1", form: Form::Latin1 };
    /// US-ASCII.
    pub const ASCII: Self = Self { name: "US-ASCII", form: Form::Ascii };

    /// The encoding that Java knows by this name.
    pub fn named(name: &str) -> Result<Self> {
        let common = [Self::UTF_8, Self::LATIN_1];
        if let Some(charset) = common.into_iter().find(|it| it.name.eq_ignore_ascii_case(name)) {
            return Ok(charset);
        }
        let known = Known::find(name);
        known.and_then(Known::charset).ok_or_else(|| {
            let help = match known {
                Some(known) => format!(
                    "Java has {}, but rant has no table for it; convert the file to UTF-8",
                    known.name
                ),
                None => "common encodings are UTF-8, ISO-8859-1, UTF-16 and windows-1252".into(),
            };
            Error::new(format_args!("java.nio.charset.UnsupportedCharsetException: {name}"))
                .with_help(help)
        })
    }

    /// Its canonical name.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// The text that `bytes` hold.
    pub fn decode(self, bytes: &[u8]) -> String {
        Decoder::new(self.form).decode(bytes, true)
    }

    /// The bytes of `text`.
    pub fn encode(self, text: &str) -> Vec<u8> {
        Encoder::new(self.form).encode(text.to_owned(), true)
    }

    /// Decodes a stream in pieces, and calls `on_bad_input` at the first bytes that do not fit.
    pub fn decoding(
        self,
        bytes: impl Read,
        on_bad_input: Option<Box<dyn FnOnce() + Send>>,
    ) -> impl Iterator<Item = io::Result<String>> {
        Decoder::new(self.form).stream(bytes, on_bad_input)
    }

    /// Encodes a text that comes in pieces.
    pub fn encoding(self, text: impl Iterator<Item = io::Result<String>>) -> impl Read {
        Encoder::new(self.form).stream(text)
    }
}

impl Default for Charset {
    fn default() -> Self {
        Self::UTF_8
    }
}

impl fmt::Display for Charset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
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
    fn tables_and_names_are_those_of_java() {
        let read = |name, bytes: &[u8]| Charset::named(name).unwrap().decode(bytes);
        assert_eq!(read("Cp1252", b"\x80\x81"), "€\u{fffd}");
        assert_eq!(read("UTF-16BE", b"\xd8\0\0a\0b"), "\u{fffd}b");
        assert_eq!(read("latin5", b"\x80\xfd"), "\u{80}ı");
        assert_eq!(Charset::named("cp1252").unwrap().encode("\u{81}\u{fffd}"), b"??");
        assert_eq!(Charset::named("cp037").unwrap().encode("\n\u{85}"), b"\x15\x15");
        assert_eq!(Charset::named("ms932").unwrap().name(), "windows-31j");
        for name in ["x-user-defined", "macintosh", "ms437", "x-Johab", ""] {
            assert!(Charset::named(name).is_err(), "{name}");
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
            let mut decoder = Decoder::new(charset.form);
            let bytes = charset.encode("aé😀");
            let text: String = bytes.chunks(1).map(|byte| decoder.decode(byte, false)).collect();
            assert_eq!(text, "aé😀", "{name}");
        }
    }
}
