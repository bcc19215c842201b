//! The times that go into an archive.

use std::env;
use std::time::SystemTime;

use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use rant_engine::{Context, Error, Result};
use rant_types::archive::zip::DosTime;
use rant_types::formats::Zone;

/// The time that a reproducible build gives to every entry, if this is one.
pub(super) fn source_date() -> Result<Option<SystemTime>> {
    let Some(text) = env::var_os("SOURCE_DATE_EPOCH").filter(|text| !text.is_empty()) else {
        return Ok(None);
    };
    let time = text.to_str().and_then(|text| Timestamp::from_second(text.parse().ok()?).ok());
    time.and_then(|time| time.try_into().ok()).map(Some).ok_or_else(|| {
        Error::new(format_args!("SOURCE_DATE_EPOCH is not a time: {}", text.display()))
            .with_help("it must be a whole number of seconds since 1970".to_owned())
    })
}

/// Stamps the entries of a zip file.
pub(super) struct ZipClock {
    pub(super) zone: TimeZone,
    /// Whether `SOURCE_DATE_EPOCH` is set. Times then say nothing about what has changed.
    pub(super) is_reproducible: bool,
    fixed: Option<SystemTime>,
    now: SystemTime,
    rounds_up: bool,
}

impl ZipClock {
    pub(super) fn new(
        modification_time: Option<&str>,
        rounds_up: bool,
        build: &Context,
    ) -> Result<Self> {
        let source_date = source_date()?;
        let is_reproducible = source_date.is_some();
        let zone = if is_reproducible { TimeZone::UTC } else { Zone::of(build)?.rules() };
        let fixed = modification_time.map(|text| parse(text, &zone)).transpose()?.or(source_date);
        Ok(Self { zone, is_reproducible, fixed, now: SystemTime::now(), rounds_up })
    }

    pub(super) fn is_fixed(&self) -> bool {
        self.fixed.is_some()
    }

    /// The stamp of something that last changed at `time`, or is made up now.
    pub(super) fn stamp(&self, time: Option<SystemTime>) -> DosTime {
        let round = if self.rounds_up { DosTime::ceiling } else { DosTime::floor };
        round(self.fixed.or(time).unwrap_or(self.now), &self.zone)
    }

    /// The stamp of content that is not a file's, which Ant never rounds up.
    pub(super) fn copied_stamp(&self, time: SystemTime) -> DosTime {
        if self.is_fixed() { self.stamp(None) } else { DosTime::floor(time, &self.zone) }
    }
}

fn parse(text: &str, zone: &TimeZone) -> Result<SystemTime> {
    let millis = text.parse().ok().and_then(|millis| Timestamp::from_millisecond(millis).ok());
    let local = || {
        let american = |format| DateTime::strptime(format, text).ok();
        let time = text.parse().ok().or_else(|| american("%m/%d/%Y %I:%M %p"));
        zone.to_timestamp(time.or_else(|| american("%m/%d/%Y %I:%M:%S %p"))?).ok()
    };
    let zoned = || text.replace(" +", "+").replace(" -", "-").parse().ok();
    millis.or_else(zoned).or_else(local).and_then(|time| time.try_into().ok()).ok_or_else(|| {
        Error::new(format_args!("Failed to parse date string {text}."))
            .with_help("write milliseconds since 1970, or a time like 2030-01-31T12:00Z".to_owned())
    })
}
