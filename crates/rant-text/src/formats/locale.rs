//! The names of months and days in a language, and how a country counts its weeks.

use jiff::civil::{Date, Weekday};

use super::Length;
use crate::{Error, Result};

const NAMES: &str = include_str!("locales.txt");

/// The lists on a line of [`NAMES`], in order.
enum Column {
    Months,
    ShortMonths,
    LoneMonths,
    ShortLoneMonths,
    Weekdays,
    ShortWeekdays,
    HalvesOfDay,
    Eras,
}

const WEEKS_FROM_SUNDAY: &str = "AG AS AU BD BR BS BT BW BZ CA CN CO DM DO ET GT GU HK HN ID IL \
    IN JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE \
    VI WS YE ZA ZW";
const WEEKS_FROM_SATURDAY: &str = "AE AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY";
const FOUR_DAYS_IN_FIRST_WEEK: &str = "AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI \
    GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA";

/// A language and a country. The default is American English.
#[derive(Clone, Debug)]
pub struct Locale {
    /// The locale's line in [`NAMES`].
    names: &'static str,
    first_weekday: Weekday,
    days_in_first_week: i32,
}

impl Default for Locale {
    fn default() -> Self {
        let names = names_for("en").unwrap_or_default();
        Self { names, first_weekday: Weekday::Sunday, days_in_first_week: 1 }
    }
}

fn names_for(locale: &str) -> Option<&'static str> {
    NAMES.lines().find_map(|line| line.strip_prefix(locale)?.strip_prefix('|'))
}

impl Locale {
    /// The locale with these codes, if rant knows the language. The country may be empty.
    pub fn find(language: &str, country: &str) -> Option<Self> {
        let (language, country) = (language.to_lowercase(), country.to_uppercase());
        let names = names_for(&format!("{language}_{country}")).or_else(|| names_for(&language))?;
        Some(Self { names, ..Self::english_in(&country) })
    }

    /// English names, and the weeks of `country`.
    pub fn english_in(country: &str) -> Self {
        let is_among = |countries: &str| countries.split(' ').any(|it| it == country);
        let first_weekday = if country.is_empty() || is_among(WEEKS_FROM_SUNDAY) {
            Weekday::Sunday
        } else if is_among(WEEKS_FROM_SATURDAY) {
            Weekday::Saturday
        } else {
            Weekday::Monday
        };
        let days_in_first_week = if is_among(FOUR_DAYS_IN_FIRST_WEEK) { 4 } else { 1 };
        Self { first_weekday, days_in_first_week, ..Self::default() }
    }

    /// Reads `language`, `language,country` or `language,country,variant`.
    pub fn named(name: &str) -> Result<Self> {
        let parts: Vec<_> =
            name.split([',', ' ', '\t', '\n']).filter(|it| !it.is_empty()).collect();
        let (language, country) = match parts[..] {
            [language] => (language, ""),
            [language, country] | [language, country, _] => (language, country),
            _ => return Err(Error::new("bad locale format")),
        };
        if language.len() > 3 {
            // Java takes the likes of `en_US` for an unknown language, whose names are all short.
            return Ok(Self {
                names: names_for("root").unwrap_or_default(),
                ..Self::english_in(country)
            });
        }
        Self::find(language, country).ok_or_else(|| {
            let all = NAMES.lines().filter_map(|line| Some(line.split_once('|')?.0));
            let known: Vec<_> = all.filter(|it| it.len() == 2).collect();
            Error::new(format_args!(
                "rant has no names of months and days in the language {language}"
            ))
            .with_help(format!("it has them in: {}", known.join(", ")))
        })
    }

    fn list(&self, column: Column) -> Vec<&'static str> {
        let list = self.names.split('|').nth(column as usize).unwrap_or_default();
        list.split_terminator(',').collect()
    }

    fn either(&self, length: Length, long: Column, short: Column) -> Vec<&'static str> {
        self.list(if length == Length::Long { long } else { short })
    }

    pub(super) fn months(&self, length: Length) -> Vec<&'static str> {
        self.either(length, Column::Months, Column::ShortMonths)
    }

    /// The months as they are named outside a date.
    pub(super) fn lone_months(&self, length: Length) -> Vec<&'static str> {
        let names = self.either(length, Column::LoneMonths, Column::ShortLoneMonths);
        if names.is_empty() { self.months(length) } else { names }
    }

    /// From Sunday on.
    pub(super) fn weekdays(&self, length: Length) -> Vec<&'static str> {
        self.either(length, Column::Weekdays, Column::ShortWeekdays)
    }

    pub(super) fn halves_of_day(&self) -> Vec<&'static str> {
        self.list(Column::HalvesOfDay)
    }

    pub(super) fn eras(&self) -> Vec<&'static str> {
        self.list(Column::Eras)
    }

    pub(super) fn place_in_week(&self, day: Weekday) -> i32 {
        day.since(self.first_weekday).into()
    }

    /// How many days after the first of a month or year, which is a `first`, its week 1 begins.
    pub(super) fn first_week_start(&self, first: Weekday) -> i32 {
        let before = self.place_in_week(first);
        if 7 - before >= self.days_in_first_week { -before } else { 7 - before }
    }

    /// The week of the `day`th of a month or year. It is 0 before week 1.
    pub(super) fn week_number(&self, day: i32, weekday: Weekday) -> i32 {
        let start = self.first_week_start(weekday.wrapping_sub(day - 1));
        (day - 1 - start).div_euclid(7) + 1
    }

    /// The year that the week of `date` counts for, and its number.
    pub(super) fn week_of_year(&self, date: Date) -> (i32, i32) {
        // A week belongs to the year that has this day of it.
        let shift = 7 - self.days_in_first_week - self.place_in_week(date.weekday());
        let deciding = date.saturating_add(jiff::Span::new().days(shift));
        (deciding.year().into(), (i32::from(deciding.day_of_year()) + 6) / 7)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_locale_has_every_name() {
        for line in NAMES.lines().filter(|line| !line.starts_with('#')) {
            let (code, names) = line.split_once('|').unwrap();
            let it = Locale { names, ..Locale::default() };
            for length in [Length::Long, Length::Short] {
                let (months, lone) = (it.months(length), it.lone_months(length));
                let lists = [months, lone, it.weekdays(length), it.halves_of_day(), it.eras()];
                assert_eq!(lists.map(|list| list.len()), [12, 12, 7, 2, 2], "{code}");
            }
        }
    }
}
