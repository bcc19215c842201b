//! A zip file's timestamps: local time in steps of two seconds, from 1980 to 2107.

use std::time::{Duration, SystemTime};

use jiff::civil::Date;
use jiff::tz::TimeZone;
use jiff::{Span, Timestamp};

/// A reading of a local clock, packed as MS-DOS did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DosTime(pub(super) u32);

impl DosTime {
    /// The earliest time that the format can hold.
    pub(super) const MIN: Self = Self((1 << 21) | (1 << 16));
    const MAX: Self = Self(0xFF9F_BF7D);

    /// The last step that is not after `time`.
    pub fn floor(time: SystemTime, zone: &TimeZone) -> Self {
        let Ok(time) = Timestamp::try_from(time) else { return Self::MIN };
        let time = zone.to_datetime(time);
        let field = |value: i8, shift: u32| u32::from(value.unsigned_abs()) << shift;
        match u32::try_from(time.year() - 1980) {
            Err(_) => Self::MIN,
            Ok(128..) => Self::MAX,
            Ok(year) => Self(
                (year << 25)
                    | field(time.month(), 21)
                    | field(time.day(), 16)
                    | field(time.hour(), 11)
                    | field(time.minute(), 5)
                    | field(time.second() / 2, 0),
            ),
        }
    }

    /// The first step that is not before `time`, to the millisecond.
    pub fn ceiling(time: SystemTime, zone: &TimeZone) -> Self {
        Self::floor(time.checked_add(Duration::from_millis(1999)).unwrap_or(time), zone)
    }

    /// The moment when clocks in `zone` read this. A field out of range carries over, as in Java.
    pub(super) fn to_system_time(self, zone: &TimeZone) -> Option<SystemTime> {
        let field = |shift: u32, bits: u32| i64::from((self.0 >> shift) & ((1 << bits) - 1));
        let months = Span::new().months(field(25, 7) * 12 + field(21, 4) - 1);
        let hours = (field(16, 5) - 1) * 24 + field(11, 5);
        let seconds = Span::new().seconds((hours * 60 + field(5, 6)) * 60 + field(0, 5) * 2);
        let month = Date::constant(1980, 1, 1).checked_add(months).ok()?;
        let time = month.at(0, 0, 0, 0).checked_add(seconds).ok()?;
        zone.to_ambiguous_timestamp(time).later().ok()?.try_into().ok()
    }
}
