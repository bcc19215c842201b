//! The time zone and the locale that count where a task names none.

use std::collections::BTreeMap;
use std::sync::Arc;

use parking_lot::RwLock;
use rant_engine::Context;

/// What the build has chosen in place of the system's time zone and the user's locale: a
/// [service](Context::service).
#[derive(Default)]
pub struct Defaults {
    zone: RwLock<Option<String>>,
    locale: RwLock<Option<(String, String)>>,
}

impl Defaults {
    /// Chooses a time zone, by an id that [`Zone::find`](super::Zone::find) knows.
    pub fn set_zone(&self, id: &str) {
        *self.zone.write() = Some(id.to_owned());
    }

    /// Chooses a locale. The country may be empty.
    pub fn set_locale(&self, language: &str, country: &str) {
        *self.locale.write() = Some((language.to_owned(), country.to_owned()));
    }

    /// The choices of `build`, as the system properties that have the same effect at a start.
    pub fn as_properties(build: &Context) -> BTreeMap<&'static str, String> {
        let defaults: Arc<Self> = build.service();
        let zone = defaults.zone().map(|id| ("user.timezone", id));
        let locale = (defaults.locale().into_iter()).flat_map(|(language, country)| {
            [("user.language", language), ("user.country", country)]
        });
        zone.into_iter().chain(locale).collect()
    }

    pub(super) fn zone(&self) -> Option<String> {
        self.zone.read().clone()
    }

    pub(super) fn locale(&self) -> Option<(String, String)> {
        self.locale.read().clone()
    }
}
