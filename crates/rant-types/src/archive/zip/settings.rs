//! The attributes that say how a zip file is written.

use rant_archive::zip;
use rant_engine::{Choice, Element};

use crate::archive::NameEncoding;

/// When to use the records that lift the limits of 4 GiB and 65,535 entries.
#[derive(Choice, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Zip64Mode {
    /// Never: an archive past the limits is an error.
    Never,
    /// For every entry.
    Always,
    /// Where a limit is passed.
    #[default]
    #[element(name = "as-needed")]
    AsNeeded,
}

/// Which names to store a second time, as UTF-8.
#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnicodeFields {
    /// None.
    Never,
    /// All.
    Always,
    /// Those that the encoding cannot express.
    #[element(name = "not-encodeable")]
    NotEncodeable,
}

/// How the names of entries are stored.
#[derive(Element, Clone, Debug)]
pub struct Naming {
    /// The charset of the names in the archive.
    #[element(default = "UTF-8")]
    pub encoding: NameEncoding,
    /// Whether to mark the names that are in UTF-8.
    #[element(default = "true")]
    pub use_language_encoding_flag: bool,
    /// Whether to use UTF-8 for a name that `encoding` cannot express.
    pub fallback_to_utf8: bool,
    /// Which names to store a second time, as UTF-8 in an extra field.
    #[element(default = "never")]
    pub create_unicode_extra_fields: UnicodeFields,
}

impl From<Zip64Mode> for zip::Zip64Mode {
    fn from(mode: Zip64Mode) -> Self {
        match mode {
            Zip64Mode::Never => Self::Never,
            Zip64Mode::Always => Self::Always,
            Zip64Mode::AsNeeded => Self::AsNeeded,
        }
    }
}

impl<'a> From<&'a Naming> for zip::Naming<'a> {
    fn from(naming: &'a Naming) -> Self {
        Self {
            encoding: &naming.encoding,
            marks_utf8: naming.use_language_encoding_flag,
            falls_back_to_utf8: naming.fallback_to_utf8,
            unicode_fields: match naming.create_unicode_extra_fields {
                UnicodeFields::Never => zip::UnicodeFields::Never,
                UnicodeFields::Always => zip::UnicodeFields::Always,
                UnicodeFields::NotEncodeable => zip::UnicodeFields::NotEncodeable,
            },
        }
    }
}
