//! `<date>`: selects by the time of the last change.

use std::sync::OnceLock;

use rant_engine::{Choice, Context, Element, Result, bail};

use super::{FileSelector, ResourceSelector};
use crate::formats::{DateFormat, Locale, Zone};
use crate::freshness::{GRANULARITY, millis};
use crate::resource::Resource;

/// A moment, and how a time must stand to it.
#[derive(Element)]
struct Moment {
    /// The moment, as `pattern` spells it.
    datetime: Option<String>,
    /// The moment, in milliseconds since 1970.
    millis: Option<i64>,
    /// The form of `datetime`, as for Java's `SimpleDateFormat`; `MM/dd/yyyy hh:mm a` if absent.
    pattern: Option<String>,
    /// How the time of the last change must stand to the moment.
    #[element(default = "equal")]
    when: When,
    /// By how many milliseconds a time may be off; 1000 if absent.
    granularity: Option<i64>,
    #[element(skip)]
    parsed: OnceLock<Result<i64>>,
}

#[derive(Choice, Clone, Copy)]
enum When {
    Before,
    After,
    Equal,
}

impl Moment {
    fn admits(&self, resource: &Resource, if_absent: &str, build: &Context) -> Result<bool> {
        let moment = match (self.millis, &self.datetime) {
            (Some(millis @ 0..), _) => millis,
            (_, Some(text)) => self.parsed.get_or_init(|| self.parse(text, build)).clone()?,
            _ => bail!("{if_absent}"),
        };
        let gap = resource.modified_millis().saturating_sub(moment);
        let leeway = self.granularity.unwrap_or(GRANULARITY);
        Ok(match self.when {
            When::Before => gap < leeway,
            When::After => gap.saturating_neg() < leeway,
            When::Equal => gap.saturating_abs() <= leeway,
        })
    }

    fn parse(&self, text: &str, build: &Context) -> Result<i64> {
        let pattern = self.pattern.as_deref().unwrap_or("MM/dd/yyyy hh:mm a");
        let mut format = DateFormat::new(pattern)?.in_zone(Zone::of(build)?);
        if self.pattern.is_some() && format.needs_locale() {
            format = format.in_locale(Locale::of_user(build)?);
        }
        match format.parse(text).map(millis) {
            Some(millis @ 0..) => Ok(millis),
            Some(_) => bail!(
                "Date of {text} results in negative milliseconds value relative to epoch (January 1, 1970, 00:00:00 GMT)."
            ),
            None => bail!(
                "Date of {text} Cannot be parsed correctly. It should be in '{pattern}' format."
            ),
        }
    }
}

/// Selects files by the time of their last change.
#[derive(Element)]
#[element(overrides_refid)]
pub(super) struct FileDate {
    #[element(flatten)]
    moment: Moment,
    /// Whether directories are tested too. If not, all of them are selected.
    check_dirs: bool,
}

impl FileSelector for FileDate {
    fn selects(&self, file: &Resource, build: &Context) -> Result<bool> {
        let if_absent = "You must provide a datetime or the number of milliseconds.";
        Ok(self.moment.admits(file, if_absent, build)? || file.is_dir() && !self.check_dirs)
    }
}

/// Selects resources by the time of their last change.
#[derive(Element)]
pub(super) struct ResourceDate {
    #[element(flatten)]
    moment: Moment,
}

impl ResourceSelector for ResourceDate {
    fn selects(&self, resource: &Resource, build: &Context) -> Result<bool> {
        self.moment.admits(
            resource,
            "Either the millis or the datetime attribute must be set.",
            build,
        )
    }
}
