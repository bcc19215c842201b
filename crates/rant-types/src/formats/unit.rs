//! Units of time, for moving a date and for measuring a wait.

use std::time::{Duration, SystemTime};

use jiff::{SignedDuration, Span, SpanRelativeTo};
use rant_engine::{AttributeValue, Choice, Error, FromAttribute, Result, ValueKind};

use super::Zone;

/// What an offset to a date counts.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the names say it all")]
pub enum DateUnit {
    Millisecond,
    Second,
    Minute,
    Hour,
    Day,
    Week,
    Month,
    Year,
}

impl DateUnit {
    /// `time` plus `count` units. Days and longer units keep the time of day in `zone`.
    pub fn add(self, count: i64, time: SystemTime, zone: &Zone) -> Result<SystemTime> {
        let moved = self.span(count).and_then(|span| zone.0.at(time).checked_add(span));
        moved.and_then(|moved| moved.timestamp().try_into()).map_err(|_| {
            Error::new(format_args!(
                "An offset of {count} {}s leads past the year 9999",
                self.word()
            ))
        })
    }

    fn span(self, count: i64) -> Result<Span, jiff::Error> {
        match self {
            Self::Millisecond => Span::new().try_milliseconds(count),
            Self::Second => Span::new().try_seconds(count),
            Self::Minute => Span::new().try_minutes(count),
            Self::Hour => Span::new().try_hours(count),
            Self::Day => Span::new().try_days(count),
            Self::Week => Span::new().try_weeks(count),
            Self::Month => Span::new().try_months(count),
            Self::Year => Span::new().try_years(count),
        }
    }
}

/// A [`DateUnit`] whose length is always the same, for measuring a wait.
#[derive(Clone, Copy, Debug)]
pub struct TimeUnit(DateUnit);

impl TimeUnit {
    /// How long `count` units take. Less than none is no time at all.
    pub fn times(self, count: i64) -> Duration {
        let span = self.0.span(count.max(0));
        let length = span.and_then(|it| it.to_duration(SpanRelativeTo::days_are_24_hours()));
        length.map_or(Duration::MAX, SignedDuration::unsigned_abs)
    }
}

impl Choice for TimeUnit {
    fn from_word(word: &str) -> Option<Self> {
        let unit = DateUnit::from_word(word)?;
        (!matches!(unit, DateUnit::Month | DateUnit::Year)).then_some(Self(unit))
    }

    fn word(&self) -> &'static str {
        self.0.word()
    }
}

impl FromAttribute for TimeUnit {
    const KIND: ValueKind =
        ValueKind::Choice(&["millisecond", "second", "minute", "hour", "day", "week"]);

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        value.choice()
    }
}
