//! A jar as a place on a class path.

use std::fmt;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{At, Context, Result};
use rant_types::archive::ZipIndex;
use rant_types::archive::zip::ZipEntry;
use rant_types::http::url;
use rant_types::manifest::Manifest;
use rant_types::resource::{Content, Reader, Resource, Stat, file_url};

use crate::Jdk;

/// The oldest Java for which a multi-release jar can have entries.
const FIRST_VERSIONED: u32 = 8;

pub(crate) struct Jar {
    index: Arc<ZipIndex>,
    manifest: Option<Manifest>,
}

impl Jar {
    /// `None` if the file is not a readable jar.
    pub(crate) fn open(file: &Path, build: &Context) -> Option<Self> {
        let index = ZipIndex::of(file, build).ok()?;
        let read = || {
            let mut text = Vec::new();
            index.open(index.entry("META-INF/MANIFEST.MF")?).ok()?.read_to_end(&mut text).ok()?;
            String::from_utf8_lossy(&text).parse().ok()
        };
        Some(Self { manifest: read(), index })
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
        let addresses = self.attribute("Class-Path").unwrap_or_default();
        let base = file_url(self.index.path());
        let addresses = addresses.split_whitespace().map(|address| url::join(&base, address));
        addresses.filter(|it| url::scheme(it) == Some("file")).map(|it| url::to_file(&it)).collect()
    }

    /// The JDK's version, if it looks for `name` among versioned entries.
    fn newest_version(&self, name: &str, build: &Context) -> Option<u32> {
        let is_multi_release = self.attribute("Multi-Release")?.eq_ignore_ascii_case("true");
        let jdk = (is_multi_release && !name.starts_with("META-INF/")).then(|| Jdk::of(build))?;
        Some(jdk.ok()?.version()).filter(|&version| version > 8)
    }

    fn attribute(&self, name: &str) -> Option<String> {
        self.manifest.as_ref()?.attribute(name)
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
