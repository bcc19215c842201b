//! A jar as a place on a class path.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{At, Context, Result};
use rant_types::archive::ZipIndex;
use rant_types::archive::zip::ZipEntry;
use rant_types::http::url;
use rant_types::manifest::Manifest;
use rant_types::resource::{Content, Reader, Resource, Stat, file_url};

/// The file or folder of this name in a jar. What is not a readable jar has none.
pub(crate) fn find(jar: &Path, name: &str, build: &Context) -> Option<Resource> {
    let index = ZipIndex::of(jar, build).ok()?;
    let entry = index.entry(name).or_else(|| index.entry(&format!("{name}/")))?.clone();
    Some(Resource::new(name.to_owned(), Arc::new(Entry { index, entry })))
}

/// What a jar adds to a class path by the `Class-Path` of its manifest.
pub(crate) fn companions(jar: &Path, build: &Context) -> Vec<PathBuf> {
    let read = || {
        let text = find(jar, "META-INF/MANIFEST.MF", build)?.read(build).ok()?;
        String::from_utf8_lossy(&text).parse::<Manifest>().ok()?.attribute("Class-Path")
    };
    let (addresses, base) = (read().unwrap_or_default(), file_url(jar));
    let addresses = addresses.split_whitespace().map(|address| url::join(&base, address));
    addresses.filter(|it| url::scheme(it) == Some("file")).map(|it| url::to_file(&it)).collect()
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
        write!(f, "jar:{}!/{}", file_url(self.index.path()), self.entry.name)
    }
}
