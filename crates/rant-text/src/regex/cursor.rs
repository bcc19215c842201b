//! Steps through a pattern, and words errors as Java does.

use super::syntax::Translator;
use crate::Error;

impl Translator<'_> {
    /// The next character that is not blank or a comment.
    pub(super) fn peek(&mut self) -> Option<char> {
        while self.mode.comments {
            self.rest = self.rest.trim_ascii_start();
            let Some(comment) = self.rest.strip_prefix('#') else { break };
            self.rest = comment.trim_start_matches(|it| it != '\n');
        }
        self.rest.chars().next()
    }

    pub(super) fn advance(&mut self) -> Option<char> {
        let mut characters = self.rest.chars();
        let next = characters.next();
        self.rest = characters.as_str();
        next
    }

    pub(super) fn eat(&mut self, wanted: char) -> bool {
        self.peek() == Some(wanted) && self.advance().is_some()
    }

    pub(super) fn eat_text(&mut self, wanted: &str) -> bool {
        self.rest.strip_prefix(wanted).map(|rest| self.rest = rest).is_some()
    }

    /// A number of at most `most` digits.
    pub(super) fn digits(&mut self, radix: u32, most: usize) -> Option<u32> {
        let length = self.rest.chars().take(most).take_while(|it| it.is_digit(radix)).count();
        let (digits, rest) = self.rest.split_at(length);
        self.rest = rest;
        u32::from_str_radix(digits, radix).ok()
    }

    /// An error at the character that was just read.
    pub(super) fn error(&self, problem: &str) -> Error {
        self.error_at(problem, 1)
    }

    /// An error at the next character.
    pub(super) fn error_ahead(&self, problem: &str) -> Error {
        self.error_at(problem, 0)
    }

    fn error_at(&self, problem: &str, back: usize) -> Error {
        let pattern = self.pattern;
        let read = pattern[..pattern.len() - self.rest.len()].chars().count();
        let index = read.checked_sub(back);
        let place = index.map(|index| format!(" near index {index}")).unwrap_or_default();
        let caret = index.filter(|&index| index < pattern.chars().count());
        let caret = caret.map(|index| format!("\n{}^", " ".repeat(index))).unwrap_or_default();
        Error::new(format_args!(
            "java.util.regex.PatternSyntaxException: {problem}{place}\n{pattern}{caret}"
        ))
    }
}
