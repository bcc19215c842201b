//! The regular expressions of [`rant_text::regex`], with Ant's flags, replacements and elements.

mod replacement;

use std::borrow::Cow;

use rant_engine::{AttributeValue, Element, FromAttribute, Registry, Result, ValueKind};

pub use self::replacement::Replacement;
use crate::text::to_error;

/// The options of a regular expression. As an attribute, they are the letters `gims`.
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

impl Flags {
    /// The flags that `letters` name. Like Ant, this passes over other letters.
    pub fn from_letters(letters: &str) -> Self {
        let [global, ignore_case, multiline, singleline] =
            ['g', 'i', 'm', 's'].map(|letter| letters.contains(letter));
        Self { global, ignore_case, multiline, singleline }
    }

    /// The flags for a `casesensitive` attribute.
    pub fn case_sensitive(is_sensitive: bool) -> Self {
        Self { ignore_case: !is_sensitive, ..Self::default() }
    }
}

impl FromAttribute for Flags {
    const KIND: ValueKind = ValueKind::Other("letters of `gims`");

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        Ok(Self::from_letters(value.text()))
    }
}

/// A compiled regular expression. It is cheap to clone.
#[derive(Clone, Debug)]
pub struct Regex(rant_text::regex::Regex);

impl Regex {
    /// Compiles a pattern in Java's syntax.
    pub fn new(pattern: &str, flags: Flags) -> Result<Self> {
        let Flags { global, ignore_case, multiline, singleline } = flags;
        let flags = rant_text::regex::Flags { global, ignore_case, multiline, singleline };
        rant_text::regex::Regex::new(pattern, flags).map(Self).map_err(to_error)
    }

    /// The pattern as written.
    pub fn pattern(&self) -> &str {
        self.0.pattern()
    }

    /// Whether some part of `text` matches.
    pub fn is_match(&self, text: &str) -> Result<bool> {
        self.0.is_match(text).map_err(to_error)
    }

    /// The first match and then its groups. A group that took no part is empty.
    pub fn groups<'t>(&self, text: &'t str) -> Result<Option<Vec<&'t str>>> {
        self.0.groups(text).map_err(to_error)
    }

    /// `text` with its first match replaced, or each one under [`Flags::global`].
    /// It is borrowed if nothing matches.
    pub fn replace<'t>(&self, text: &'t str, replacement: &Replacement) -> Result<Cow<'t, str>> {
        const ESCAPES: &str =
            r"in a replacement, write `\\\\` for a backslash and `$$` for a dollar";
        self.0.replace(text, &replacement.for_java).map_err(|failure| {
            let help = failure.help().unwrap_or(ESCAPES).to_owned();
            to_error(failure).with_help(help)
        })
    }
}

/// A regular expression, in Java's syntax.
#[derive(Element, Clone, Debug)]
pub struct RegexpElement {
    /// The expression.
    #[element(beside_refid = Unused)]
    pattern: String,
}

impl RegexpElement {
    /// The expression as written.
    pub fn pattern(&self) -> &str {
        &self.pattern
    }

    /// Compiles the expression.
    pub fn compile(&self, flags: Flags) -> Result<Regex> {
        Regex::new(&self.pattern, flags)
    }
}

/// What to put in place of a regular expression's match.
#[derive(Element, Clone, Debug)]
pub struct Substitution {
    /// The text, in which `\0` is the match and `\1` to `\9` are its groups.
    #[element(beside_refid = Unused)]
    pub expression: Replacement,
}

pub(crate) fn register(registry: &mut Registry) {
    registry.data_type::<RegexpElement>("regexp");
    registry.data_type::<Substitution>("substitution");
}
