//! Java's `.properties` files.

mod layout;
mod syntax;
mod write;

pub use self::layout::Layout;
use self::syntax::Line;
pub use self::syntax::{Entry, last_of_each_key, parse};
pub use self::write::store;
use crate::charset::Charset;

/// A file's text as Java reads it, as Latin-1, unless its first bytes show another encoding.
pub fn decode(bytes: &[u8]) -> String {
    Charset::LATIN_1.decode_saved(bytes)
}

/// The line of the first entry that [`decode`] garbles, if the file seems to be in UTF-8.
pub fn first_misread_line(bytes: &[u8]) -> Option<usize> {
    if bytes.is_ascii() || Charset::shown_by(bytes).is_some() {
        return None;
    }
    // A comment that is misread does no harm.
    let is_misread = |line: &Line<'_>| matches!(line, Line::Entry(entry) if !entry.is_ascii());
    let mut lines = syntax::lines(str::from_utf8(bytes).ok()?);
    lines.find(|(_, line)| is_misread(line)).map(|(number, _)| number)
}
