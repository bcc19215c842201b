//! Character classes in brackets.

use super::escape::Escape;
use super::syntax::{Translator, code_point};
use crate::Result;

impl Translator<'_> {
    /// Translates the class whose `[` was just read.
    pub(super) fn class(&mut self) -> Result<String> {
        let negation = if self.eat_text("^") { "^" } else { "" };
        let (mut operands, mut members) = (Vec::new(), String::new());
        loop {
            self.peek();
            match self.advance().ok_or_else(|| self.error("Unclosed character class"))? {
                ']' if !(members.is_empty() && operands.is_empty()) => break,
                '[' => members += &self.nested(Self::class)?,
                '&' if self.eat_text("&") => operands.push(std::mem::take(&mut members)),
                first => members += &self.member(first)?,
            }
        }
        operands.push(members);
        operands.retain(|members| !members.is_empty());
        if operands.is_empty() {
            return Err(self.error("Bad class syntax"));
        }
        Ok(format!("[{negation}{}]", operands.join("&&")))
    }

    fn member(&mut self, first: char) -> Result<String> {
        let from = match self.character_or_escape(first)? {
            Escape::Character(from) => from,
            Escape::Class(class) => return Ok(class),
            _ => return Err(self.error("Illegal/unsupported escape sequence")),
        };
        if self.peek() != Some('-') || self.rest[1..].starts_with([']', '[']) {
            return Ok(self.range(from, from));
        }
        self.advance();
        match self.advance().map(|last| self.character_or_escape(last)).transpose()? {
            Some(Escape::Character(to)) if from <= to => Ok(self.range(from, to)),
            _ => Err(self.error("Illegal character range")),
        }
    }

    fn character_or_escape(&mut self, first: char) -> Result<Escape> {
        if first == '\\' { self.escape() } else { Ok(Escape::Character(first)) }
    }

    /// The members from `from` to `to`, with the other case of its ASCII letters if case is ignored.
    pub(super) fn range(&self, from: char, to: char) -> String {
        let mut members = format!("{}-{}", code_point(from), code_point(to));
        if self.mode.ignore_case {
            let letters = (from..=to.min('z')).filter(char::is_ascii_alphabetic);
            members
                .extend(letters.flat_map(|it| [it.to_ascii_lowercase(), it.to_ascii_uppercase()]));
        }
        members
    }
}
