//! Lists all that a result depends on, by content, and notices if any of it changes meanwhile.

use std::fmt::{self, Display};
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use sha2::Digest;
use walkdir::WalkDir;

use crate::{Stamp, is_temporary_name};

/// A SHA-256 digest. It displays as hexadecimal digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sha256(pub [u8; 32]);

impl Sha256 {
    /// The digest of `bytes`.
    pub fn of(bytes: impl AsRef<[u8]>) -> Self {
        Self(sha2::Sha256::digest(bytes).into())
    }

    /// The digest of a list. Moving a byte from one part to the next changes it.
    pub fn of_parts(parts: impl IntoIterator<Item: AsRef<[u8]>>) -> Self {
        let mut digest = sha2::Sha256::new();
        for part in parts {
            digest.update((part.as_ref().len() as u64).to_le_bytes());
            digest.update(part);
        }
        Self(digest.finalize().into())
    }

    /// The digest that displays as `digits`.
    pub fn from_hex(digits: &str) -> Option<Self> {
        crate::digest::from_hex(digits)?.try_into().ok().map(Self)
    }

    /// The digest of a whole stream.
    pub fn of_stream(mut input: impl Read) -> io::Result<Self> {
        let (mut digest, mut buffer) = (sha2::Sha256::new(), [0; 16 << 10]);
        loop {
            match input.read(&mut buffer) {
                Ok(0) => return Ok(Self(digest.finalize().into())),
                Ok(length) => digest.update(&buffer[..length]),
                Err(cause) if cause.kind() == ErrorKind::Interrupted => {}
                Err(cause) => return Err(cause),
            }
        }
    }
}

impl AsRef<[u8]> for Sha256 {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

impl Display for Sha256 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&crate::digest::hex(&self.0))
    }
}

/// What one part of a [`Fingerprint`] is compared by.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Ingredient {
    /// Text, which may hold absolute paths.
    Setting(String),
    /// The digest of some content.
    Content(Sha256),
}

/// Named settings and contents, in order, with the stamps of the files that they came from.
#[derive(Debug, Default)]
pub struct Fingerprint {
    ingredients: Vec<(String, Ingredient)>,
    watched: Vec<Watched>,
}

#[derive(Debug)]
struct Watched {
    path: PathBuf,
    stamp: Option<Stamp>,
    /// The digest of a file that is so recent that it could change and keep its stamp.
    recent_content: Option<Sha256>,
}

impl Fingerprint {
    /// Adds a setting, such as an option. Users see `name` when it has changed.
    pub fn setting(&mut self, name: impl Display, value: impl Display) {
        self.ingredients.push((name.to_string(), Ingredient::Setting(value.to_string())));
    }

    /// Adds a digest that the caller has worked out, from files that it has [watched](Self::watch).
    pub fn content(&mut self, name: impl Display, digest: Sha256) {
        self.ingredients.push((name.to_string(), Ingredient::Content(digest)));
    }

    /// Adds the content of a file, or the fact that there is none.
    pub fn file(&mut self, path: &Path) -> io::Result<()> {
        match self.watch(path) {
            Some(_) => self.content(path.display(), Sha256::of_stream(File::open(path)?)?),
            None => self.setting(path.display(), "missing"),
        }
        Ok(())
    }

    /// Remembers how a file or directory is now. Call this before reading it.
    pub fn watch(&mut self, path: &Path) -> Option<Stamp> {
        let stamp = Stamp::of(path);
        let is_recent = stamp.is_some_and(|it| it.is_recent(SystemTime::now()));
        let recent_content = is_recent.then(|| content_of(path)).flatten();
        self.watched.push(Watched { path: path.to_owned(), stamp, recent_content });
        stamp
    }

    /// The files and empty directories below `root`, through links and sorted by name. All its
    /// directories are watched.
    pub fn list(&mut self, root: &Path) -> io::Result<Vec<PathBuf>> {
        let mut files = Vec::new();
        let entries = WalkDir::new(root).follow_links(true).sort_by_file_name().into_iter();
        for entry in entries.filter_entry(|it| !is_temporary_name(it.file_name())) {
            match entry {
                Ok(entry) if entry.file_type().is_file() => files.push(entry.into_path()),
                Ok(entry) => {
                    self.watch(entry.path());
                    let is_empty =
                        fs::read_dir(entry.path()).is_ok_and(|mut it| it.next().is_none());
                    files.extend(is_empty.then(|| entry.into_path()));
                }
                Err(error)
                    if error.io_error().is_some_and(|it| it.kind() == ErrorKind::NotFound) =>
                {
                    self.watch(error.path().unwrap_or(root));
                }
                Err(error) => return Err(error.into()),
            }
        }
        Ok(files)
    }

    /// Each name with its ingredient.
    pub fn ingredients(&self) -> &[(String, Ingredient)] {
        &self.ingredients
    }

    /// The files and directories that are watched.
    pub fn watched(&self) -> impl Iterator<Item = &Path> {
        self.watched.iter().map(|it| it.path.as_path())
    }

    /// The watched files and directories that are no longer as they were.
    pub fn changed(&self) -> impl Iterator<Item = &Path> {
        self.changed_among(|_| true)
    }

    /// Like [`Self::changed`], but looks only at the paths that are `chosen`.
    pub fn changed_among(&self, chosen: impl Fn(&Path) -> bool) -> impl Iterator<Item = &Path> {
        let has_changed = |it: &&Watched| {
            Stamp::of(&it.path) != it.stamp
                || it.recent_content.is_some() && content_of(&it.path) != it.recent_content
        };
        let watched = self.watched.iter().filter(move |it| chosen(&it.path));
        watched.filter(has_changed).map(|it| it.path.as_path())
    }
}

/// The digest of a file's bytes, or of the names in a directory.
fn content_of(path: &Path) -> Option<Sha256> {
    let Ok(entries) = fs::read_dir(path) else {
        return Sha256::of_stream(path.is_file().then(|| File::open(path))?.ok()?).ok();
    };
    let mut names: Vec<_> = entries.flatten().map(|entry| entry.file_name()).collect();
    names.sort();
    Some(Sha256::of_parts(names.iter().map(|name| name.as_encoded_bytes())))
}
