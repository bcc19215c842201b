//! Filters that drop or replace single characters.

use std::sync::Arc;

use rant_engine::{Context, Element, Result};

use super::escapes::{Escaped, escape_unicode};
use super::{Filter, StringFilter, TokenRewrite};
use crate::text::Text;

fn without(characters: &str, mut text: String) -> String {
    text.retain(|character| !characters.contains(character));
    text
}

/// Joins all lines into one.
#[derive(Element)]
pub(super) struct StripLineBreaks {
    /// The characters to drop, if not CR and LF.
    pub(super) line_breaks: Option<String>,
}

impl Filter for StripLineBreaks {
    fn suits_threads(&self, _: &Context) -> bool {
        true
    }

    fn apply(self: Arc<Self>, text: Text, _: &Context) -> Result<Text> {
        Ok(text.rewrite(move |it| Ok(without(self.line_breaks.as_deref().unwrap_or("\r\n"), it))))
    }
}

/// Drops some characters.
#[derive(Element)]
pub(super) struct DeleteCharacters {
    /// The characters, with escapes such as `\t` and `\n`.
    #[element(default = "")]
    chars: Escaped,
}

impl Filter for DeleteCharacters {
    fn suits_threads(&self, _: &Context) -> bool {
        true
    }

    fn apply(self: Arc<Self>, text: Text, _: &Context) -> Result<Text> {
        Ok(text.rewrite(move |piece| Ok(without(&self.chars.0, piece))))
    }
}

impl StringFilter for DeleteCharacters {
    fn start(self: Arc<Self>, _: &Context) -> Result<TokenRewrite> {
        Ok(Box::new(move |token| Ok(Some(without(&self.chars.0, token)))))
    }
}

/// Replaces each tab with the same number of spaces.
#[derive(Element)]
pub(super) struct TabsToSpaces {
    /// How many spaces.
    #[element(default = "8")]
    pub(super) tab_length: i32,
}

impl Filter for TabsToSpaces {
    fn suits_threads(&self, _: &Context) -> bool {
        true
    }

    fn apply(self: Arc<Self>, text: Text, _: &Context) -> Result<Text> {
        let spaces = " ".repeat(self.tab_length.max(1) as usize);
        Ok(text.rewrite(move |piece| Ok(piece.replace('\t', &spaces))))
    }
}

/// Writes each character that is not ASCII as `\uXXXX`.
#[derive(Element)]
pub(super) struct EscapeUnicode {}

impl Filter for EscapeUnicode {
    fn suits_threads(&self, _: &Context) -> bool {
        true
    }

    fn apply(self: Arc<Self>, text: Text, _: &Context) -> Result<Text> {
        Ok(text.rewrite(|piece| Ok(escape_unicode(&piece))))
    }
}
