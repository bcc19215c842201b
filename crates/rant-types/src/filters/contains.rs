//! Filters that keep lines by what is in them.

use std::sync::{Arc, OnceLock};

use rant_engine::{Context, Element, Result};

use super::Filter;
use crate::regex::{Flags, Regex, RegexpElement};
use crate::text::Text;

/// Keeps the lines that contain some texts.
#[derive(Element)]
pub(super) struct LineContains {
    /// A text to look for.
    #[element(child)]
    pub(super) contains: Vec<Contains>,
    /// Whether one of the texts is enough.
    pub(super) match_any: bool,
    /// Whether to keep the other lines instead.
    pub(super) negate: bool,
}

/// A text to look for.
#[derive(Element)]
pub(super) struct Contains {
    /// The text.
    pub(super) value: String,
}

impl Filter for LineContains {
    fn suits_threads(&self, _: &Context) -> bool {
        true
    }

    fn apply(self: Arc<Self>, text: Text, _: &Context) -> Result<Text> {
        let needs_all = !self.match_any || self.contains.is_empty();
        Ok(text.lines().retain(move |line| {
            let mut found = self.contains.iter().map(|it| line.contains(&it.value));
            let matches = if needs_all { found.all(|it| it) } else { found.any(|it| it) };
            Ok(matches != self.negate)
        }))
    }
}

/// Keeps the lines in which all of some regular expressions find a match.
#[derive(Element)]
pub(super) struct LineContainsRegexp {
    /// A regular expression.
    #[element(name = "regexp")]
    pattern: Option<String>,
    /// A regular expression.
    #[element(child, name = "regexp")]
    regexps: Vec<RegexpElement>,
    /// Whether letter case matters.
    #[element(default = "true")]
    case_sensitive: bool,
    /// Whether to keep the other lines instead.
    negate: bool,
    #[element(skip)]
    compiled: OnceLock<Result<Vec<Regex>>>,
}

impl LineContainsRegexp {
    pub(super) fn new(patterns: &[&str], case_sensitive: bool, negate: bool) -> Self {
        let compiled = compile(patterns.iter().copied(), case_sensitive).into();
        Self { pattern: None, regexps: Vec::new(), case_sensitive, negate, compiled }
    }
}

fn compile<'a>(patterns: impl Iterator<Item = &'a str>, is_sensitive: bool) -> Result<Vec<Regex>> {
    patterns.map(|pattern| Regex::new(pattern, Flags::case_sensitive(is_sensitive))).collect()
}

impl Filter for LineContainsRegexp {
    fn apply(self: Arc<Self>, text: Text, _: &Context) -> Result<Text> {
        let nested = self.regexps.iter().map(RegexpElement::pattern);
        let patterns = self.pattern.as_deref().into_iter().chain(nested);
        let all = self.compiled.get_or_init(|| compile(patterns, self.case_sensitive)).clone()?;
        Ok(text.lines().retain(move |line| {
            for regex in &all {
                if !regex.is_match(line)? {
                    return Ok(self.negate);
                }
            }
            Ok(!self.negate)
        }))
    }
}
