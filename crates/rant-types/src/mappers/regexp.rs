//! `<regexpmapper>`: builds a target's name from the groups of a regular expression.

use std::sync::OnceLock;

use rant_engine::{Context, Element, Error, Result};

use super::{Mapper, leads_outside};
use crate::regex::{Flags, Regex};

/// Maps the names in which a regular expression finds a match.
#[derive(Element)]
pub(super) struct RegexpMapper {
    /// The regular expression.
    #[element(missing = "this mapper requires a 'from' attribute")]
    from: String,
    /// The whole name of the target, in which `\0` is the match and `\1` to `\9` are its groups.
    to: Option<String>,
    /// Whether letter case matters.
    #[element(default = "true")]
    case_sensitive: bool,
    /// Whether to read each `\` in a source's name as `/`.
    handle_dir_sep: bool,
    #[element(skip)]
    regex: OnceLock<Result<Regex>>,
}

impl RegexpMapper {
    pub(super) fn new(from: String, to: String) -> Self {
        let regex = OnceLock::new();
        Self { from, to: Some(to), case_sensitive: true, handle_dir_sep: false, regex }
    }
}

impl Mapper for RegexpMapper {
    fn map(&self, name: &str, _: &Context) -> Result<Vec<String>> {
        let compile = || Regex::new(&self.from, Flags::case_sensitive(self.case_sensitive));
        let regex = self.regex.get_or_init(compile).clone()?;
        let name = if self.handle_dir_sep { &name.replace('\\', "/") } else { name };
        match (&self.to, regex.groups(name)?) {
            (Some(to), Some(groups)) => Ok(vec![fill(to, &groups)?]),
            _ => Ok(Vec::new()),
        }
    }

    fn may_lead_outside(&self) -> bool {
        // Each group stands for some plain name.
        self.to.as_deref().is_some_and(|to| fill(to, &["x"; 10]).is_ok_and(|it| leads_outside(&it)))
    }
}

fn fill(template: &str, groups: &[&str]) -> Result<String> {
    let (mut filled, mut characters) = (String::new(), template.chars());
    while let Some(character) = characters.next() {
        let escaped = if character == '\\' { characters.next() } else { None };
        match escaped.and_then(|it| it.to_digit(10)) {
            None => filled.push(escaped.unwrap_or(character)),
            Some(group) => filled.push_str(groups.get(group as usize).ok_or_else(|| {
                Error::new(format_args!(
                    "java.lang.ArrayIndexOutOfBoundsException: Array index out of range: {group}"
                ))
                .with_help(format!(
                    "`to` uses `\\{group}`, but the last group of `from` is `\\{}`",
                    groups.len() - 1
                ))
            })?),
        }
    }
    Ok(filled)
}
