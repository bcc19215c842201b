//! The colours of `AnsiColorLogger`.

use std::fmt::Display;
use std::fs;

use rant_engine::{Context, Level, Result};
use rant_types::property_file;

/// In the order of [`Level`].
const DEFAULTS: [(&str, &str); 5] = [
    ("AnsiColorLogger.ERROR_COLOR", "2;31"),
    ("AnsiColorLogger.WARNING_COLOR", "2;35"),
    ("AnsiColorLogger.INFO_COLOR", "2;36"),
    ("AnsiColorLogger.VERBOSE_COLOR", "2;32"),
    ("AnsiColorLogger.DEBUG_COLOR", "2;34"),
];

pub(super) struct Palette([String; 5]);

impl Palette {
    /// The defaults, changed by the file that the system property `ant.logger.defaults` names.
    pub(super) fn of(build: &Context) -> Result<Self> {
        let file = build.property("ant.logger.defaults")?;
        let chosen = match file.and_then(|file| Some((fs::read(&*file).ok()?, file))) {
            Some((bytes, file)) => property_file::read(&bytes, file, build)?,
            None => Vec::new(),
        };
        Ok(Self(DEFAULTS.map(|(name, default)| {
            chosen.iter().rfind(|it| it.key == name).map_or(default, |it| &it.value).to_owned()
        })))
    }

    pub(super) fn paint(&self, level: Level, text: impl Display) -> String {
        format!("\x1b[{}m{text}\x1b[m", self.0[level as usize])
    }
}
