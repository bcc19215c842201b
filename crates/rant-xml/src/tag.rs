//! Scans a start tag that may be unfinished.

use crate::Span;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ending {
    /// `/>`.
    Empty,
    /// `>`, or nothing yet.
    Open,
}

pub(crate) struct Tag<'a> {
    /// Empty after a lone `<`.
    pub(crate) name: &'a str,
    /// The names and raw values of the attributes that have both.
    pub(crate) attributes: Vec<(&'a str, &'a str)>,
    pub(crate) ending: Ending,
    /// An unfinished tag reaches to the next one.
    pub(crate) end: usize,
    /// The first thing that is wrong with it.
    pub(crate) fault: Option<(String, Span)>,
}

impl<'a> Tag<'a> {
    /// The tag whose `<` is at `start`.
    pub(crate) fn scan(text: &'a str, start: usize) -> Self {
        let name = name_at(text, start + 1);
        let mut at = start + 1 + name.len();
        let mut tag =
            Self { name, attributes: Vec::new(), ending: Ending::Open, end: at, fault: None };
        if name.is_empty() {
            tag.fault = Some((
                "A name must follow `<`. For the sign itself, write `&lt;`.".into(),
                start..at,
            ));
            return tag;
        }
        let text = &text[..text[at..].find('<').map_or(text.len(), |next| at + next)];
        loop {
            at = after_blanks(text, at);
            match text.as_bytes()[at..] {
                [b'>', ..] => return Self { end: at + 1, ..tag },
                [b'/', b'>', ..] => return Self { end: at + 2, ending: Ending::Empty, ..tag },
                [] => {
                    let fault = format!("The tag of element \"{name}\" must end in `>` or `/>`.");
                    tag.fault.get_or_insert((fault, start..start + 1 + name.len()));
                    return Self { end: at, ..tag };
                }
                _ => at = tag.attribute(text, at),
            }
        }
    }

    /// Reads the attribute at `start`, and says where it ends.
    fn attribute(&mut self, text: &'a str, start: usize) -> usize {
        let name = name_at(text, start);
        let first = text[start..].chars().next().map_or(1, char::len_utf8);
        let name_span = start..start + name.len().max(first);
        let equals = after_blanks(text, name_span.end);
        if name.is_empty() || !text[equals..].starts_with('=') {
            self.note("must be followed by `=` and a value", name_span.clone());
            return name_span.end;
        }
        let opening = after_blanks(text, equals + 1);
        let Some(quote) = text[opening..].chars().next().filter(|it| matches!(it, '"' | '\''))
        else {
            self.note("needs quotes around its value", name_span);
            return equals + 1;
        };
        let rest = &text[opening + 1..];
        let (value, closing) = match rest.split_once(quote) {
            Some((value, _)) => (value, 1),
            None => {
                self.note("needs quotes around its value", name_span);
                let line = rest.split('\n').next().unwrap_or(rest);
                (line.strip_suffix("/>").or(line.strip_suffix('>')).unwrap_or(line), 0)
            }
        };
        self.attributes.push((name, value));
        opening + 1 + value.len() + closing
    }

    fn note(&mut self, problem: &str, span: Span) {
        let element = self.name;
        self.fault.get_or_insert_with(|| {
            (format!("An attribute of element \"{element}\" {problem}."), span)
        });
    }
}

/// The name that starts at `start`, which may be empty.
pub(crate) fn name_at(text: &str, start: usize) -> &str {
    let rest = &text[start..];
    let ends_name = |c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && !"-_.:".contains(c);
    &rest[..rest.find(ends_name).unwrap_or(rest.len())]
}

fn after_blanks(text: &str, at: usize) -> usize {
    text.len() - text[at..].trim_ascii_start().len()
}
