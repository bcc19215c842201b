//! The line syntax of `.properties` files.

use std::iter;
use std::str::Chars;

use indexmap::IndexMap;

use crate::{Error, Result, split_lines};

const BLANKS: [char; 3] = [' ', '\t', '\x0c'];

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

/// A line, joined with those that continue it.
pub(super) enum Line<'a> {
    Blank,
    Comment(&'a str),
    /// A key and a value, with their escapes.
    Entry(String),
}

/// The lines of `text`, each with the number that it starts on.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, Line<'_>)> {
    let mut written = (1..).zip(split_lines(text));
    iter::from_fn(move || {
        // A lone backslash continues nothing, so even a comment may follow it.
        let (number, line) = written.find(|(_, line)| line.trim_start_matches(BLANKS) != "\\")?;
        let mut part = line.trim_start_matches(BLANKS);
        if part.is_empty() {
            return Some((number, Line::Blank));
        }
        if part.starts_with(['#', '!']) {
            return Some((number, Line::Comment(line)));
        }
        let mut joined = String::new();
        while is_continued(part) {
            joined.push_str(&part[..part.len() - 1]);
            part = written.next().map_or("", |(_, next)| next.trim_start_matches(BLANKS));
        }
        Some((number, Line::Entry(joined + part)))
    })
}

/// The entries of `text`, which errors call `name`. Of a repeated key, the last value counts.
pub fn parse(text: &str, name: &str) -> Result<Vec<Entry>> {
    let mut entries = Vec::new();
    for (line, content) in lines(text) {
        let Line::Entry(logical) = content else { continue };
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

/// One entry for each key: the last, in the place of the first.
pub fn last_of_each_key(entries: Vec<Entry>) -> Vec<Entry> {
    let by_key: IndexMap<_, _> = entries.into_iter().map(|it| (it.key.clone(), it)).collect();
    by_key.into_values().collect()
}

fn is_continued(line: &str) -> bool {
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
                    units.push(read_unit(&mut characters)?);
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

/// Reads the four hex digits after `\u`.
fn read_unit(characters: &mut Chars<'_>) -> Option<u16> {
    (0..4).try_fold(0, |unit, _| Some(unit << 4 | characters.next()?.to_digit(16)? as u16))
}
