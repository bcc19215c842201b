//! `<env>` and `<sysproperty>`: a name and a value for another program.

use std::path::PathBuf;

use rant_engine::{Context, Element, Result, bail, paths};

use crate::collections::Path;

/// A name and its value.
#[derive(Element, Clone)]
pub struct EnvVar {
    /// The name.
    key: Option<String>,
    /// The value.
    value: Option<String>,
    /// A path, which becomes the value with this system's separators.
    path: Option<Path>,
    /// A file, whose absolute name is the value.
    file: Option<PathBuf>,
}

impl EnvVar {
    /// The name and the value.
    pub fn pair(&self, build: &Context) -> Result<(String, String)> {
        let value = match (&self.file, &self.path) {
            (Some(file), _) => Some(paths::to_text(file).into_owned()),
            (None, Some(path)) => Some(Path::join(&path.files(build)?)),
            (None, None) => self.value.clone(),
        };
        match (&self.key, value) {
            (Some(key), Some(value)) => Ok((key.trim().to_owned(), value)),
            _ => bail!("key and value must be specified for environment variables."),
        }
    }
}

/// The environment of another program. Flatten it.
#[derive(Element, Clone, Default)]
pub struct Environment {
    /// Whether the `<env>` variables, if there are any, are the program's only ones.
    pub new_environment: bool,
    /// An environment variable.
    #[element(child)]
    pub env: Vec<EnvVar>,
}
