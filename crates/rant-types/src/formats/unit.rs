//! Moving a date by a number of units.

use std::time::SystemTime;

use jiff::Span;
use rant_engine::{Choice, Error, Result};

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
        let span = match self {
            Self::Millisecond => Span::new().try_milliseconds(count),
            Self::Second => Span::new().try_seconds(count),
            Self::Minute => Span::new().try_minutes(count),
            Self::Hour => Span::new().try_hours(count),
            Self::Day => Span::new().try_days(count),
            Self::Week => Span::new().try_weeks(count),
            Self::Month => Span::new().try_months(count),
            Self::Year => Span::new().try_years(count),
        };
        let moved = span.and_then(|span| zone.at(time).checked_add(span));
        moved.and_then(|moved| moved.timestamp().try_into()).map_err(|_| {
            Error::new(format_args!(
                "An offset of {count} {}s leads past the year 9999",
                self.word()
            ))
        })
    }
}
