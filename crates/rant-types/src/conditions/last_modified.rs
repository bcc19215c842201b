//! `<islastmodified>`: compares a resource's time with a given one.

use std::time::SystemTime;

use rant_engine::{Choice, Context, Element, Result, bail};

use super::Condition;
use super::resources::only_resource;
use crate::collections::Collection;
use crate::formats::parse_date_time;
use crate::freshness::millis;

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
            (Some(given), None) => given.try_into().unwrap_or(i64::MAX),
            (None, Some(now)) if now.eq_ignore_ascii_case("now") => millis(SystemTime::now()),
            (None, Some(text)) => millis(parse_date_time(text, self.pattern.as_deref(), build)?),
            (Some(_), Some(_)) => bail!("Only one of dateTime and millis can be set"),
            (None, None) => bail!("You must provide a dateTime or millis value"),
        };
        let order = only_resource(&self.resource, build)?.modified_millis().cmp(&wanted);
        Ok(match self.mode {
            Mode::Equals => order.is_eq(),
            Mode::Before => order.is_lt(),
            Mode::After => order.is_gt(),
            Mode::NotBefore => order.is_ge(),
            Mode::NotAfter => order.is_le(),
        })
    }
}
