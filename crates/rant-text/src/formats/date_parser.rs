//! Reads a date leniently, as Java's `SimpleDateFormat` does.

use std::collections::HashMap;
use std::time::SystemTime;

use jiff::civil::{Date, Weekday};
use jiff::tz::{Offset, TimeZone};
use jiff::{SignedDuration, Span, Timestamp};

use super::date_pattern::Part;
use super::{DateFormat, Length, Locale, zone};

/// How many years back a year of two digits can mean.
const YEARS_BACK: i64 = 80;

const LENGTHS: [Length; 2] = [Length::Long, Length::Short];

pub(super) fn parse(format: &DateFormat, text: &str) -> Option<SystemTime> {
    let mut parser = Parser { rest: text, locale: &format.locale, fields: HashMap::new() };
    for (index, &part) in format.parts.iter().enumerate() {
        match part {
            Part::Literal(literal) => parser.rest = parser.rest.strip_prefix(literal)?,
            Part::Field { letter, width } => {
                // Numbers that touch can be told apart only by their widths.
                let touches = format.parts.get(index + 1).is_some_and(|next| next.is_number());
                parser.field(letter, width, if touches { width } else { usize::MAX })?;
            }
        }
    }
    let offset =
        parser.get('z').map(|seconds| Offset::from_seconds(seconds as i32)).transpose().ok()?;
    let zone = offset.map_or_else(|| format.zone.rules(), TimeZone::fixed);
    let time = parser.date()?.at(0, 0, 0, 0).checked_add(parser.time_of_day()).ok()?;
    let candidates = zone.to_ambiguous_timestamp(time);
    candidates.later().ok()?.try_into().ok()
}

struct Parser<'a> {
    rest: &'a str,
    locale: &'a Locale,
    /// The values so far, each under one of the letters that set it.
    fields: HashMap<char, i64>,
}

impl Parser<'_> {
    fn get(&self, letter: char) -> Option<i64> {
        self.fields.get(&letter).copied()
    }

    fn field(&mut self, letter: char, width: usize, most_digits: usize) -> Option<()> {
        let locale = self.locale;
        let (letter, value) = match (letter, width) {
            ('G', _) => ('G', self.name(&[locale.eras()])?),
            ('a', _) => ('a', self.name(&[locale.halves_of_day()])?),
            ('E', _) => ('u', self.name(&LENGTHS.map(|it| locale.weekdays(it)))?),
            ('M' | 'L', 3..) => {
                let forms = LENGTHS.map(|it| [locale.months(it), locale.lone_months(it)]);
                ('M', 1 + self.name(forms.as_flattened())?)
            }
            ('z' | 'Z' | 'X', _) => {
                let iso_width = (letter == 'X').then_some(width);
                let (seconds, rest) =
                    zone::read_offset(self.rest.trim_start_matches(' '), iso_width)?;
                self.rest = rest;
                ('z', seconds.into())
            }
            _ => match (letter, self.number(most_digits)?) {
                ('y' | 'Y', (year @ 0.., 2)) if width <= 2 => (letter, with_century(year)),
                ('k', (hour, _)) => ('H', if hour == 24 { 0 } else { hour }),
                ('h', (hour, _)) => ('K', if hour == 12 { 0 } else { hour }),
                ('L', (month, _)) => ('M', month),
                (_, (number, _)) => (letter, number),
            },
        };
        self.fields.insert(letter, value);
        Some(())
    }

    /// A number and its length.
    fn number(&mut self, most_digits: usize) -> Option<(i64, usize)> {
        let text = self.rest.trim_start_matches([' ', '\t']);
        let fits =
            |&(index, byte): &(usize, u8)| byte.is_ascii_digit() || (index, byte) == (0, b'-');
        let length = text.bytes().enumerate().take(most_digits).take_while(fits).count();
        self.rest = &text[length..];
        Some((text[..length].parse::<i32>().ok()?.into(), length))
    }

    /// The place in its list of the longest name that comes next.
    fn name(&mut self, lists: &[Vec<&str>]) -> Option<i64> {
        let comes_next = |name: &str| {
            self.rest.get(..name.len()).is_some_and(|it| it.to_lowercase() == name.to_lowercase())
        };
        let names = lists.iter().flat_map(|names| names.iter().zip(0..));
        let (name, index) = names.filter(|it| comes_next(it.0)).max_by_key(|it| it.0.len())?;
        self.rest = &self.rest[name.len()..];
        Some(index)
    }

    fn date(&self) -> Option<Date> {
        let year = self.get('y').or(self.get('Y')).unwrap_or(1970);
        let year = if self.get('G') == Some(0) { 1 - year } else { year };
        let new_year = Date::new(year.try_into().ok()?, 1, 1).ok()?;
        let months = Span::new().try_months(self.get('M').unwrap_or(1) - 1).ok()?;
        let month = new_year.checked_add(months).ok()?;
        let weekday = self.get('u').map(|day| Weekday::Sunday.wrapping_add(day));
        let in_week = |start: Date, week: i64| {
            let day = weekday.map_or(0, |day| self.locale.place_in_week(day));
            (start, i64::from(self.locale.first_week_start(start.weekday()) + day) + 7 * (week - 1))
        };
        let (start, days) = match ['d', 'D', 'w', 'W'].map(|letter| self.get(letter)) {
            [Some(day), ..] => (month, day - 1),
            [_, Some(day), ..] => (new_year, day - 1),
            [_, _, Some(week), _] => in_week(new_year, week),
            [.., Some(week)] => in_week(month, week),
            _ if weekday.is_none() && self.get('F').is_none() => (month, 0),
            _ => {
                let place = weekday.map_or(0, |day| self.locale.place_in_week(day));
                let first = (place - self.locale.place_in_week(month.weekday())).rem_euclid(7);
                (month, i64::from(first) + 7 * (self.get('F').unwrap_or(1) - 1))
            }
        };
        start.checked_add(Span::new().try_days(days).ok()?).ok()
    }

    fn time_of_day(&self) -> SignedDuration {
        let [half, hour, minute, second, milli] =
            ['a', 'K', 'm', 's', 'S'].map(|letter| self.get(letter).unwrap_or(0));
        let hour = self.get('H').unwrap_or(12 * half + hour);
        SignedDuration::from_millis(((hour * 60 + minute) * 60 + second) * 1000 + milli)
    }
}

fn with_century(year: i64) -> i64 {
    let earliest = i64::from(TimeZone::UTC.to_datetime(Timestamp::now()).year()) - YEARS_BACK;
    earliest + (year - earliest - 1).rem_euclid(100) + 1
}
