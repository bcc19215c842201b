//! Places in source files.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

/// A range of bytes in a [`Source`].
pub type Span = Range<usize>;

/// The decoded text of a file, with every line end turned into `\n`.
#[derive(Debug)]
pub struct Source {
    name: String,
    text: String,
    line_starts: Vec<usize>,
}

impl Source {
    /// Wraps text under a name, which is a path or a URL.
    pub fn new(name: &str, mut text: String) -> Arc<Self> {
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        let line_starts = text.match_indices('\n').map(|(at, _)| at + 1).collect();
        Arc::new(Self { name: name.to_owned(), text, line_starts })
    }

    /// The path or URL that the text came from.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The whole text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The line that holds the byte at `offset`, counted from 0.
    pub fn line_of(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    /// The bytes of a line, counted from 0, without its end. Past the last, it is the end of the text.
    pub fn line_span(&self, line: usize) -> Span {
        let start_of = |line: usize| self.line_starts.get(line).copied();
        let start = line.checked_sub(1).map_or(Some(0), start_of).unwrap_or(self.text.len());
        start..start_of(line).map_or(self.text.len(), |next| next - 1)
    }
}

/// A span of a source. It displays as `file:line`.
#[derive(Clone)]
pub struct Location {
    source: Arc<Source>,
    span: Span,
}

impl Location {
    /// The location of `span` in `source`.
    pub fn new(source: &Arc<Source>, span: Span) -> Self {
        Self { source: Arc::clone(source), span }
    }

    /// The file's text and name.
    pub fn source(&self) -> &Arc<Source> {
        &self.source
    }

    /// The path or URL of the file.
    pub fn file(&self) -> &str {
        self.source.name()
    }

    /// The bytes that the location covers.
    pub fn span(&self) -> Span {
        self.span.clone()
    }

    /// The text that it covers.
    pub fn text(&self) -> &str {
        self.source.text.get(self.span()).unwrap_or_default()
    }

    /// The line on which the span *ends*, counted from 1: the line that Ant reports.
    pub fn line(&self) -> usize {
        let last_byte = self.span.end.saturating_sub(1).max(self.span.start);
        self.source.line_of(last_byte) + 1
    }
}

impl PartialEq for Location {
    fn eq(&self, other: &Self) -> bool {
        self.span == other.span && self.file() == other.file()
    }
}

impl Eq for Location {}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file(), self.line())
    }
}

impl fmt::Debug for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
