//! Tokenizers, which split text for `<tokenfilter>` and `<tokens>`.

use std::io;
use std::sync::Arc;

use rant_engine::{Context, Element, Result, role};

use super::escapes::Escaped;
use crate::text::{Text, split_line_ending};

/// A part of a text.
pub struct Token {
    /// The part itself.
    pub text: String,
    /// What stood between it and the next.
    pub delimiter: String,
}

/// A stream of tokens.
pub type Tokens = Box<dyn Iterator<Item = io::Result<Token>> + Send>;

/// An element that splits text.
pub trait Tokenizer: Send + Sync {
    /// The tokens of `text`.
    fn split(self: Arc<Self>, text: Text, build: &Context) -> Result<Tokens>;
}

role!(Tokenizer, "tokenizer");

/// Makes a token of each piece, whose delimiter starts where `end` says.
fn tokens(pieces: Text, end: impl Fn(&str) -> usize + Send + 'static) -> Tokens {
    Box::new(pieces.map(move |piece| {
        let mut text = piece?;
        let delimiter = text.split_off(end(&text));
        Ok(Token { text, delimiter })
    }))
}

/// Makes each line a token. CR, LF and CRLF end a line.
#[derive(Element, Default)]
pub(crate) struct LineTokenizer {
    /// Whether a line's ending is part of its token.
    include_delims: bool,
}

impl Tokenizer for LineTokenizer {
    fn split(self: Arc<Self>, text: Text, _: &Context) -> Result<Tokens> {
        Ok(tokens(text.lines_with_any_ending(), move |line| {
            if self.include_delims { line.len() } else { split_line_ending(line).0.len() }
        }))
    }
}

/// Makes the whole text one token.
#[derive(Element)]
pub(super) struct FileTokenizer {}

impl Tokenizer for FileTokenizer {
    fn split(self: Arc<Self>, text: Text, _: &Context) -> Result<Tokens> {
        Ok(tokens(text.whole(), str::len))
    }
}

/// Makes each word a token. If the text starts with a delimiter, the first token is empty.
#[derive(Element)]
pub(super) struct StringTokenizer {
    /// The characters that part words, with escapes such as `\t`. The default is all white space.
    delims: Option<Escaped>,
    /// Whether each delimiter is a token too.
    delims_are_tokens: bool,
    /// Whether to drop the delimiters.
    suppress_delims: bool,
    /// Whether the delimiters after a word are part of its token.
    include_delims: bool,
}

impl StringTokenizer {
    fn is_delimiter(&self, character: char) -> bool {
        match &self.delims {
            Some(Escaped(delimiters)) => delimiters.contains(character),
            None => match character {
                '\x1C'..='\x1F' => true,
                '\u{85}' | '\u{A0}' | '\u{2007}' | '\u{202F}' => false,
                other => other.is_whitespace(),
            },
        }
    }

    /// Where the next piece starts. `previous` tells whether the character before was a delimiter.
    fn find_next(&self, text: &str, previous: &mut Option<bool>) -> Result<usize, usize> {
        for (index, character) in text.char_indices() {
            let is_delimiter = self.is_delimiter(character);
            let starts_anew = match previous.replace(is_delimiter) {
                None => false,
                Some(previous) if self.delims_are_tokens => previous || is_delimiter,
                Some(previous) => previous && !is_delimiter,
            };
            if starts_anew {
                *previous = None;
                return Ok(index);
            }
        }
        Err(text.len())
    }
}

impl Tokenizer for StringTokenizer {
    fn split(self: Arc<Self>, text: Text, _: &Context) -> Result<Tokens> {
        let (this, mut previous) = (Arc::clone(&self), None);
        let pieces = text.cut(move |text| this.find_next(text, &mut previous));
        if self.include_delims || self.delims_are_tokens {
            return Ok(tokens(pieces, str::len));
        }
        let suppresses = self.suppress_delims;
        let words = tokens(pieces, move |it| it.trim_end_matches(|it| self.is_delimiter(it)).len());
        let bare = |token: Token| Token { delimiter: String::new(), ..token };
        Ok(if suppresses { Box::new(words.map(move |token| token.map(bare))) } else { words })
    }
}
