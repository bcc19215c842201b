//! The property file in which `<modified>` remembers fingerprints.

use std::collections::BTreeMap;
use std::path::PathBuf;

use parking_lot::Mutex;
use rant_engine::{At, Context, Result};

use crate::property_file;

/// Fingerprints by path. Changes are saved when it is dropped, which is when its task ends.
pub(super) struct Cache {
    file: PathBuf,
    state: Mutex<State>,
    build: Context,
}

#[derive(Default)]
struct State {
    fingerprints: BTreeMap<String, String>,
    is_unsaved: bool,
}

impl Cache {
    pub(super) fn load(file: PathBuf, build: &Context) -> Result<Self> {
        let mut state = State::default();
        if file.is_file() {
            let entries =
                property_file::read(&build.files().read(&file).at(&file)?, file.display(), build)?;
            state.fingerprints.extend(entries.into_iter().map(|it| (it.key, it.value)));
        }
        Ok(Self { file, state: Mutex::new(state), build: build.clone() })
    }

    pub(super) fn holds(&self, key: &str, fingerprint: &str) -> bool {
        self.state.lock().fingerprints.get(key).is_some_and(|it| it == fingerprint)
    }

    pub(super) fn put(&self, key: String, fingerprint: String) {
        let mut state = self.state.lock();
        state.fingerprints.insert(key, fingerprint);
        state.is_unsaved = true;
    }

    pub(super) fn save(&self) -> Result<()> {
        let mut state = self.state.lock();
        if !std::mem::take(&mut state.is_unsaved) || self.build.is_read_only() {
            return Ok(());
        }
        let entries = state.fingerprints.clone().into_iter().collect();
        self.build.files().write(&self.file, property_file::store(&[], entries)).at(&self.file)
    }
}

impl Drop for Cache {
    fn drop(&mut self) {
        if let Err(error) = self.save() {
            self.build.warn(error.message());
        }
    }
}
