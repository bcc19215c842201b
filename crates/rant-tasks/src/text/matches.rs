//! `<matches>`: tests a text against a regular expression.

use rant_engine::{Context, Element, Result, bail};
use rant_types::conditions::Condition;
use rant_types::regex::{Flags, Regex, RegexpElement};

/// True if a regular expression finds a match in a text.
#[derive(Element)]
pub(super) struct Matches {
    /// The text.
    #[element(missing = "Parameter string is required in matches.")]
    string: String,
    /// The regular expression.
    pattern: Option<String>,
    /// The regular expression, in place of `pattern`.
    #[element(child, name = "regexp")]
    regexps: Vec<RegexpElement>,
    /// Whether letter case matters.
    #[element(default = "true")]
    case_sensitive: bool,
    /// Whether `^` and `$` match at each line.
    multiline: bool,
    /// Whether `.` matches the end of a line too.
    singleline: bool,
}

impl Condition for Matches {
    fn holds(&self, _: &Context) -> Result<bool> {
        let pattern = match (&self.pattern, &self.regexps[..]) {
            (Some(pattern), []) => pattern,
            (None, [regexp]) => regexp.pattern(),
            (None, []) => bail!("Missing pattern in matches."),
            _ => bail!("Only one regular expression is allowed."),
        };
        let Self { multiline, singleline, .. } = *self;
        let flags = Flags { multiline, singleline, ..Flags::case_sensitive(self.case_sensitive) };
        Regex::new(pattern, flags)?.is_match(&self.string)
    }
}
