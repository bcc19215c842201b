//! Splits a `SimpleDateFormat` pattern into fields and literal text.

use super::illegal_pattern;
use crate::Result;

const LETTERS: &str = "GyYMLwWDdFEuaHkKhmsSzZX";

#[derive(Clone, Copy, Debug)]
pub(super) enum Part {
    Literal(char),
    Field { letter: char, width: usize },
}

impl Part {
    pub(super) fn is_number(self) -> bool {
        match self {
            Self::Literal(_) => false,
            Self::Field { letter: 'M' | 'L', width } => width < 3,
            Self::Field { letter, .. } => !"GEazZX".contains(letter),
        }
    }
}

pub(super) fn split(pattern: &str) -> Result<Vec<Part>> {
    let (mut parts, mut is_quoted) = (Vec::new(), false);
    let mut characters = pattern.chars().peekable();
    while let Some(letter) = characters.next() {
        if letter == '\'' && characters.next_if_eq(&'\'').is_none() {
            is_quoted = !is_quoted;
        } else if is_quoted || !letter.is_ascii_alphabetic() {
            parts.push(Part::Literal(letter));
        } else if LETTERS.contains(letter) {
            let width = 1 + std::iter::from_fn(|| characters.next_if_eq(&letter)).count();
            if letter == 'X' && width > 3 {
                return Err(illegal_pattern(format!("invalid ISO 8601 format: length={width}")));
            }
            parts.push(Part::Field { letter, width });
        } else {
            let help = format!("put literal text between quotes, as in `'{letter}'`");
            return Err(
                illegal_pattern(format!("Illegal pattern character '{letter}'")).with_help(help)
            );
        }
    }
    if is_quoted { Err(illegal_pattern("Unterminated quote")) } else { Ok(parts) }
}
