//! `<tstamp>`: puts the date and time into properties.

use std::time::SystemTime;

use jiff::Timestamp;
use rant_engine::{Context, Effects, Element, Result, Task};
use rant_types::formats::{DateFormat, DateUnit, Locale, Zone};

const STANDARD_STAMPS: [(&str, &str); 3] =
    [("DSTAMP", "yyyyMMdd"), ("TSTAMP", "HHmm"), ("TODAY", "MMMM d yyyy")];

/// Sets `DSTAMP`, `TSTAMP` and `TODAY`. For a reproducible build, fix the time with the variable
/// `SOURCE_DATE_EPOCH`, or the property `ant.tstamp.now.iso` or `ant.tstamp.now`.
#[derive(Element)]
pub(super) struct Tstamp {
    /// What to put, with a dot, before the name of each property.
    prefix: Option<String>,
    /// A further property.
    #[element(child, name = "format")]
    formats: Vec<Format>,
}

/// A property with the time in a form of your own.
#[derive(Element)]
struct Format {
    /// The property to set.
    #[element(missing = "property attribute must be provided")]
    property: String,
    /// A pattern of Java's `SimpleDateFormat`, such as `yyyy-MM-dd HH:mm`.
    #[element(missing = "pattern attribute must be provided")]
    pattern: String,
    /// The time zone, such as `UTC` or `Europe/Paris`, if not the build's.
    timezone: Option<Zone>,
    /// How many units to add to the time.
    #[element(default = "0")]
    offset: i32,
    /// What `offset` counts.
    #[element(default = "day")]
    unit: DateUnit,
    /// The language of names, as in `de` or `en,GB`, if not the user's.
    locale: Option<Locale>,
}

impl Task for Tstamp {
    fn effects(&self, _: &Context) -> Effects {
        let own = self.formats.iter().map(|format| format.property.as_str());
        let names = own.chain(STANDARD_STAMPS.map(|(name, _)| name));
        Effects::none().sets(Vec::from_iter(names.map(|name| self.prefixed(name))))
    }

    fn run(&self, build: &Context) -> Result<()> {
        let now = now(build)?;
        let local = Zone::of(build)?;
        let set = |name: &str, value: String| build.set_property(&self.prefixed(name), value);
        for format in &self.formats {
            set(&format.property, format.show(now, &local, build)?)?;
        }
        for (name, pattern) in STANDARD_STAMPS {
            set(name, DateFormat::new(pattern)?.in_zone(local.clone()).format(now))?;
        }
        Ok(())
    }
}

impl Tstamp {
    fn prefixed(&self, name: &str) -> String {
        match &self.prefix {
            Some(prefix) if prefix.ends_with('.') => format!("{prefix}{name}"),
            Some(prefix) => format!("{prefix}.{name}"),
            None => name.to_owned(),
        }
    }
}

impl Format {
    fn show(&self, now: SystemTime, local: &Zone, build: &Context) -> Result<String> {
        let format = DateFormat::new(&self.pattern)?;
        let locale = match &self.locale {
            Some(locale) => locale.clone(),
            None if format.needs_locale() => Locale::of_user(build)?,
            None => Locale::default(),
        };
        let zone = self.timezone.as_ref().unwrap_or(local).clone();
        let time = self.unit.add(self.offset.into(), now, local)?;
        Ok(format.in_locale(locale).in_zone(zone).format(time))
    }
}

fn now(build: &Context) -> Result<SystemTime> {
    let from_seconds =
        |text: &str| Timestamp::from_second(text.parse().ok()?).ok()?.try_into().ok();
    if let Ok(seconds) = std::env::var("SOURCE_DATE_EPOCH")
        && let Some(time) = from_seconds(&seconds)
    {
        build.info(format_args!(
            "Honouring environment variable SOURCE_DATE_EPOCH which has been set to {seconds}"
        ));
        return Ok(time);
    }
    if let Some(text) = build.property("ant.tstamp.now.iso")?.filter(|text| !text.is_empty()) {
        match text.parse::<Timestamp>().and_then(SystemTime::try_from) {
            Ok(time) => return Ok(time),
            Err(_) => build.info(format_args!(
                "magic property ant.tstamp.now.iso ignored as '{text}' is not in valid ISO pattern"
            )),
        }
    }
    if let Some(text) = build.property("ant.tstamp.now")?.filter(|text| !text.is_empty()) {
        match from_seconds(&text) {
            Some(time) => return Ok(time),
            None => build.info(format_args!(
                "magic property ant.tstamp.now ignored as {text} is not a valid number"
            )),
        }
    }
    Ok(SystemTime::now())
}
