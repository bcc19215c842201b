//! Mappers that carry what a `*` matches over to the target.

use std::path::{MAIN_SEPARATOR, MAIN_SEPARATOR_STR};

use rant_engine::{Context, Element, Result};

use super::{Mapper, leads_outside};

/// Maps the names that match a pattern with one `*`.
#[derive(Element)]
pub(super) struct GlobMapper {
    /// The pattern that a source must match. Only its last `*` is special.
    from: Option<String>,
    /// The name of the target, in which `*` is what the `*` of `from` matched.
    to: Option<String>,
    /// Whether letter case matters.
    #[element(default = "true")]
    case_sensitive: bool,
    /// Whether `\` and `/` match one another.
    handle_dir_sep: bool,
}

impl GlobMapper {
    pub(super) fn new(from: String, to: String) -> Self {
        Self { from: Some(from), to: Some(to), case_sensitive: true, handle_dir_sep: false }
    }

    fn map_with(&self, name: &str, convert: impl Fn(&str) -> String) -> Vec<String> {
        let target = || {
            let (from, to) = (self.from.as_deref()?, self.to.as_deref()?);
            let (prefix, suffix) = from.rsplit_once('*').unwrap_or((from, ""));
            let mut middle = name.chars();
            let matches = prefix.chars().all(|it| self.is_same(it, middle.next()))
                && suffix.chars().rev().all(|it| self.is_same(it, middle.next_back()))
                && (from.contains('*') || middle.as_str().is_empty());
            matches.then(|| match to.rsplit_once('*') {
                Some((before, after)) => [before, &convert(middle.as_str()), after].concat(),
                None => to.to_owned(),
            })
        };
        target().into_iter().collect()
    }

    fn is_same(&self, wanted: char, found: Option<char>) -> bool {
        found.is_some_and(|found| {
            wanted == found
                || !self.case_sensitive && wanted.to_lowercase().eq(found.to_lowercase())
                || self.handle_dir_sep && matches!((wanted, found), ('/' | '\\', '/' | '\\'))
        })
    }
}

impl Mapper for GlobMapper {
    fn map(&self, name: &str, _: &Context) -> Result<Vec<String>> {
        Ok(self.map_with(name, str::to_owned))
    }

    fn may_lead_outside(&self) -> bool {
        self.to.as_deref().is_some_and(leads_outside)
    }
}

/// Like `globmapper`, but directories in what `*` matches become a package name with dots.
#[derive(Element)]
pub(super) struct PackageMapper {
    #[element(flatten)]
    pub(super) glob: GlobMapper,
}

impl Mapper for PackageMapper {
    fn map(&self, name: &str, _: &Context) -> Result<Vec<String>> {
        let separators: &[char] =
            if self.glob.handle_dir_sep { &['/', '\\'] } else { &[MAIN_SEPARATOR] };
        Ok(self.glob.map_with(name, |path| path.replace(separators, ".")))
    }

    fn may_lead_outside(&self) -> bool {
        self.glob.may_lead_outside()
    }
}

/// Like `globmapper`, but dots in what `*` matches become directory separators.
#[derive(Element)]
pub(super) struct UnpackageMapper {
    #[element(flatten)]
    pub(super) glob: GlobMapper,
}

impl Mapper for UnpackageMapper {
    fn map(&self, name: &str, _: &Context) -> Result<Vec<String>> {
        Ok(self.glob.map_with(name, |package| package.replace('.', MAIN_SEPARATOR_STR)))
    }

    fn may_lead_outside(&self) -> bool {
        self.glob.may_lead_outside()
    }
}
