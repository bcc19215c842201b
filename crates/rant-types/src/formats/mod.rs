//! Java's patterns for dates and numbers.

mod date;
mod date_parser;
mod date_pattern;
mod decimal;
mod locale;
#[cfg(test)]
mod tests;
mod unit;
mod zone;

use rant_engine::Error;

pub use self::date::{DateFormat, parse_date_time};
pub use self::decimal::DecimalFormat;
pub use self::locale::Locale;
pub use self::unit::{DateUnit, TimeUnit};
pub use self::zone::Zone;

fn illegal_pattern(problem: impl std::fmt::Display) -> Error {
    Error::new(format_args!("java.lang.IllegalArgumentException: {problem}"))
}
