//! The character sets of [`rant_text::charset`], as attributes and on streams of [`Text`].

use std::borrow::Cow;
use std::char::REPLACEMENT_CHARACTER;
use std::fmt::{self, Display};
use std::io::Read;
use std::sync::OnceLock;

use rant_engine::{AttributeValue, Context, FromAttribute, Result, ValueKind};
use rant_text::charset::Charset as Inner;

use crate::text::{Text, split_lines, to_error};

/// A character encoding. The default is UTF-8, unless [`Charset::make_default`] chose another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Charset(Inner);

static DEFAULT: OnceLock<Charset> = OnceLock::new();

/// The text of bytes that name no encoding, such as a program's output.
pub fn native_text(bytes: &[u8]) -> Cow<'_, str> {
    DEFAULT.get().map_or_else(|| String::from_utf8_lossy(bytes), |it| it.decode(bytes).into())
}

/// The bytes of a text for which no encoding is named.
pub fn native_bytes(text: &str) -> Cow<'_, [u8]> {
    DEFAULT.get().map_or(text.as_bytes().into(), |it| it.encode(text).into())
}

impl Charset {
    /// UTF-8.
    pub const UTF_8: Self = Self(Inner::UTF_8);
    /// ISO-8859-1, in which each byte is the character with its number.
    pub const LATIN_1: Self = Self(Inner::LATIN_1);
    /// US-ASCII.
    pub const ASCII: Self = Self(Inner::ASCII);

    /// The encoding that Java knows by this name.
    pub fn named(name: &str) -> Result<Self> {
        Inner::named(name).map(Self).map_err(to_error)
    }

    /// Makes it the default of this process. As in a JVM, only the first choice counts.
    pub fn make_default(self) {
        DEFAULT.get_or_init(|| self);
    }

    /// Its canonical name.
    pub fn name(self) -> &'static str {
        self.0.name()
    }

    /// The text that `bytes` hold.
    pub fn decode(self, bytes: &[u8]) -> String {
        self.0.decode(bytes)
    }

    /// The bytes of `text`.
    pub fn encode(self, text: &str) -> Vec<u8> {
        self.0.encode(text)
    }

    /// Decodes a stream.
    pub fn decoding(self, bytes: impl Read + Send + 'static) -> Text {
        Text::new(self.0.decoding(bytes, None))
    }

    /// Decodes a stream, and calls `on_bad_input` at the first bytes that do not fit.
    pub fn decoding_checked(
        self,
        bytes: impl Read + Send + 'static,
        on_bad_input: impl FnOnce() + Send + 'static,
    ) -> Text {
        Text::new(self.0.decoding(bytes, Some(Box::new(on_bad_input))))
    }

    /// Encodes a stream.
    pub fn encoding(self, text: Text) -> Box<dyn Read + Send> {
        Box::new(self.0.encoding(text))
    }

    /// The text of a file, which is in this encoding unless its first bytes show another.
    pub fn decode_saved(self, bytes: &[u8]) -> String {
        self.0.decode_saved(bytes)
    }

    /// Like [`Self::decode_saved`], with a remark if some bytes of the file `name` do not fit.
    pub fn read_saved(self, bytes: &[u8], name: impl Display, build: &Context) -> String {
        let text = self.decode_saved(bytes);
        if let Some(index) = split_lines(&text).position(|it| it.contains(REPLACEMENT_CHARACTER)) {
            let charset = Inner::shown_by(bytes).map_or(self.0, |(shown, _)| shown);
            build.remark(format_args!(
                "{name}:{}: this is not valid {charset}; save the file as {charset}, or name its \
                 encoding in an `encoding` attribute",
                index + 1
            ));
        }
        text
    }
}

impl Default for Charset {
    fn default() -> Self {
        DEFAULT.get().copied().unwrap_or(Self::UTF_8)
    }
}

impl Display for Charset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromAttribute for Charset {
    const KIND: ValueKind = ValueKind::Other("encoding");
    const EMPTY_IS_ABSENT: bool = true;

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        Self::named(value.text())
    }
}
