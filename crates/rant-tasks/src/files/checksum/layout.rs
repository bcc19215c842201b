//! The line in a checksum file.

use rant_engine::{AttributeValue, Choice, FromAttribute, Result, ValueKind, bail};

/// The well-known layouts.
#[derive(Choice, Clone, Copy)]
pub(super) enum Format {
    #[element(name = "CHECKSUM")]
    Checksum,
    #[element(name = "MD5SUM")]
    Md5Sum,
    #[element(name = "SVF")]
    Svf,
}

/// A `MessageFormat` pattern, in which `{0}` is the checksum.
#[derive(Clone)]
pub(super) struct Layout {
    start: String,
    /// The number of each argument, and the text after it.
    arguments: Vec<(usize, String)>,
}

impl Layout {
    pub(super) fn of(format: Format) -> Result<Self> {
        Self::parse(match format {
            Format::Checksum => "{0}",
            Format::Md5Sum => "{0} *{1}",
            Format::Svf => "MD5 ({1}) = {0}",
        })
    }

    fn parse(pattern: &str) -> Result<Self> {
        let mut layout = Self { start: String::new(), arguments: Vec::new() };
        let (mut rest, mut is_quoted) = (pattern.chars(), false);
        while let Some(next) = rest.next() {
            let text = layout.arguments.last_mut().map_or(&mut layout.start, |(_, text)| text);
            match next {
                '\'' if rest.as_str().starts_with('\'') => text.extend(rest.next()),
                '\'' => is_quoted = !is_quoted,
                '{' if !is_quoted => {
                    let Some((number, after)) = rest.as_str().split_once('}') else {
                        bail!(
                            "java.lang.IllegalArgumentException: Unmatched braces in the pattern."
                        );
                    };
                    let Ok(number) = number.parse() else {
                        bail!(
                            "java.lang.IllegalArgumentException: \
                             can't parse argument number: {number}"
                        );
                    };
                    layout.arguments.push((number, String::new()));
                    rest = after.chars();
                }
                other => text.push(other),
            }
        }
        Ok(layout)
    }

    pub(super) fn write(&self, values: &[&str]) -> String {
        let filled = self.arguments.iter().map(|(number, text)| match values.get(*number) {
            Some(value) => format!("{value}{text}"),
            None => format!("{{{number}}}{text}"),
        });
        [self.start.clone()].into_iter().chain(filled).collect()
    }

    /// The checksum in a line of this layout.
    pub(super) fn read<'a>(&self, line: &'a str) -> Option<&'a str> {
        let (mut rest, mut checksum) = (line.strip_prefix(&self.start)?, None);
        for (number, text) in &self.arguments {
            let (value, after) = if text.is_empty() { (rest, "") } else { rest.split_once(text)? };
            if *number == 0 {
                checksum = Some(value);
            }
            rest = after;
        }
        checksum
    }
}

impl FromAttribute for Layout {
    const KIND: ValueKind = ValueKind::Other("pattern");

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        Self::parse(value.text())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_written_can_be_read() {
        let layout = Layout::parse("it''s '{1}' ({1}) {7}: {0}!").unwrap();
        let line = layout.write(&["abc", "name"]);
        assert_eq!(line, "it's {1} (name) {7}: abc!");
        assert_eq!(layout.read(&line), Some("abc"));
        assert_eq!(layout.read("abc"), None);
    }
}
