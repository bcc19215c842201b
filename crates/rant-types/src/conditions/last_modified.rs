//! `<islastmodified>`: compares a resource's time with a given one.

use std::time::{Duration, SystemTime};

use rant_engine::{Choice, Context, Element, Result, bail};

use super::Condition;
use super::resources::only_resource;
use crate::collections::Collection;
use crate::formats::parse_date_time;

/// Compares the time at which a resource last changed with a given time.
#[derive(Element)]
pub(super) struct IsLastModified {
    /// The time, in milliseconds since 1970.
    millis: Option<u64>,
    /// The time, as a date, or `now`.
    date_time: Option<String>,
    /// The form of `datetime`; by default `MM/dd/yyyy hh:mm a`, with or without seconds.
    pattern: Option<String>,
    /// How the resource's time must relate to it.
    #[element(default = "equals")]
    mode: Mode,
    /// One resource.
    #[element(nested)]
    resource: Vec<Collection>,
}

#[derive(Choice, Clone, Copy)]
enum Mode {
    Equals,
    Before,
    After,
    #[element(name = "not-before")]
    NotBefore,
    #[element(name = "not-after")]
    NotAfter,
}

impl Condition for IsLastModified {
    fn holds(&self, build: &Context) -> Result<bool> {
        let wanted = match (self.millis, self.date_time.as_deref()) {
            (Some(millis), None) => SystemTime::UNIX_EPOCH + Duration::from_millis(millis),
            (None, Some(now)) if now.eq_ignore_ascii_case("now") => SystemTime::now(),
            (None, Some(text)) => parse_date_time(text, self.pattern.as_deref())?,
            (Some(_), Some(_)) => bail!("Only one of dateTime and millis can be set"),
            (None, None) => bail!("You must provide a dateTime or millis value"),
        };
        let millis = |time: SystemTime| {
            time.duration_since(SystemTime::UNIX_EPOCH).map_or(0, |it| it.as_millis())
        };
        let actual = only_resource(&self.resource, build)?.modified().map_or(0, millis);
        let order = actual.cmp(&millis(wanted));
        Ok(match self.mode {
            Mode::Equals => order.is_eq(),
            Mode::Before => order.is_lt(),
            Mode::After => order.is_gt(),
            Mode::NotBefore => order.is_ge(),
            Mode::NotAfter => order.is_le(),
        })
    }
}
