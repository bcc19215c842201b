//! A jar as a place on a class path.

use std::collections::HashMap;
use std::fmt;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use parking_lot::Mutex;
use rant_engine::{At, Context, Result};
use rant_types::archive::ZipIndex;
use rant_types::archive::zip::ZipEntry;
use rant_types::http::url;
use rant_types::manifest::Manifest;
use rant_types::resource::{Content, Reader, Resource, Stat, file_url};

use crate::Jdk;

/// The oldest Java for which a multi-release jar can have entries.
const FIRST_VERSIONED: u32 = 8;

#[derive(Clone)]
pub(crate) struct Jar {
    index: Arc<ZipIndex>,
    added_entries: Arc<[PathBuf]>,
    is_multi_release: bool,
}

/// Each search for a class passes the same jars, whose manifests may be long.
#[derive(Default)]
struct Opened(Mutex<HashMap<PathBuf, Jar>>);

impl Jar {
    /// `None` if the file is not a readable jar.
    pub(crate) fn open(file: &Path, build: &Context) -> Option<Self> {
        // To open a pipe would wait for ever.
        let file = Some(file).filter(|it| it.is_file())?;
        let (index, opened) = (ZipIndex::of(file, build).ok()?, build.service::<Opened>());
        // The index is another once the file has changed.
        if let Some(jar) = opened.0.lock().get(file).filter(|it| Arc::ptr_eq(&it.index, &index)) {
            return Some(jar.clone());
        }
        let jar = Self::read(index);
        opened.0.lock().insert(file.to_owned(), jar.clone());
        Some(jar)
    }

    fn read(index: Arc<ZipIndex>) -> Self {
        let read = || {
            let mut text = Vec::new();
            index.open(index.entry("META-INF/MANIFEST.MF")?).ok()?.read_to_end(&mut text).ok()?;
            String::from_utf8_lossy(&text).parse().ok()
        };
        let manifest: Option<Manifest> = read();
        let attribute =
            |name| manifest.as_ref().and_then(|it| it.attribute(name)).unwrap_or_default();
        let (base, addresses) = (file_url(index.path()), attribute("Class-Path"));
        let addresses = addresses.split_whitespace().map(|address| url::join(&base, address));
        let files = addresses.filter(|it| url::scheme(it) == Some("file"));
        Self {
            added_entries: files.map(|it| url::to_file(&it)).collect(),
            is_multi_release: attribute("Multi-Release").eq_ignore_ascii_case("true"),
            index,
        }
    }

    /// The file or folder of this name. Of a multi-release jar, it is the newest that the JDK takes.
    pub(crate) fn find(&self, name: &str, build: &Context) -> Option<Resource> {
        let named = |it: &str| self.index.entry(it).or_else(|| self.index.entry(&format!("{it}/")));
        let versioned = |version| named(&format!("META-INF/versions/{version}/{name}"));
        let mut versions =
            self.newest_version(name, build).into_iter().flat_map(|it| FIRST_VERSIONED..=it).rev();
        let entry = versions.find_map(versioned).or_else(|| named(name))?.clone();
        let index = Arc::clone(&self.index);
        Some(Resource::new(name.to_owned(), Arc::new(Entry { index, entry })))
    }

    /// Each class, with the name that it is found by, whichever version of Java it is for.
    pub(crate) fn classes(&self) -> impl Iterator<Item = (&str, &ZipEntry)> {
        let classes = self.index.entries().iter().filter(|it| it.name.ends_with(".class"));
        classes.map(|entry| {
            let versioned = entry.name.strip_prefix("META-INF/versions/");
            (versioned.and_then(|it| it.split_once('/')).map_or(&*entry.name, |it| it.1), entry)
        })
    }

    /// What the jar adds to a class path by the `Class-Path` of its manifest.
    pub(crate) fn added_entries(&self) -> Vec<PathBuf> {
        self.added_entries.to_vec()
    }

    /// The JDK's version, if it looks for `name` among versioned entries.
    fn newest_version(&self, name: &str, build: &Context) -> Option<u32> {
        let jdk =
            (self.is_multi_release && !name.starts_with("META-INF/")).then(|| Jdk::of(build))?;
        Some(jdk.ok()?.version()).filter(|&version| version > 8)
    }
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
