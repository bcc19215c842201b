//! What takes the place of a match.

use fancy_regex::Captures;
use rant_engine::{AttributeValue, Error, FromAttribute, Result, ValueKind};

/// A replacement in which `\1` is a group.
///
/// Ant rewrites it for Java, which reads it again, so a backslash is unescaped twice.
#[derive(Clone, Debug, Default)]
pub struct Replacement {
    written: String,
    for_java: String,
}

impl Replacement {
    /// Reads a replacement. As in Ant, a fault in it shows only once something matches.
    pub fn new(written: &str) -> Self {
        let (mut for_java, mut characters) = (String::new(), written.chars());
        while let Some(character) = characters.next() {
            match character {
                '$' => for_java.push_str("\\$"),
                '\\' => match characters.next() {
                    Some(digit @ '0'..='9') => for_java.extend(['$', digit]),
                    escaped => for_java.push(escaped.unwrap_or('\\')),
                },
                other => for_java.push(other),
            }
        }
        Self { written: written.to_owned(), for_java }
    }

    /// The replacement as written.
    pub fn as_str(&self) -> &str {
        &self.written
    }

    pub(super) fn append(&self, found: &Captures<'_, str>, output: &mut String) -> Result<()> {
        let mut rest = self.for_java.chars();
        while let Some(character) = rest.next() {
            match character {
                '\\' => output.push(
                    rest.next().ok_or_else(|| illegal("character to be escaped is missing"))?,
                ),
                '$' => {
                    let (group, after) = group(rest.as_str(), found)?;
                    output.push_str(group);
                    rest = after.chars();
                }
                other => output.push(other),
            }
        }
        Ok(())
    }
}

/// The group that `text` starts by naming, and the text after the name.
fn group<'a, 't>(text: &'a str, found: &Captures<'t, str>) -> Result<(&'t str, &'a str)> {
    if let Some((name, after)) = text.strip_prefix('{').and_then(|it| it.split_once('}')) {
        return Ok((found.name(name).map_or("", |it| it.as_str()), after));
    }
    let mut digits = text.bytes().map_while(|it| char::from(it).to_digit(10)).map(|it| it as usize);
    let mut number = digits.next().ok_or_else(|| illegal("Illegal group reference"))?;
    if number >= found.len() {
        let help = format!("the expression's last group is `\\{}`", found.len() - 1);
        let message = format!("java.lang.IndexOutOfBoundsException: No group {number}");
        return Err(Error::new(message).with_help(help));
    }
    let mut length = 1;
    while let Some(longer) = digits.next().map(|it| number * 10 + it).filter(|&it| it < found.len())
    {
        (number, length) = (longer, length + 1);
    }
    Ok((found.get(number).map_or("", |it| it.as_str()), &text[length..]))
}

fn illegal(problem: &str) -> Error {
    Error::new(format_args!("java.lang.IllegalArgumentException: {problem}")).with_help(
        r"in a replacement, write `\\\\` for a backslash and `$$` for a dollar".to_owned(),
    )
}

impl FromAttribute for Replacement {
    const KIND: ValueKind = ValueKind::Text;

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        Ok(Self::new(value.text()))
    }
}
