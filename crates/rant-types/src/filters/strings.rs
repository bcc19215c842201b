//! String filters, which change or drop one token at a time.

use std::sync::{Arc, OnceLock};

use rant_engine::{Context, Element, Result, bail};

use super::escapes::{escape_unicode, unescape_unicode};
use super::token_filter::Standalone;
use super::{Filter, StringFilter, TokenRewrite};
use crate::regex::{Flags, Regex, Replacement};
use crate::text::{Text, java_trim};

macro_rules! stand_alone {
    ($($filter:ty),*) => {$(
        impl Filter for $filter {
            fn apply(self: Arc<Self>, text: Text, build: &Context) -> Result<Text> {
                self.standalone.apply(self.clone(), text, build)
            }
        }
    )*};
}

stand_alone!(
    ReplaceString,
    ReplaceRegex,
    ContainsRegex,
    Trim,
    IgnoreBlank,
    UniqFilter,
    Native2Ascii
);

/// Replaces a text wherever it occurs.
#[derive(Element)]
pub(super) struct ReplaceString {
    /// The text to replace.
    #[element(missing = "Missing from in stringreplace")]
    from: String,
    /// What to put in its place.
    #[element(default = "")]
    to: String,
    #[element(flatten)]
    standalone: Standalone,
}

impl StringFilter for ReplaceString {
    fn start(self: Arc<Self>, _: &Context) -> Result<TokenRewrite> {
        if self.from.is_empty() {
            bail!("The from attribute of replacestring must not be empty");
        }
        Ok(Box::new(move |token| Ok(Some(token.replace(&self.from, &self.to)))))
    }
}

/// Keeps the tokens that contain a text.
#[derive(Element)]
pub(super) struct ContainsString {
    /// The text to look for.
    #[element(missing = "Missing contains in containsstring")]
    contains: String,
}

impl StringFilter for ContainsString {
    fn start(self: Arc<Self>, _: &Context) -> Result<TokenRewrite> {
        Ok(Box::new(move |token| Ok(token.contains(&self.contains).then_some(token))))
    }
}

/// How a filter looks for its pattern, which is compiled once for all texts.
#[derive(Element)]
struct Search {
    /// The flags, as in `replaceregexp`.
    #[element(default = "")]
    flags: Flags,
    #[element(skip)]
    compiled: OnceLock<Result<Regex>>,
}

impl Search {
    fn regex(&self, pattern: &str) -> Result<Regex> {
        self.compiled.get_or_init(|| Regex::new(pattern, self.flags)).clone()
    }
}

/// Replaces what a regular expression matches.
#[derive(Element)]
pub(super) struct ReplaceRegex {
    /// The regular expression.
    #[element(missing = "Missing pattern in replaceregex")]
    pattern: String,
    /// What to put in place of a match, in which `\1` is its first group.
    #[element(default = "")]
    replace: Replacement,
    #[element(flatten)]
    search: Search,
    #[element(flatten)]
    standalone: Standalone,
}

impl StringFilter for ReplaceRegex {
    fn start(self: Arc<Self>, _: &Context) -> Result<TokenRewrite> {
        let regex = self.search.regex(&self.pattern)?;
        Ok(Box::new(move |token| Ok(Some(regex.replace(&token, &self.replace)?.into_owned()))))
    }
}

/// Keeps the tokens in which a regular expression finds a match.
#[derive(Element)]
pub(super) struct ContainsRegex {
    /// The regular expression.
    #[element(missing = "Missing from in containsregex")]
    pattern: String,
    /// What to put in place of the match, in which `\1` is its first group.
    replace: Option<Replacement>,
    #[element(flatten)]
    search: Search,
    #[element(flatten)]
    standalone: Standalone,
}

impl StringFilter for ContainsRegex {
    fn start(self: Arc<Self>, _: &Context) -> Result<TokenRewrite> {
        let regex = self.search.regex(&self.pattern)?;
        Ok(Box::new(move |token| {
            Ok(match (regex.is_match(&token)?, &self.replace) {
                (false, _) => None,
                (true, None) => Some(token),
                (true, Some(replacement)) => Some(regex.replace(&token, replacement)?.into_owned()),
            })
        }))
    }
}

/// Removes the white space at both ends of each token.
#[derive(Element)]
pub(super) struct Trim {
    #[element(flatten)]
    standalone: Standalone,
}

impl StringFilter for Trim {
    fn start(self: Arc<Self>, _: &Context) -> Result<TokenRewrite> {
        Ok(Box::new(|token| Ok(Some(java_trim(&token).to_owned()))))
    }
}

/// Drops the tokens that are nothing but white space.
#[derive(Element)]
pub(super) struct IgnoreBlank {
    #[element(flatten)]
    standalone: Standalone,
}

impl StringFilter for IgnoreBlank {
    fn start(self: Arc<Self>, _: &Context) -> Result<TokenRewrite> {
        Ok(Box::new(|token| Ok(Some(token).filter(|token| !java_trim(token).is_empty()))))
    }
}

/// Drops each token that equals the one before it.
#[derive(Element)]
pub(super) struct UniqFilter {
    #[element(flatten)]
    standalone: Standalone,
}

impl StringFilter for UniqFilter {
    fn start(self: Arc<Self>, _: &Context) -> Result<TokenRewrite> {
        let mut previous = None;
        Ok(Box::new(move |token| {
            let is_new = previous.replace(token.clone()).is_none_or(|previous| previous != token);
            Ok(is_new.then_some(token))
        }))
    }
}

/// Writes each character that is not ASCII as `\uXXXX`.
#[derive(Element)]
pub(super) struct Native2Ascii {
    /// Whether to turn escapes into characters instead.
    reverse: bool,
    #[element(flatten)]
    standalone: Standalone,
}

impl StringFilter for Native2Ascii {
    fn start(self: Arc<Self>, _: &Context) -> Result<TokenRewrite> {
        let convert = if self.reverse { unescape_unicode } else { escape_unicode };
        Ok(Box::new(move |token| Ok(Some(convert(&token)))))
    }
}
