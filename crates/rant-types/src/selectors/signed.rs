//! `<signedselector>`: selects signed jars.

use rant_engine::{Context, Element, Result};

use super::FileSelector;
use crate::resource::Resource;
use crate::zip_index::ZipIndex;

/// Selects jars that are signed.
#[derive(Element)]
#[element(overrides_refid)]
pub(super) struct Signed {
    /// The alias that must have signed them.
    name: Option<String>,
}

impl FileSelector for Signed {
    fn selects(&self, file: &Resource, build: &Context) -> Result<bool> {
        let jar = file.file().and_then(|path| ZipIndex::of(path, build).ok());
        Ok(jar.is_some_and(|jar| jar.is_signed(self.name.as_deref())))
    }
}
