//! One folder or jar in which the compiler looks, and what it holds in some packages.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rant_engine::{At, Context, Result, paths};
use rant_fs::Stamp;
use rant_incremental::Digest;
use rant_types::archive::ZipIndex;
use serde::{Deserialize, Serialize};

use super::report::package_and_name;
use super::text;
use crate::inputs::{Offers, Purpose, abi_of};

#[derive(Serialize, Deserialize)]
pub(super) struct Place {
    pub(super) path: String,
    pub(super) purpose: Purpose,
    jar: Option<Jar>,
    /// Its classes and sources, by names such as `org/example/Main.class`.
    pub(super) files: BTreeMap<String, Seen>,
}

#[derive(Serialize, Deserialize)]
struct Jar {
    stamp: Option<u64>,
    offers: Offers,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) struct Seen {
    /// The stamp of a file, or the checksum and size of an entry.
    stamp: Option<u64>,
    /// The ABI of a class, or the content of a source. A local class has none.
    pub(super) digest: Option<Digest>,
}

/// What to look for.
pub(super) struct Query<'a> {
    pub(super) packages: &'a BTreeSet<String>,
    /// The task's own sources and classes are followed elsewhere.
    pub(super) is_own: &'a dyn Fn(&Path) -> bool,
    /// When a compiler started that has read these files. It may not have seen later changes.
    pub(super) read_since: Option<SystemTime>,
    pub(super) build: &'a Context,
}

impl Place {
    pub(super) fn new(path: &Path, purpose: Purpose) -> Self {
        Self { path: text(path), purpose, jar: None, files: BTreeMap::new() }
    }

    pub(super) fn path(&self) -> PathBuf {
        paths::from_text(&self.path).into_owned()
    }

    /// What it adds to the path, and which code it has for the compiler to run.
    pub(super) fn offers(&self) -> Offers {
        self.jar.as_ref().map_or_else(|| Offers::of_folder(&self.path()), |jar| jar.offers.clone())
    }

    /// Looks at it again, and gives the files that it had before, unless they are certainly the same.
    pub(super) fn refresh(&mut self, query: &Query<'_>) -> Result<Option<BTreeMap<String, Seen>>> {
        let (path, now) = (self.path(), SystemTime::now());
        let file = fs::metadata(&path).ok().filter(fs::Metadata::is_file);
        match file.map(|it| Stamp::from(&it).number(now)) {
            Some(Some(stamp)) if self.jar.as_ref().is_some_and(|it| it.stamp == Some(stamp)) => {
                return Ok(None);
            }
            Some(stamp) => self.jar = Some(Jar { stamp, offers: Offers::of_jar(&path)? }),
            None => self.jar = None,
        }
        let files = self.list(query)?;
        Ok(Some(std::mem::replace(&mut self.files, files)))
    }

    /// The files that it has in the packages of `query`.
    pub(super) fn list(&self, query: &Query<'_>) -> Result<BTreeMap<String, Seen>> {
        let path = self.path();
        match &self.jar {
            _ if query.packages.is_empty() || self.purpose == Purpose::Processors => {
                Ok(BTreeMap::new())
            }
            Some(jar) if !jar.offers.is_archive => Ok(BTreeMap::new()),
            Some(_) => self.list_jar(&path, query).at(&path),
            None => self.list_folder(&path, query).at(&path),
        }
    }

    fn list_folder(&self, root: &Path, query: &Query<'_>) -> io::Result<BTreeMap<String, Seen>> {
        let (mut files, now) = (BTreeMap::new(), SystemTime::now());
        for package in query.packages {
            let mut folder = root.to_owned();
            folder.extend(package.split_terminator('/'));
            for entry in fs::read_dir(folder).into_iter().flatten() {
                let file = entry?.path();
                let own_name = paths::to_text(file.file_name().unwrap_or_default());
                if !self.purpose.includes(&own_name) || (query.is_own)(&file) {
                    continue;
                }
                let Some(stamp) = Stamp::of(&file).filter(|_| file.is_file()) else { continue };
                let name = format!("{package}/{own_name}").trim_start_matches('/').to_owned();
                let seen = match query.read_since {
                    Some(time) if stamp.has_changed_since(time) => Seen::DOUBTFUL,
                    _ => self.see(&name, stamp.number(now), || fs::read(&file))?,
                };
                files.insert(name, seen);
            }
        }
        Ok(files)
    }

    fn list_jar(&self, jar: &Path, query: &Query<'_>) -> io::Result<BTreeMap<String, Seen>> {
        let index = ZipIndex::of(jar, &query.build.without_statement())?;
        let has_changed = |time| Stamp::of(jar).is_none_or(|it| it.has_changed_since(time));
        let is_doubtful = query.read_since.is_some_and(has_changed);
        let mut files = BTreeMap::new();
        for entry in index.entries().iter().filter(|it| self.purpose.includes(&it.name)) {
            if query.packages.contains(package_and_name(class_in(&entry.name)).0) {
                let read = || {
                    let mut content = Vec::new();
                    entry.open(fs::File::open(jar)?)?.read_to_end(&mut content).map(|_| content)
                };
                let stamp = Some(entry.size << 32 | u64::from(entry.crc));
                let seen =
                    if is_doubtful { Seen::DOUBTFUL } else { self.see(&entry.name, stamp, read)? };
                files.entry(entry.name.clone()).or_insert(seen);
            }
        }
        Ok(files)
    }

    fn see(
        &self,
        name: &str,
        stamp: Option<u64>,
        read: impl FnOnce() -> io::Result<Vec<u8>>,
    ) -> io::Result<Seen> {
        if let Some(known) = self.files.get(name).filter(|it| stamp.is_some() && it.stamp == stamp)
        {
            return Ok(*known);
        }
        let content = read()?;
        let digest = match name.ends_with(".class") {
            true => abi_of(&content),
            false => Some(Digest::of_parts([content])),
        };
        Ok(Seen { stamp, digest })
    }
}

impl Seen {
    /// It differs from whatever the next build finds.
    const DOUBTFUL: Self = Self { stamp: None, digest: None };
}

/// The class that a file stands for, also among the versions of a multi-release jar.
pub(super) fn class_in(name: &str) -> &str {
    let versioned = name.strip_prefix("META-INF/versions/").and_then(|it| it.split_once('/'));
    let name = versioned.map_or(name, |(_, name)| name);
    name.rsplit_once('.').map_or(name, |(class, _)| class)
}
