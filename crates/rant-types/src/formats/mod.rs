//! The patterns of [`rant_text::formats`] for dates and numbers, as attributes of a build.

mod date;
mod decimal;
mod defaults;
mod unit;

pub use self::date::{DateFormat, Locale, Zone, parse_date_time};
pub use self::decimal::DecimalFormat;
pub use self::defaults::Defaults;
pub use self::unit::{DateUnit, TimeUnit};
