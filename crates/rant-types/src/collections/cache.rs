//! Remembers the resources of a collection between its uses.

use std::sync::OnceLock;

use rant_engine::{Element, Memo, Result};

use crate::resource::Resource;

/// What a collection with `cache="true"` found at its first use.
#[derive(Element, Clone, Default)]
pub(crate) struct Cache {
    #[element(memo)]
    found: Memo<OnceLock<Vec<Resource>>>,
}

impl Cache {
    pub(super) fn count(&self) -> Option<usize> {
        self.found.get().map(Vec::len)
    }

    pub(crate) fn get(
        &self,
        is_on: bool,
        list: impl FnOnce() -> Result<Vec<Resource>>,
    ) -> Result<Vec<Resource>> {
        if !is_on {
            return list();
        }
        // Only the list is kept: the files may have changed since.
        if let Some(found) = self.found.get() {
            return Ok(found.iter().map(Resource::refreshed).collect());
        }
        let found = list()?;
        self.found.get_or_init(|| found.iter().map(Resource::refreshed).collect());
        Ok(found)
    }
}
