//! What assertions examine. One claim serves an assertion and its opposite.

use std::fmt::Display;
use std::path::PathBuf;

use rant_engine::{Context, Element, Result, bail};
use rant_types::collections::{Collection, all_resources};
use rant_types::conditions::{self, Condition, OneCondition};
use rant_types::regex::{Flags, Regex};
use rant_types::resource::Resource;

use super::log::LogContains;

/// Whether a claim is so, and the parts of "Expected *subject* to *predicate*".
pub(super) struct Finding {
    pub(super) is_so: bool,
    pub(super) subject: String,
    pub(super) predicate: String,
}

fn finding(is_so: bool, subject: impl Display, predicate: impl Display) -> Result<Finding> {
    Ok(Finding { is_so, subject: subject.to_string(), predicate: predicate.to_string() })
}

pub(super) trait Claim {
    fn examine(&self, build: &Context) -> Result<Finding>;
}

impl Claim for OneCondition {
    fn examine(&self, build: &Context) -> Result<Finding> {
        finding(self.holds(build.task_name().unwrap_or_default(), build)?, "the condition", "hold")
    }
}

impl Claim for LogContains {
    fn examine(&self, build: &Context) -> Result<Finding> {
        finding(self.holds(build)?, "the log", format_args!("contain '{}'", self.text))
    }
}

#[derive(Element)]
struct Case {
    /// Whether letter case matters.
    #[element(default = true)]
    case_sensitive: bool,
}

impl Case {
    fn equal(&self, a: &str, b: &str) -> bool {
        a == b || !self.case_sensitive && a.to_lowercase() == b.to_lowercase()
    }

    fn contains(&self, text: &str, part: &str) -> bool {
        conditions::contains(text, part, self.case_sensitive)
    }
}

#[derive(Element)]
pub(super) struct Equal {
    /// The right text.
    expected: String,
    /// The text to test.
    actual: String,
    #[element(flatten)]
    case: Case,
}

impl Claim for Equal {
    fn examine(&self, _: &Context) -> Result<Finding> {
        let Self { expected, actual, case } = self;
        finding(
            case.equal(expected, actual),
            format_args!("'{actual}'"),
            format_args!("be '{expected}'"),
        )
    }
}

#[derive(Element)]
pub(super) struct Matching {
    /// The text to search.
    string: String,
    /// The regular expression.
    pattern: String,
    #[element(flatten)]
    case: Case,
    /// Whether `^` and `$` match at each line.
    multiline: bool,
    /// Whether `.` matches line breaks.
    singleline: bool,
}

impl Claim for Matching {
    fn examine(&self, _: &Context) -> Result<Finding> {
        let Self { string, pattern, .. } = self;
        let flags = Flags {
            ignore_case: !self.case.case_sensitive,
            multiline: self.multiline,
            singleline: self.singleline,
            ..Flags::default()
        };
        let is_found = Regex::new(pattern, flags)?.is_match(string)?;
        finding(is_found, format_args!("'{string}'"), format_args!("match '{pattern}'"))
    }
}

#[derive(Element)]
pub(super) struct PropertyIsSet {
    /// The property.
    name: String,
}

impl Claim for PropertyIsSet {
    fn examine(&self, build: &Context) -> Result<Finding> {
        finding(build.is_set(&self.name)?, format_args!("property '{}'", self.name), "be set")
    }
}

#[derive(Element)]
struct PropertyAndText {
    /// The property.
    name: String,
    /// The text.
    value: String,
    #[element(flatten)]
    case: Case,
}

impl PropertyAndText {
    fn examine(
        &self,
        verb: &str,
        test: fn(&Case, &str, &str) -> bool,
        build: &Context,
    ) -> Result<Finding> {
        let Self { name, value, case } = self;
        let (is_so, state) = match build.property(name)? {
            Some(actual) => (test(case, &actual, value), format!("'{actual}'")),
            None => (false, "not set".to_owned()),
        };
        finding(
            is_so,
            format_args!("property '{name}', which is {state},"),
            format_args!("{verb} '{value}'"),
        )
    }
}

#[derive(Element)]
pub(super) struct PropertyEquals {
    #[element(flatten)]
    pair: PropertyAndText,
}

impl Claim for PropertyEquals {
    fn examine(&self, build: &Context) -> Result<Finding> {
        self.pair.examine("be", Case::equal, build)
    }
}

#[derive(Element)]
pub(super) struct PropertyContains {
    #[element(flatten)]
    pair: PropertyAndText,
}

impl Claim for PropertyContains {
    fn examine(&self, build: &Context) -> Result<Finding> {
        self.pair.examine("contain", Case::contains, build)
    }
}

#[derive(Element)]
pub(super) struct FileExists {
    /// The file or directory.
    file: PathBuf,
}

impl Claim for FileExists {
    fn examine(&self, _: &Context) -> Result<Finding> {
        finding(self.file.exists(), self.file.display(), "exist")
    }
}

#[derive(Element)]
pub(super) struct FilesMatch {
    /// The file with the right bytes.
    expected: PathBuf,
    /// The file to test.
    actual: PathBuf,
}

impl Claim for FilesMatch {
    fn examine(&self, build: &Context) -> Result<Finding> {
        let [expected, actual] =
            [&self.expected, &self.actual].map(|it| Resource::from_file(it.clone()));
        let is_same = conditions::same_content(&expected, &actual, false, build)?;
        finding(is_same, actual, format_args!("match {expected}"))
    }
}

#[derive(Element)]
pub(super) struct UpToDate {
    /// The source.
    src: PathBuf,
    /// The file made from it.
    dest: PathBuf,
}

impl Claim for UpToDate {
    fn examine(&self, _: &Context) -> Result<Finding> {
        let [source, target] = [&self.src, &self.dest].map(|it| Resource::from_file(it.clone()));
        if !source.exists() {
            bail!("{source} not found.");
        }
        finding(
            target.modified() >= source.modified(),
            target,
            format_args!("be as new as {source}"),
        )
    }
}

#[derive(Element)]
pub(super) struct ReferenceIsSet {
    /// The id.
    refid: String,
}

impl Claim for ReferenceIsSet {
    fn examine(&self, build: &Context) -> Result<Finding> {
        finding(
            build.references().find(&self.refid).is_some(),
            format_args!("the id '{}'", self.refid),
            "be defined",
        )
    }
}

#[derive(Element)]
pub(super) struct ReferenceIsType {
    /// The id.
    refid: String,
    /// The name of the data type.
    r#type: String,
}

impl Claim for ReferenceIsType {
    fn examine(&self, build: &Context) -> Result<Finding> {
        let Self { refid, r#type: name } = self;
        let is_so = conditions::is_reference(refid, Some(name), build);
        finding(is_so, format_args!("the id '{refid}'"), format_args!("be a {name}"))
    }
}

#[derive(Element)]
pub(super) struct FileContains {
    /// The file.
    resource: PathBuf,
    /// The text.
    value: String,
    #[element(flatten)]
    case: Case,
}

impl Claim for FileContains {
    fn examine(&self, build: &Context) -> Result<Finding> {
        let file = Resource::from_file(self.resource.clone());
        let is_so =
            conditions::resource_contains(&file, &self.value, self.case.case_sensitive, build)?;
        finding(is_so, file, format_args!("contain '{}'", self.value))
    }
}

#[derive(Element)]
pub(super) struct ResourceExists {
    /// One resource.
    #[element(nested)]
    resource: Vec<Collection>,
}

impl Claim for ResourceExists {
    fn examine(&self, build: &Context) -> Result<Finding> {
        match all_resources(&self.resource, build)?.as_slice() {
            [only] => finding(only.exists(), only, "exist"),
            _ => bail!("exactly one resource is required"),
        }
    }
}
