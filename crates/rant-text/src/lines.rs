//! Lines as Java reads them.

use std::iter;

/// The lines of `text` without their endings, which are `\n`, `\r` or `\r\n`.
pub fn split_lines(mut text: &str) -> impl Iterator<Item = &str> {
    iter::from_fn(move || {
        if text.is_empty() {
            return None;
        }
        let (line, rest) = text.split_at(text.find(['\r', '\n']).unwrap_or(text.len()));
        text = rest.strip_prefix("\r\n").or(rest.get(1..)).unwrap_or_default();
        Some(line)
    })
}
