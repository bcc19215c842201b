//! Java's patterns for dates and numbers.

mod date;
mod date_parser;
mod date_pattern;
mod decimal;
mod locale;
#[cfg(test)]
mod tests;
mod zone;

use std::fmt::Display;

pub use self::date::DateFormat;
pub use self::decimal::DecimalFormat;
pub use self::locale::Locale;
pub use self::zone::Zone;
use crate::Error;

/// Whether a name is spelt out, as `January`, or not.
#[derive(Clone, Copy, PartialEq)]
enum Length {
    Long,
    Short,
}

/// `number` with zeros before it. `format!` would panic on a very large `width`.
fn padded(number: impl Display, width: usize) -> String {
    let digits = number.to_string();
    "0".repeat(width.saturating_sub(digits.len())) + &digits
}

fn illegal_pattern(problem: impl Display) -> Error {
    Error::new(format_args!("java.lang.IllegalArgumentException: {problem}"))
}
