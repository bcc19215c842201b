//! Date patterns, locales and time zones.

use std::time::SystemTime;

use jiff::tz::TimeZone;
use rant_engine::{AttributeValue, Context, Error, FromAttribute, Result, ValueKind};
use rant_text::formats as java;

use super::Defaults;
use crate::text::to_error;

/// A date pattern. It is in English and in the system's time zone, unless it is told otherwise.
#[derive(Clone, Debug)]
pub struct DateFormat(java::DateFormat);

impl DateFormat {
    /// Reads a pattern such as `yyyy-MM-dd HH:mm`.
    pub fn new(pattern: &str) -> Result<Self> {
        java::DateFormat::new(pattern).map(Self).map_err(to_error)
    }

    /// The same pattern in another time zone.
    #[must_use]
    pub fn in_zone(self, zone: Zone) -> Self {
        Self(self.0.in_zone(zone.0))
    }

    /// The same pattern with the names and weeks of another locale.
    #[must_use]
    pub fn in_locale(self, locale: Locale) -> Self {
        Self(self.0.in_locale(locale.0))
    }

    /// Whether the pattern shows anything that depends on the locale.
    pub fn needs_locale(&self) -> bool {
        self.0.needs_locale()
    }

    /// Shows `time`.
    pub fn format(&self, time: SystemTime) -> String {
        self.0.format(time)
    }

    /// The time that `text` starts with. As in Java, a field that is too large carries over.
    pub fn parse(&self, text: &str) -> Option<SystemTime> {
        self.0.parse(text)
    }
}

/// Reads a `datetime` attribute by `pattern`, or else in Ant's usual form, with or without seconds.
pub fn parse_date_time(text: &str, pattern: Option<&str>, build: &Context) -> Result<SystemTime> {
    const USUAL: [&str; 2] = ["MM/dd/yyyy hh:mm a", "MM/dd/yyyy hh:mm:ss a"];
    let formats = match pattern {
        Some(pattern) => vec![DateFormat::new(pattern)?.in_locale(Locale::of_user(build)?)],
        None => USUAL.into_iter().map(DateFormat::new).collect::<Result<_>>()?,
    };
    let zone = Zone::of(build)?;
    if let Some(time) = formats.into_iter().find_map(|it| it.in_zone(zone.clone()).parse(text)) {
        return Ok(time);
    }
    let help = format!("the form is `{}`", pattern.unwrap_or(USUAL[0]));
    Err(Error::new(format_args!("Unparseable date: \"{text}\"")).with_help(help))
}

/// A language and a country. The default is American English.
#[derive(Clone, Debug, Default)]
pub struct Locale(java::Locale);

impl Locale {
    /// The locale with these codes, if rant knows the language. The country may be empty.
    pub fn find(language: &str, country: &str) -> Option<Self> {
        java::Locale::find(language, country).map(Self)
    }

    /// The build's locale, or else the user's, with English names if rant does not know its language.
    pub fn of_user(build: &Context) -> Result<Self> {
        let code = |name| build.property(name).map(|it| it.unwrap_or_default().to_string());
        let (language, country) = match build.service::<Defaults>().locale() {
            Some(chosen) => chosen,
            None => (code("user.language")?, code("user.country")?),
        };
        Ok(Self::find(&language, &country)
            .unwrap_or_else(|| Self(java::Locale::english_in(&country))))
    }

    /// Reads `language`, `language,country` or `language,country,variant`.
    pub fn named(name: &str) -> Result<Self> {
        java::Locale::named(name).map(Self).map_err(to_error)
    }
}

impl FromAttribute for Locale {
    const KIND: ValueKind = ValueKind::Other("locale");

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        Self::named(value.text())
    }
}

/// A time zone. The default is the system's.
#[derive(Clone, Debug, Default)]
pub struct Zone(pub(super) java::Zone);

impl Zone {
    /// Coordinated Universal Time.
    pub const UTC: Self = Self(java::Zone::UTC);

    /// The zone that Java knows by this id, such as `Europe/Paris`, `PST` or `GMT+2`.
    pub fn find(id: &str) -> Option<Self> {
        java::Zone::find(id).map(Self)
    }

    /// The zone that the build has chosen, or else that of `user.timezone` or the system.
    pub fn of(build: &Context) -> Result<Self> {
        let id = match build.service::<Defaults>().zone() {
            None => {
                build.globals().original_system_value("user.timezone")?.map(|it| it.to_string())
            }
            chosen => chosen,
        };
        Ok(id.and_then(|id| Self::find(&id)).unwrap_or_default())
    }

    /// Its offsets through the years.
    pub fn rules(&self) -> TimeZone {
        self.0.rules()
    }
}

/// An id that Java does not know means GMT.
impl FromAttribute for Zone {
    const KIND: ValueKind = ValueKind::Other("time zone");

    fn from_attribute(value: &AttributeValue<'_>) -> Result<Self> {
        let id = value.text();
        Ok(Self::find(id).unwrap_or_else(|| {
            value.build().remark(format_args!("`{id}` is no known time zone, so it means GMT"));
            Self(java::Zone::GMT)
        }))
    }
}
