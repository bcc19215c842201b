//! `<props:nested>`: properties inside the names of properties.

use std::sync::Arc;

use rant_engine::properties::{Delegate, DelegateSource, Expander, Token};
use rant_engine::{Context, Element, Result};

/// Lets a property's name hold other properties, as in `${price.${tier}}`.
#[derive(Element)]
pub(super) struct NestedExpander {}

impl DelegateSource for NestedExpander {
    fn delegates(self: Arc<Self>, _: &Context) -> Result<Vec<Delegate>> {
        Ok(vec![Delegate::Expander(self)])
    }
}

impl Expander for NestedExpander {
    fn parse<'a>(&self, text: &'a str, build: &Context) -> Result<Option<Token<'a>>> {
        if !text.starts_with("${") {
            return Ok(None);
        }
        // The names that are still open, outermost first, each with the place of its `${`.
        let (mut open, mut at) = (Vec::<(usize, String)>::new(), 0);
        while let Some(next) = text[at..].chars().next() {
            let rest = &text[at..];
            let (piece, length) = if rest.starts_with("${") {
                open.push((at, String::new()));
                ("".into(), 2)
            } else if rest.starts_with("$$") {
                ("$".into(), 2)
            } else if let Some((start, name)) = open.pop_if(|_| next == '}') {
                if open.is_empty() {
                    return Ok(Some(Token::Name(name.into(), at + 1)));
                }
                (build.property(&name)?.unwrap_or_else(|| text[start..=at].into()), 1)
            } else {
                (rest[..next.len_utf8()].into(), next.len_utf8())
            };
            if let Some((_, name)) = open.last_mut() {
                name.push_str(&piece);
            }
            at += length;
        }
        Ok(None)
    }
}
