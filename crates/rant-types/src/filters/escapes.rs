//! Backslash escapes, in attributes and in text.

use std::fmt::Write;

use rant_engine::{AttributeValue, FromAttribute, Result, ValueKind};

/// An attribute in which `\n`, `\r`, `\t` and `\f` are those characters, and `\s` is all blanks.
pub(super) struct Escaped(pub(super) String);

impl FromAttribute for Escaped {
    const KIND: ValueKind = ValueKind::Text;

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        let (mut text, mut characters) = (String::new(), value.text().chars());
        while let Some(character) = characters.next() {
            if character != '\\' {
                text.push(character);
                continue;
            }
            match characters.next() {
                Some('n') => text.push('\n'),
                Some('r') => text.push('\r'),
                Some('t') => text.push('\t'),
                Some('f') => text.push('\x0C'),
                Some('s') => text.push_str(" \t\n\r\x0C"),
                other => text.extend(other),
            }
        }
        Ok(Self(text))
    }
}

/// `text` with `\uXXXX` for each character that is not ASCII.
pub fn escape_unicode(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    let mut escaped = String::with_capacity(text.len());
    for unit in text.encode_utf16() {
        match u8::try_from(unit) {
            Ok(ascii @ ..0x80) => escaped.push(ascii.into()),
            _ => _ = write!(escaped, "\\u{unit:04x}"),
        }
    }
    escaped
}

/// `text` with the character in place of each `\uXXXX`.
pub fn unescape_unicode(text: &str) -> String {
    let (mut units, mut rest) = (Vec::new(), text);
    while let Some((before, after)) = rest.split_once('\\') {
        units.extend(before.encode_utf16());
        let digits = after.strip_prefix('u').and_then(|it| it.get(..4));
        let skipped = match digits.and_then(|digits| u16::from_str_radix(digits, 16).ok()) {
            Some(unit) => {
                units.push(unit);
                5
            }
            None => {
                let is_doubled = after.starts_with('\\');
                units.extend(if is_doubled { r"\\" } else { r"\" }.encode_utf16());
                is_doubled.into()
            }
        };
        rest = &after[skipped..];
    }
    units.extend(rest.encode_utf16());
    char::decode_utf16(units).map(|character| character.unwrap_or('?')).collect()
}
