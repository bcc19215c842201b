//! `<resource>`: a name and facts, without content.

use std::fmt;
use std::sync::Arc;
use std::time::{Duration, UNIX_EPOCH};

use rant_engine::{Context, Element, Error, Result};

use super::{Content, Reader, Resource, SingleResource, Stat};

/// A resource that has only the facts given here. With a `refid`, it stands for any resource.
#[derive(Element, Clone)]
pub(crate) struct BasicResource {
    /// Its name.
    name: Option<String>,
    /// Whether it exists.
    #[element(default = "true")]
    exists: bool,
    /// When it last changed, in milliseconds since 1970.
    last_modified: Option<i64>,
    /// Whether it is a directory.
    directory: bool,
    /// Its length in bytes.
    size: Option<i64>,
}

impl SingleResource for BasicResource {
    fn resource(&self, _: &Context) -> Result<Resource> {
        Ok(Resource::new(self.name.clone().unwrap_or_default(), Arc::new(self.clone())))
    }
}

impl Content for BasicResource {
    fn stat(&self) -> Option<Stat> {
        let natural = |number: Option<i64>| u64::try_from(number?).ok();
        let age = natural(self.last_modified).map(Duration::from_millis);
        let modified = age.and_then(|age| UNIX_EPOCH.checked_add(age));
        self.exists.then_some(Stat { is_dir: self.directory, size: natural(self.size), modified })
    }

    fn open(&self, _: &Context) -> Result<Reader> {
        Err(Error::new("java.lang.UnsupportedOperationException")
            .with_help(format!("the <resource> {self} has no content: use <file> or <string>")))
    }
}

impl fmt::Display for BasicResource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name.as_deref().unwrap_or("(anonymous)"))
    }
}
