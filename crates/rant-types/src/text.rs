//! Text that streams by in pieces.

use std::{io, iter};

pub(crate) use rant_text::split_lines;

/// A stream of text. Where one piece ends and the next begins has no meaning.
pub struct Text(Box<dyn Iterator<Item = io::Result<String>> + Send>);

impl Text {
    /// The text that these pieces make up.
    pub fn new(pieces: impl Iterator<Item = io::Result<String>> + Send + 'static) -> Self {
        Self(Box::new(pieces.fuse()))
    }

    /// All of it.
    pub fn into_string(self) -> io::Result<String> {
        self.collect()
    }

    /// The same text with one piece for each line, which keeps its `\n`.
    #[must_use]
    pub fn lines(self) -> Self {
        self.cut(|text| text.find('\n').map(|end| end + 1).ok_or(text.len()))
    }

    /// The same text in large pieces that hold whole lines.
    #[must_use]
    pub fn runs_of_lines(self) -> Self {
        self.cut(|text| text.rfind('\n').map(|end| end + 1).ok_or(text.len()))
    }

    /// The same text with one piece for each line, which keeps its `\n`, `\r` or `\r\n`.
    #[must_use]
    pub fn lines_with_any_ending(self) -> Self {
        self.cut(|text| {
            let end = text.bytes().position(|it| matches!(it, b'\r' | b'\n')).ok_or(text.len())?;
            match text.as_bytes()[end..] {
                [b'\r'] => Err(end),
                [b'\r', b'\n', ..] => Ok(end + 2),
                _ => Ok(end + 1),
            }
        })
    }

    /// Cuts the text anew. `find_end` gives the end of a piece, or else how much it need not see again.
    pub(crate) fn cut(
        mut self,
        mut find_end: impl FnMut(&str) -> Result<usize, usize> + Send + 'static,
    ) -> Self {
        let (mut buffer, mut start) = (String::new(), 0);
        Self::new(iter::from_fn(move || {
            let mut seen = 0;
            loop {
                match find_end(&buffer[start + seen..]) {
                    Ok(end) => {
                        let piece = buffer[start..start + seen + end].to_owned();
                        start += piece.len();
                        return Some(Ok(piece));
                    }
                    Err(more) => seen += more,
                }
                buffer.drain(..std::mem::take(&mut start));
                match self.next() {
                    Some(Ok(more)) => buffer += &more,
                    Some(failure) => return Some(failure),
                    None => return (!buffer.is_empty()).then(|| Ok(std::mem::take(&mut buffer))),
                }
            }
        }))
    }

    /// Puts each piece through `change`, which may return nothing.
    #[must_use]
    pub fn rewrite(
        self,
        mut change: impl FnMut(String) -> rant_engine::Result<String> + Send + 'static,
    ) -> Self {
        Self::new(self.map(move |piece| Ok(change(piece?)?)))
    }

    /// Puts the whole stream through `change`, once the result is first read.
    #[must_use]
    pub fn rewrite_whole(
        self,
        change: impl FnOnce(Self) -> io::Result<String> + Send + 'static,
    ) -> Self {
        Self::new(iter::once_with(|| change(self)))
    }

    /// The same text in one piece.
    #[must_use]
    pub fn whole(self) -> Self {
        self.rewrite_whole(Self::into_string)
    }

    /// Puts the text's last two characters, or what it has, through `change`.
    #[must_use]
    pub fn with_end(mut self, change: impl Fn(&str) -> String + Send + 'static) -> Self {
        let mut held = Some(String::new());
        Self::new(iter::from_fn(move || {
            let end = held.as_mut()?;
            match self.next() {
                None => held.take().map(|end| Ok(change(&end))),
                Some(piece) => Some(piece.map(|piece| {
                    *end += &piece;
                    let kept = end.char_indices().nth_back(1).map_or(0, |(index, _)| index);
                    let rest = end.split_off(kept);
                    std::mem::replace(end, rest)
                })),
            }
        }))
    }

    /// Keeps the pieces that `wanted` accepts.
    #[must_use]
    pub fn retain(
        self,
        mut wanted: impl FnMut(&str) -> rant_engine::Result<bool> + Send + 'static,
    ) -> Self {
        self.rewrite(move |piece| Ok(if wanted(&piece)? { piece } else { String::new() }))
    }
}

/// Yields pieces that are not empty.
impl Iterator for Text {
    type Item = io::Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0.find(|piece| !piece.as_ref().is_ok_and(String::is_empty))
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        Self::new(iter::once(Ok(text)))
    }
}

/// A failure of `rant-text`, as one of the build.
pub(crate) fn to_error(failure: rant_text::Error) -> rant_engine::Error {
    rant_engine::Error::new(failure.message()).with_help(failure.help().map(str::to_owned))
}

/// A line and its ending.
pub fn split_line_ending(line: &str) -> (&str, &str) {
    let content = line.strip_suffix('\n').unwrap_or(line);
    line.split_at(content.strip_suffix('\r').unwrap_or(content).len())
}

/// `text` without the spaces and control characters at its ends.
pub fn java_trim(text: &str) -> &str {
    text.trim_matches(|character| character <= ' ')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_ending_may_span_pieces() {
        let text = Text::new(["a\r", "\nb", "", "c\rd\n\r"].into_iter().map(|it| Ok(it.into())));
        let lines: Vec<_> = text.lines_with_any_ending().map(Result::unwrap).collect();
        assert_eq!(lines, ["a\r\n", "bc\r", "d\n", "\r"]);
    }
}
