//! Replaces `${name}` in text.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Expander, MAX_VALUE_SIZE, Token, Value};
use crate::problem::Problem;
use crate::{Context, Error, Level, Result, did_you_mean};

/// `$$` is one `$`.
pub(super) struct DoubleDollar;

impl Expander for DoubleDollar {
    fn parse<'a>(&self, text: &'a str, _: &Context) -> Result<Option<Token<'a>>> {
        Ok(text.starts_with("$$").then(|| Token::Literal("$".into(), 2)))
    }
}

/// `${name}`, up to the first closing brace.
pub(super) struct Braces;

impl Expander for Braces {
    fn parse<'a>(&self, text: &'a str, _: &Context) -> Result<Option<Token<'a>>> {
        let Some(inside) = text.strip_prefix("${") else { return Ok(None) };
        let Some((name, _)) = inside.split_once('}') else {
            let help = "close it with `}`, or write `$${` for a literal `${`".to_owned();
            return Err(Error::from(Problem::UnclosedProperty(text)).with_help(help));
        };
        Ok(Some(Token::Name(name.into(), name.len() + "${}".len())))
    }
}

/// What becomes of a property that has no value.
#[derive(Clone, Copy, PartialEq)]
enum Unset {
    StaysAsWritten,
    Fails,
}

/// The result of expanding, which only the caller knows the cheapest form for.
enum Expanded {
    /// The text was one property and nothing else.
    Whole(Value),
    Joined(String),
}

impl From<Expanded> for Value {
    fn from(expanded: Expanded) -> Self {
        match expanded {
            Expanded::Whole(value) => value,
            Expanded::Joined(text) => text.into(),
        }
    }
}

impl Context {
    /// Replaces the properties in `text`. Those without a value stay as written.
    pub fn expand<'a>(&self, text: &'a str) -> Result<Cow<'a, str>> {
        if self.next_opening(text).is_none() {
            return Ok(text.into());
        }
        Ok(match self.substitute(text, &mut |name| self.value(name), self.unset())? {
            Expanded::Whole(value) => String::from(&*value.to_text(self)?).into(),
            Expanded::Joined(text) => text.into(),
        })
    }

    /// Like [`Self::expand`], but a text that is just one property gives that property's object.
    pub fn expand_value(&self, text: &str) -> Result<Value> {
        self.expand_with(text, &mut |name| self.value(name))
    }

    /// Like [`Self::expand_value`], with values from `lookup` in place of the evaluators.
    pub fn expand_with(
        &self,
        text: &str,
        lookup: &mut dyn FnMut(&str) -> Result<Option<Value>>,
    ) -> Result<Value> {
        self.substitute(text, lookup, self.unset()).map(Value::from)
    }

    /// Expands an `if` or `unless`, where an unset property means false even in a strict build.
    pub fn expand_test(&self, text: &str) -> Result<Arc<str>> {
        let expanded =
            self.substitute(text, &mut |name| self.value(name), Unset::StaysAsWritten)?;
        Value::from(expanded).to_text(self)
    }

    fn unset(&self) -> Unset {
        if self.is_strict() { Unset::Fails } else { Unset::StaysAsWritten }
    }

    fn substitute(
        &self,
        text: &str,
        lookup: &mut dyn FnMut(&str) -> Result<Option<Value>>,
        unset: Unset,
    ) -> Result<Expanded> {
        let (mut expanded, mut rest) = (String::new(), text);
        while let Some(start) = self.next_opening(rest) {
            expanded.push_str(&rest[..start]);
            rest = &rest[start..];
            let length = match self.next_token(rest)? {
                Some(Token::Name(name, length)) => {
                    match lookup(&name)? {
                        Some(value) if length == text.len() => return Ok(Expanded::Whole(value)),
                        Some(value) => push_bounded(&mut expanded, &value.to_text(self)?)?,
                        None if unset == Unset::Fails => return Err(self.unset_error(&name)),
                        None => {
                            self.log_unlabelled(
                                Level::Verbose,
                                format_args!("Property \"{name}\" has not been set"),
                            );
                            expanded.push_str(&rest[..length]);
                        }
                    }
                    length
                }
                Some(Token::Literal(literal, length)) => {
                    expanded.push_str(&literal);
                    length
                }
                None => {
                    let Some(plain) = rest.chars().next() else { break };
                    expanded.push(plain);
                    plain.len_utf8()
                }
            };
            rest = &rest[length..];
        }
        push_bounded(&mut expanded, rest)?;
        Ok(Expanded::Joined(expanded))
    }

    fn unset_error(&self, name: &str) -> Error {
        let help = did_you_mean(name, self.property_names()).unwrap_or_else(|| {
            "a strict build takes no unset property; write `$${` for a literal `${`".to_owned()
        });
        Error::from(Problem::UnsetProperty(name)).with_help(help)
    }

    /// What the first expander that recognises the start of `text` makes of it.
    pub fn next_token<'a>(&self, text: &'a str) -> Result<Option<Token<'a>>> {
        let chain = self.chain();
        chain.expanders.iter().find_map(|it| it.parse(text, self).transpose()).transpose()
    }

    /// Whether the build has added an [`Expander`], so that `${name}` and `$$` are not all there is.
    pub fn has_own_expanders(&self) -> bool {
        const STANDARD: usize = 2;
        self.chain().expanders.len() > STANDARD
    }

    pub(crate) fn next_opening(&self, text: &str) -> Option<usize> {
        self.project.chain.read().expanders.iter().filter_map(|it| it.find(text)).min()
    }
}

/// Appends, unless the result would be past the limit on one value.
pub(crate) fn push_bounded(text: &mut String, more: &str) -> Result<()> {
    if text.len() + more.len() > MAX_VALUE_SIZE {
        return Err(Problem::ValueTooLarge.into());
    }
    text.push_str(more);
    Ok(())
}
