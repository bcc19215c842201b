//! What takes the place of a match.

use rant_engine::{AttributeValue, FromAttribute, Result, ValueKind};

/// A replacement in which `\1` is a group.
///
/// Ant rewrites it for Java, which reads it again, so a backslash is unescaped twice.
#[derive(Clone, Debug, Default)]
pub struct Replacement {
    written: String,
    pub(super) for_java: String,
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
}

impl FromAttribute for Replacement {
    const KIND: ValueKind = ValueKind::Text;

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        Ok(Self::new(value.text()))
    }
}

#[cfg(test)]
mod tests {
    use super::Replacement;
    use crate::regex::{Flags, Regex};

    #[test]
    fn a_replacement_is_unescaped_twice() {
        let regex = Regex::new("(b)(x)?", Flags::default()).unwrap();
        let replaced = regex.replace("b", &Replacement::new(r"\0|\2|$1|\\\\|\\\1|\n|\10")).unwrap();
        assert_eq!(replaced, r"b||$1|\|$1|n|b0");
    }
}
