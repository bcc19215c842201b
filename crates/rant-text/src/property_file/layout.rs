//! A `.properties` file that is edited with its comments and order intact.

use rant_platform::conventions::LINE_SEPARATOR;
use std::collections::HashMap;

use super::syntax;
use super::write::{Hex, comment_lines, entry_line, escape_comment};
use crate::Result;

/// The lines of a property file.
pub struct Layout {
    lines: Vec<Line>,
    line_end: &'static str,
    /// Whether entries were added after the lines that were read.
    has_grown: bool,
}

enum Line {
    /// A comment or an empty line.
    Text(String),
    Entry(String, String),
}

impl Layout {
    /// Reads `text`, which errors call `name`. Of a repeated key, only the last line is kept.
    pub fn parse(text: &str, name: &str) -> Result<Self> {
        let entries = syntax::parse(text, name)?.into_iter();
        let mut entries: HashMap<_, _> = entries.map(|entry| (entry.line, entry)).collect();
        let lines = syntax::lines(text).filter_map(|(number, line)| match line {
            syntax::Line::Blank => Some(Line::Text(String::new())),
            syntax::Line::Comment(comment) => Some(Line::Text(escape_comment(comment))),
            syntax::Line::Entry(_) => {
                entries.remove(&number).map(|it| Line::Entry(it.key, it.value))
            }
        });
        let ending = text.find(['\r', '\n']).map_or("", |start| &text[start..]);
        let line_end = ["\r\n", "\r", "\n"].into_iter().find(|it| ending.starts_with(it));
        let line_end = line_end.unwrap_or(LINE_SEPARATOR);
        Ok(Self { lines: lines.collect(), line_end, has_grown: false })
    }

    /// The keys and their values, in order.
    pub fn entries(&self) -> impl Iterator<Item = (&str, &str)> {
        self.lines.iter().filter_map(|line| match line {
            Line::Entry(key, value) => Some((key.as_str(), value.as_str())),
            Line::Text(_) => None,
        })
    }

    /// Changes an entry where it stands, or adds it at the end.
    pub fn set(&mut self, key: &str, value: String) {
        let entry = Line::Entry(key.to_owned(), value);
        if let Some(line) = self.lines.iter_mut().find(|line| line.has_key(key)) {
            *line = entry;
            return;
        }
        if !std::mem::replace(&mut self.has_grown, true) {
            self.lines.push(Line::Text(String::new()));
        }
        self.lines.push(entry);
    }

    /// Removes an entry.
    pub fn remove(&mut self, key: &str) {
        self.lines.retain(|line| !line.has_key(key));
    }

    /// The file, under a heading of `comment` and `date`. That replaces an earlier heading of the
    /// same comment and a line that `is_date`. Encode it as Latin-1.
    pub fn to_text(
        &self,
        comment: Option<&str>,
        date: &str,
        is_date: impl Fn(&str) -> bool,
    ) -> String {
        let heading = comment.map(comment_lines).unwrap_or_default();
        let lines = self.lines.iter().map(|line| match line {
            Line::Text(text) => text.clone(),
            Line::Entry(key, value) => entry_line(key, value, Hex::Lower),
        });
        let lines: Vec<_> = lines.collect();
        let rest = match lines.strip_prefix(heading.as_slice()).unwrap_or(&lines) {
            [first, rest @ ..] if first.strip_prefix('#').is_some_and(is_date) => rest,
            all => all,
        };
        [&heading, &[format!("#{date}")][..], rest].concat().join(self.line_end) + self.line_end
    }
}

impl Line {
    fn has_key(&self, wanted: &str) -> bool {
        matches!(self, Self::Entry(key, _) if key == wanted)
    }
}
