//! `<contains>` and `<containsregexp>`: look at each line. Directories are always selected.

use std::sync::OnceLock;

use rant_engine::{At, Context, Element, Error, Result};

use super::ResourceSelector;
use crate::charset::Charset;
use crate::regex::{Flags, Regex};
use crate::resource::Resource;
use crate::text::split_line_ending;

/// Selects files that have a text in one of their lines.
#[derive(Element)]
#[element(overrides_refid)]
pub(super) struct Contains {
    /// The text to look for.
    #[element(missing = "The text attribute is required")]
    text: String,
    /// Whether letter case matters.
    #[element(default = "true")]
    case_sensitive: bool,
    /// Whether to take the white space out of the text and the lines first.
    ignore_whitespace: bool,
    /// The encoding of the files.
    encoding: Option<Charset>,
}

impl Contains {
    fn simplify(&self, text: &str) -> String {
        let mut text = if self.case_sensitive { text.to_owned() } else { text.to_lowercase() };
        if self.ignore_whitespace {
            text.retain(|it| !it.is_ascii_whitespace());
        }
        text
    }
}

impl ResourceSelector for Contains {
    fn selects(&self, resource: &Resource, build: &Context) -> Result<bool> {
        let (wanted, charset) = (self.simplify(&self.text), self.encoding.unwrap_or_default());
        let is_found = |line: &str| Ok(self.simplify(line).contains(&wanted));
        Ok(self.text.is_empty() || any_line(resource, charset, is_found, build)?)
    }
}

/// Selects files that have a line in which a regular expression is found.
#[derive(Element)]
#[element(overrides_refid)]
pub(super) struct ContainsRegexp {
    /// The regular expression.
    #[element(missing = "The expression attribute is required")]
    expression: String,
    /// Whether letter case matters.
    #[element(default = "true")]
    case_sensitive: bool,
    /// Whether `^` and `$` match at any line separator.
    multiline: bool,
    /// Whether `.` matches a line separator.
    singleline: bool,
    #[element(skip)]
    compiled: OnceLock<Result<Regex>>,
}

impl ResourceSelector for ContainsRegexp {
    fn selects(&self, resource: &Resource, build: &Context) -> Result<bool> {
        let Self { multiline, singleline, .. } = *self;
        let flags = Flags { multiline, singleline, ..Flags::case_sensitive(self.case_sensitive) };
        let regex = self.compiled.get_or_init(|| Regex::new(&self.expression, flags)).clone()?;
        any_line(resource, Charset::default(), |line| regex.is_match(line), build)
    }
}

fn any_line(
    resource: &Resource,
    charset: Charset,
    is_wanted: impl Fn(&str) -> Result<bool>,
    build: &Context,
) -> Result<bool> {
    if resource.is_dir() {
        return Ok(true);
    }
    let bytes = resource.open(build).map_err(|cause| {
        let kind = resource.element();
        Error::new(format_args!("Could not get InputStream from {kind} \"{resource}\""))
            .with_help(cause.message().to_owned())
    })?;
    let name = resource.to_string();
    for line in charset.decoding(bytes).lines_with_any_ending() {
        if is_wanted(split_line_ending(&line.at(&name)?).0)? {
            return Ok(true);
        }
    }
    Ok(false)
}
