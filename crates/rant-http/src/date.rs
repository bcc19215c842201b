//! The dates in headers.

use std::time::SystemTime;

use jiff::Timestamp;
use jiff::fmt::rfc2822::{DateTimeParser, DateTimePrinter};

/// A time as HTTP writes it, if its year has four digits.
pub fn format(time: SystemTime) -> Option<String> {
    DateTimePrinter::new().timestamp_to_rfc9110_string(&Timestamp::try_from(time).ok()?).ok()
}

/// Reads a date in today's form, in that of RFC 850 or of C's `asctime`, or in a mix of them.
/// HTTP knows only GMT, and Java too passes over any other zone.
pub fn parse(text: &str) -> Option<SystemTime> {
    let mut words: Vec<_> = text.split([' ', ',']).filter(|it| !it.is_empty()).collect();
    // The day of the week says nothing, and some servers get it wrong.
    if words.first()?.starts_with(char::is_alphabetic) {
        words.remove(0);
    }
    let (date, time) = match words[..] {
        [date, time, ..] if date.contains('-') => (date.replace('-', " "), time),
        [month, day, time, year, ..] if time.contains(':') => {
            (format!("{day} {month} {year}"), time)
        }
        [day, month, year, time, ..] => (format!("{day} {month} {year}"), time),
        _ => return None,
    };
    DateTimeParser::new().parse_timestamp(format!("{date} {time} GMT")).ok()?.try_into().ok()
}
