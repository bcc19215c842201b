//! A jar as a place on a class path.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use rant_engine::{At, Context, Result, paths};
use rant_types::archive::ZipIndex;
use rant_types::archive::zip::ZipEntry;
use rant_types::resource::{Content, Reader, Resource, Stat};

/// The file or folder of this name in a jar. What is not a readable jar has none.
pub(crate) fn find(jar: &Path, name: &str, build: &Context) -> Option<Resource> {
    let index = ZipIndex::of(jar, build).ok()?;
    let entry = index.entry(name).or_else(|| index.entry(&format!("{name}/")))?.clone();
    Some(Resource::new(name.to_owned(), Arc::new(Entry { index, entry })))
}

struct Entry {
    index: Arc<ZipIndex>,
    entry: ZipEntry,
}

impl Content for Entry {
    fn stat(&self) -> Option<Stat> {
        Some(Stat { is_dir: self.entry.is_dir(), size: Some(self.entry.size), modified: None })
    }

    fn open(&self, _: &Context) -> Result<Reader> {
        self.index.open(&self.entry).at(self.index.path())
    }

    fn url(&self) -> Option<String> {
        Some(self.to_string())
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let jar = paths::to_text(self.index.path()).replace('%', "%25").replace(' ', "%20");
        write!(f, "jar:file:{jar}!/{}", self.entry.name)
    }
}
