//! Dates in the patterns of Java's `SimpleDateFormat`.

use std::time::SystemTime;

use jiff::ZonedDateTime;

use super::date_pattern::{self, Part};
use super::{Length, Locale, Zone, date_parser, padded};
use crate::Result;

/// A date pattern. It is in English and in the system's time zone, unless it is told otherwise.
#[derive(Clone, Debug)]
pub struct DateFormat {
    pub(super) parts: Vec<Part>,
    pub(super) locale: Locale,
    pub(super) zone: Zone,
}

impl DateFormat {
    /// Reads a pattern such as `yyyy-MM-dd HH:mm`.
    pub fn new(pattern: &str) -> Result<Self> {
        let parts = date_pattern::split(pattern)?;
        Ok(Self { parts, locale: Locale::default(), zone: Zone::default() })
    }

    /// The same pattern in another time zone.
    #[must_use]
    pub fn in_zone(self, zone: Zone) -> Self {
        Self { zone, ..self }
    }

    /// The same pattern with the names and weeks of another locale.
    #[must_use]
    pub fn in_locale(self, locale: Locale) -> Self {
        Self { locale, ..self }
    }

    /// Whether the pattern shows anything that depends on the locale.
    pub fn needs_locale(&self) -> bool {
        self.parts.iter().any(|part| match *part {
            Part::Field { letter: 'M' | 'L', width } => width > 2,
            Part::Field { letter, .. } => "GEaYwW".contains(letter),
            Part::Literal(_) => false,
        })
    }

    /// Shows `time`.
    pub fn format(&self, time: SystemTime) -> String {
        let time = self.zone.at(time);
        let show = |part: &Part| match *part {
            Part::Literal(character) => character.to_string(),
            Part::Field { letter, width } => self.field(letter, width, &time),
        };
        self.parts.iter().map(show).collect()
    }

    /// The time that `text` starts with. As in Java, a field that is too large carries over.
    pub fn parse(&self, text: &str) -> Option<SystemTime> {
        date_parser::parse(self, text)
    }

    fn field(&self, letter: char, width: usize, time: &ZonedDateTime) -> String {
        let (locale, date) = (&self.locale, time.date());
        let (hour, weekday) = (i32::from(time.hour()), time.weekday());
        let year = |year: i32| if width == 2 { year % 100 } else { year };
        let name = |names: Vec<&str>, index: i8| names[index as usize].to_owned();
        let length = if width > 3 { Length::Long } else { Length::Short };
        let offset = time.offset().seconds() / 60;
        let sign = if offset < 0 { '-' } else { '+' };
        let (offset_hours, offset_minutes) = (offset.abs() / 60, offset.abs() % 60);
        let number = match (letter, width) {
            ('G', _) => return name(locale.eras(), (time.year() > 0).into()),
            ('M' | 'L', 3..) => {
                let stands_alone = letter == 'L' || self.has_one_field();
                let names =
                    if stands_alone { locale.lone_months(length) } else { locale.months(length) };
                return name(names, time.month() - 1);
            }
            ('E', _) => return name(locale.weekdays(length), weekday.to_sunday_zero_offset()),
            ('a', _) => return name(locale.halves_of_day(), time.hour() / 12),
            ('z', _) => return self.zone.name_at(time, length),
            ('X', _) if offset == 0 => return "Z".to_owned(),
            ('X', 1) => return format!("{sign}{offset_hours:02}"),
            ('X', 3) => return format!("{sign}{offset_hours:02}:{offset_minutes:02}"),
            ('X' | 'Z', _) => return format!("{sign}{offset_hours:02}{offset_minutes:02}"),
            ('y', _) => year(date.era_year().0.into()),
            ('Y', _) => year(locale.week_of_year(date).0),
            ('w', _) => locale.week_of_year(date).1,
            ('W', _) => locale.week_number(date.day().into(), weekday),
            ('M' | 'L', _) => time.month().into(),
            ('D', _) => time.day_of_year().into(),
            ('d', _) => time.day().into(),
            ('F', _) => (i32::from(time.day()) + 6) / 7,
            ('u', _) => weekday.to_monday_one_offset().into(),
            ('H', _) => hour,
            ('k', _) => (hour + 23) % 24 + 1,
            ('K', _) => hour % 12,
            ('h', _) => (hour + 11) % 12 + 1,
            ('m', _) => time.minute().into(),
            ('s', _) => time.second().into(),
            _ => time.millisecond().into(),
        };
        padded(number, width)
    }

    fn has_one_field(&self) -> bool {
        self.parts.iter().filter(|part| matches!(part, Part::Field { .. })).take(2).count() == 1
    }
}
