//! `<stripjavacomments>`: drops `//` and `/* */` comments.

use std::sync::Arc;

use rant_engine::{Context, Element, Result};

use super::Filter;
use crate::text::Text;

/// Drops the comments of Java source, but not what looks like one inside a string.
#[derive(Element)]
pub(super) struct StripJavaComments {}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Code,
    String,
    LineComment,
    BlockComment,
}

impl Filter for StripJavaComments {
    fn suits_threads(&self, _: &Context) -> bool {
        true
    }

    fn apply(self: Arc<Self>, text: Text, _: &Context) -> Result<Text> {
        let mut place = Place::Code;
        Ok(text.lines().rewrite(move |line| Ok(strip(&line, &mut place))))
    }
}

fn strip(line: &str, place: &mut Place) -> String {
    let (mut kept, mut characters) = (String::new(), line.chars().peekable());
    while let Some(character) = characters.next() {
        let mut is_before = |next| characters.next_if_eq(&next).is_some();
        match (*place, character) {
            (Place::Code, '/') if is_before('/') => *place = Place::LineComment,
            (Place::Code, '/') if is_before('*') => *place = Place::BlockComment,
            (Place::BlockComment, '*') if is_before('/') => *place = Place::Code,
            (Place::LineComment, '\r' | '\n') | (Place::String, '"') => {
                *place = Place::Code;
                kept.push(character);
            }
            (Place::LineComment | Place::BlockComment, _) => {}
            (Place::Code, '"') => {
                *place = Place::String;
                kept.push(character);
            }
            (_, '\\') => {
                kept.push(character);
                kept.extend(characters.next_if(|next| matches!(next, '"' | '\\')));
            }
            _ => kept.push(character),
        }
    }
    kept
}
