//! Java's regular expressions, with `UNIX_LINES` set: only `\n` ends a line.

mod class;
mod cursor;
mod escape;
mod replacement;
mod syntax;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use fancy_regex::{Captures, RegexBuilder, RegexInput, RuntimeError};

use self::syntax::Anchors;
use crate::{Error, Result};

/// How often the attempt at one position may step back before it counts as a runaway.
const MAX_BACKTRACKING: usize = if cfg!(test) { 100_000 } else { 20_000_000 };

/// The options of a regular expression.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Flags {
    /// `g`: replace every match, not only the first.
    pub global: bool,
    /// `i`: ignore the case of ASCII letters.
    pub ignore_case: bool,
    /// `m`: `^` and `$` match at each line.
    pub multiline: bool,
    /// `s`: `.` matches a line's end too.
    pub singleline: bool,
}

/// A compiled regular expression. It is cheap to clone.
#[derive(Clone, Debug)]
pub struct Regex(Arc<Compiled>);

#[derive(Debug)]
struct Compiled {
    pattern: String,
    flags: Flags,
    /// With [`Anchors::Simple`], which serves most texts.
    simple: fancy_regex::Regex,
    /// With [`Anchors::Exact`], once a text needs it.
    exact: OnceLock<Result<fancy_regex::Regex>>,
}

impl Regex {
    /// Compiles a pattern in Java's syntax.
    pub fn new(pattern: &str, flags: Flags) -> Result<Self> {
        let simple = compile(pattern, flags, Anchors::Simple)?;
        let pattern = pattern.to_owned();
        Ok(Self(Arc::new(Compiled { pattern, flags, simple, exact: OnceLock::new() })))
    }

    /// The pattern as written.
    pub fn pattern(&self) -> &str {
        &self.0.pattern
    }

    /// Whether some part of `text` matches.
    pub fn is_match(&self, text: &str) -> Result<bool> {
        match self.engine_for(text)?.is_match(text) {
            Err(cause) if is_out_of_steps(&cause) => Ok(self.find_stepwise(text, 0)?.is_some()),
            result => result.map_err(|it| self.runaway(&it)),
        }
    }

    /// The first match and then its groups. A group that took no part is empty.
    pub fn groups<'t>(&self, text: &'t str) -> Result<Option<Vec<&'t str>>> {
        let found = self.find_from(text, 0)?;
        Ok(found.map(|found| found.iter().map(|it| it.map_or("", |it| it.as_str())).collect()))
    }

    /// `text` with its first match replaced, or each one under [`Flags::global`].
    /// In `replacement`, `$1` is a group and a backslash escapes. The result is borrowed if nothing matches.
    pub fn replace<'t>(&self, text: &'t str, replacement: &str) -> Result<Cow<'t, str>> {
        let (mut replaced, mut copied, mut next) = (None::<String>, 0, 0);
        while next <= text.len()
            && let Some(found) = self.find_from(text, next)?
            && let Some(whole) = found.get(0)
        {
            let replaced = replaced.get_or_insert_default();
            replaced.push_str(&text[copied..whole.start()]);
            replacement::append(replacement, &found, replaced)?;
            (copied, next) = (whole.end(), whole.end());
            if !self.0.flags.global {
                break;
            }
            if whole.range().is_empty() {
                next += text[next..].chars().next().map_or(1, char::len_utf8);
            }
        }
        Ok(replaced.map_or(Cow::Borrowed(text), |start| Cow::Owned(start + &text[copied..])))
    }

    fn find_from<'t>(&self, text: &'t str, start: usize) -> Result<Option<Captures<'t, str>>> {
        match self.engine_for(text)?.captures_from_pos(text, start) {
            Err(cause) if is_out_of_steps(&cause) => self.find_stepwise(text, start),
            result => result.map_err(|it| self.runaway(&it)),
        }
    }

    /// Gives each position a limit of its own. The engine has one for a whole search, and counts
    /// each move forward as a step back, so a long text without a match uses it up.
    fn find_stepwise<'t>(&self, text: &'t str, start: usize) -> Result<Option<Captures<'t, str>>> {
        let engine = self.engine_for(text)?;
        for position in (start..=text.len()).filter(|&it| text.is_char_boundary(it)) {
            let attempt = RegexInput::new(text).from_pos(position).anchored(true);
            let attempt = attempt.continue_from_previous_match_end(position == start);
            if let Some(found) = engine.captures_input(attempt).map_err(|it| self.runaway(&it))? {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    fn engine_for(&self, text: &str) -> Result<&fancy_regex::Regex> {
        let Compiled { pattern, flags, simple, exact } = &*self.0;
        if !text.is_empty() && !text.ends_with('\n') {
            return Ok(simple);
        }
        exact
            .get_or_init(|| compile(pattern, *flags, Anchors::Exact))
            .as_ref()
            .map_err(Error::clone)
    }

    fn runaway(&self, cause: &fancy_regex::Error) -> Error {
        if matches!(cause, fancy_regex::Error::RuntimeError(RuntimeError::StackOverflow)) {
            let help =
                "make the repetition lazy, as in `.*?`, or use groups in place of look-around";
            return Error::new(format_args!(
                "The regular expression {} repeats too often: with look-around or back-references, \
                 the limit is a million times",
                self.pattern()
            ))
            .with_help(help.to_owned());
        }
        let help = "look for a repetition inside another, such as `(a+)*`, and make one possessive";
        Error::new(format_args!(
            "The regular expression {} backtracks too much: the limit is {MAX_BACKTRACKING} steps",
            self.pattern()
        ))
        .with_help(help.to_owned())
    }
}

fn is_out_of_steps(cause: &fancy_regex::Error) -> bool {
    matches!(cause, fancy_regex::Error::RuntimeError(RuntimeError::BacktrackLimitExceeded))
}

fn compile(pattern: &str, flags: Flags, anchors: Anchors) -> Result<fancy_regex::Regex> {
    let translated = syntax::translate(pattern, flags, anchors)?;
    let mut builder = RegexBuilder::new(&translated);
    // `find_stepwise` must say where `\G` holds. That would slow down any other pattern with anchors.
    builder.allow_input_assertion_overrides(translated.contains(r"\G"));
    builder.backtrack_limit(MAX_BACKTRACKING).build().map_err(|cause| {
        Error::new(format_args!("The regular expression {pattern} cannot be used"))
            .with_help(cause.to_string())
    })
}
