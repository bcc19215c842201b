//! Files that people save with an editor, whose first bytes may show their encoding.

use super::Charset;

impl Charset {
    /// The encoding that the start of a file shows, and the bytes after its byte-order mark.
    pub fn shown_by(bytes: &[u8]) -> Option<(Self, &[u8])> {
        let (name, body) = match bytes {
            [0xEF, 0xBB, 0xBF, body @ ..] => ("UTF-8", body),
            [0xFF, 0xFE, 0, 0, body @ ..] => ("UTF-32LE", body),
            [0, 0, 0xFE, 0xFF, body @ ..] => ("UTF-32BE", body),
            [0xFF, 0xFE, body @ ..] => ("UTF-16LE", body),
            [0xFE, 0xFF, body @ ..] => ("UTF-16BE", body),
            // No other encoding puts a zero byte beside each letter.
            [1..=0xFF, 0, 1..=0xFF, 0, ..] => ("UTF-16LE", bytes),
            [0, 1..=0xFF, 0, 1..=0xFF, ..] => ("UTF-16BE", bytes),
            _ => return None,
        };
        Some((Self::named(name).ok()?, body))
    }

    /// The text of a file, which is in this encoding unless its first bytes show another.
    pub fn decode_saved(self, bytes: &[u8]) -> String {
        let (charset, body) = Self::shown_by(bytes).unwrap_or((self, bytes));
        charset.decode(body)
    }
}
