//! The patterns of [`rant_text::formats`] for dates and numbers, as attributes of a build.

mod date;
mod decimal;
mod unit;

pub use self::date::{DateFormat, Locale, Zone, parse_date_time};
pub use self::decimal::DecimalFormat;
pub use self::unit::{DateUnit, TimeUnit};
