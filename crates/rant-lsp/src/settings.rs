//! What the user says about the build, as the command line would.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde_json::Value;

/// The `-D` and `-lib` options with which buildfiles are analysed.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Settings {
    /// The values of `-D`.
    pub properties: BTreeMap<String, String>,
    /// The values of `-lib`.
    pub lib: Vec<PathBuf>,
}

/// The settings as an editor writes them.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Written {
    properties: Option<Value>,
    lib: Option<Vec<PathBuf>>,
}

impl Settings {
    /// These settings with an editor's on top. Its relative paths start from `folder`.
    pub(crate) fn with(&self, written: &Value, folder: &Path) -> serde_json::Result<Self> {
        let written = match written {
            Value::Object(_) => Written::deserialize(written)?,
            // Lua cannot tell an empty object from an empty list.
            _ => Written::default(),
        };
        let mut settings = self.clone();
        for (name, value) in written.properties.iter().filter_map(Value::as_object).flatten() {
            let value = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
            settings.properties.insert(name.clone(), value);
        }
        settings.lib.extend(written.lib.iter().flatten().map(|path| folder.join(path)));
        Ok(settings)
    }
}
