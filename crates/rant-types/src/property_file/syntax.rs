//! The line syntax of `.properties` files.

use std::collections::HashMap;

use rant_engine::{Error, Result};

pub(super) const BLANKS: [char; 3] = [' ', '\t', '\x0c'];

/// A key and its value, with their escapes replaced.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// The key.
    pub key: String,
    /// The value.
    pub value: String,
    /// The line on which the entry starts, counted from 1.
    pub line: usize,
}

impl Entry {
    /// An entry that stands in no file.
    pub fn new(key: String, value: String) -> Self {
        Self { key, value, line: 0 }
    }
}

/// The entries of `text`, which errors call `name`. Of a repeated key, the last value counts.
pub fn parse(text: &str, name: &str) -> Result<Vec<Entry>> {
    let text = text.replace("\r\n", "\n");
    let mut lines = text.split(['\n', '\r']).map(|line| line.trim_start_matches(BLANKS)).zip(1..);
    let mut entries = Vec::new();
    while let Some((mut part, line)) = lines.next() {
        if part.is_empty() || part.starts_with(['#', '!']) {
            continue;
        }
        let mut logical = String::new();
        while is_continued(part) {
            logical.push_str(&part[..part.len() - 1]);
            part = lines.next().map_or("", |(next, _)| next);
        }
        logical.push_str(part);
        if logical.is_empty() {
            continue;
        }
        let (key, value) = split(&logical);
        let (Some(key), Some(value)) = (unescape(key), unescape(value)) else {
            let help =
                format!("{name}:{line}: `\\u` needs four hex digits; write `\\\\` for a backslash");
            let message = "java.lang.IllegalArgumentException: Malformed \\uxxxx encoding.";
            return Err(Error::new(message).with_help(help));
        };
        entries.push(Entry { key, value, line });
    }
    Ok(last_of_each_key(entries))
}

pub(super) fn last_of_each_key(entries: Vec<Entry>) -> Vec<Entry> {
    let (mut unique, mut positions) = (Vec::<Entry>::new(), HashMap::new());
    for entry in entries {
        let position = *positions.entry(entry.key.clone()).or_insert(unique.len());
        match unique.get_mut(position) {
            Some(earlier) => *earlier = entry,
            None => unique.push(entry),
        }
    }
    unique
}

pub(super) fn is_continued(line: &str) -> bool {
    (line.len() - line.trim_end_matches('\\').len()) % 2 == 1
}

fn split(line: &str) -> (&str, &str) {
    let mut escaped = false;
    let end = line.find(|c: char| {
        let ends = !escaped && (c == '=' || c == ':' || BLANKS.contains(&c));
        escaped = !escaped && c == '\\';
        ends
    });
    let (key, rest) = line.split_at(end.unwrap_or(line.len()));
    let rest = rest.trim_start_matches(BLANKS);
    (key, rest.strip_prefix(['=', ':']).unwrap_or(rest).trim_start_matches(BLANKS))
}

fn unescape(text: &str) -> Option<String> {
    if !text.contains('\\') {
        return Some(text.to_owned());
    }
    // Escapes spell UTF-16 units, and two of them may make one character.
    let (mut units, mut characters) = (Vec::new(), text.chars());
    while let Some(character) = characters.next() {
        let character = match character {
            '\\' => match characters.next() {
                Some('u') => {
                    let digit =
                        |unit: u16, _| Some(unit << 4 | characters.next()?.to_digit(16)? as u16);
                    units.push((0..4).try_fold(0, digit)?);
                    continue;
                }
                Some('t') => '\t',
                Some('n') => '\n',
                Some('r') => '\r',
                Some('f') => '\x0c',
                Some(other) => other,
                None => break,
            },
            plain => plain,
        };
        units.extend_from_slice(character.encode_utf16(&mut [0; 2]));
    }
    Some(String::from_utf16_lossy(&units))
}
