//! `<filename>`, `<name>` and `<depth>`: select by name alone.

use std::sync::OnceLock;

use rant_engine::{Context, Element, Result, bail};

use super::{FileSelector, ResourceSelector};
use crate::patterns::{Pattern, Wildcard};
use crate::regex::{Flags, Regex};
use crate::resource::Resource;

/// A pattern or a regular expression for names.
#[derive(Element)]
struct Wanted {
    /// A pattern that the name must match.
    name: Option<String>,
    /// A regular expression that must be found in the name.
    regex: Option<String>,
    /// Whether letter case matters.
    #[element(default = "true")]
    case_sensitive: bool,
    #[element(skip)]
    compiled: OnceLock<Result<Regex>>,
}

impl Wanted {
    /// Leaves `name` to `by_pattern` if there is a pattern, or else tests the regular expression.
    fn matches(&self, name: &str, by_pattern: impl FnOnce(&str) -> bool) -> Result<bool> {
        match (&self.name, &self.regex) {
            (Some(pattern), _) => Ok(by_pattern(pattern)),
            (None, Some(regex)) => {
                let compile = || Regex::new(regex, Flags::case_sensitive(self.case_sensitive));
                self.compiled.get_or_init(compile).clone()?.is_match(name)
            }
            (None, None) => bail!("The name or regex attribute is required"),
        }
    }
}

/// Selects files by name, as an `<include>` would.
#[derive(Element)]
#[element(overrides_refid)]
pub(super) struct FileName {
    #[element(flatten)]
    wanted: Wanted,
    /// Whether to select the other files, as an `<exclude>` would.
    negate: bool,
    #[element(skip)]
    pattern: OnceLock<Pattern>,
}

impl FileSelector for FileName {
    fn selects(&self, file: &Resource, _: &Context) -> Result<bool> {
        if self.wanted.name.is_some() && self.wanted.regex.is_some() {
            bail!("Only one of name and regex attribute is allowed");
        }
        let by_pattern = |text: &str| {
            let compile = || Pattern::new(text, self.wanted.case_sensitive);
            self.pattern.get_or_init(compile).matches(file.name())
        };
        Ok(self.wanted.matches(&file.native_name(), by_pattern)? != self.negate)
    }
}

/// Selects resources by their name or their whole path. Here `*` matches `/` too, and `regex` counts
/// only without `name`.
#[derive(Element)]
pub(super) struct ResourceName {
    #[element(flatten)]
    wanted: Wanted,
    /// Whether `\` counts as `/`.
    handle_dir_sep: bool,
    #[element(skip)]
    pattern: OnceLock<Wildcard>,
}

impl ResourceName {
    fn matches(&self, name: &str) -> Result<bool> {
        let slashed =
            |text: &str| if self.handle_dir_sep { text.replace('\\', "/") } else { text.into() };
        let fold =
            |text: String| if self.wanted.case_sensitive { text } else { text.to_lowercase() };
        self.wanted.matches(&slashed(name), |pattern| {
            let compile = || Wildcard::new(&fold(slashed(pattern)));
            self.pattern.get_or_init(compile).matches(&fold(slashed(name)))
        })
    }
}

impl ResourceSelector for ResourceName {
    fn selects(&self, resource: &Resource, _: &Context) -> Result<bool> {
        Ok(self.matches(&resource.native_name())? || self.matches(&resource.to_string())?)
    }
}

/// Selects files by how many directories lie between them and the scanned one.
#[derive(Element)]
#[element(overrides_refid)]
pub(super) struct Depth {
    /// The fewest directories.
    min: Option<i32>,
    /// The most directories.
    max: Option<i32>,
}

impl FileSelector for Depth {
    fn selects(&self, file: &Resource, _: &Context) -> Result<bool> {
        let [min, max] = [self.min, self.max].map(|it| usize::try_from(it?).ok());
        match (min, max) {
            (None, None) => bail!("You must set at least one of the min or the max levels."),
            (Some(min), Some(max)) if max < min => {
                bail!("The maximum depth is lower than the minimum.")
            }
            _ => {}
        }
        // The scanned directory itself lies above depth 0.
        let depth = file.name().split_terminator('/').count().checked_sub(1);
        Ok(min <= depth && (max.is_none() || depth <= max))
    }
}
