//! A resource is anything with a name and content: a file, an archive's entry, a string, a URL.

mod basic;
mod effects;
mod file;
mod single;
mod text;
mod whole_file;

pub use effects::url_effects;
pub use single::SingleResource;

use std::any::{Any, TypeId};
use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::fs::{self, Metadata};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::time::SystemTime;

use rant_engine::{At, Context, Effects, Result, bail, paths};
use rant_platform::conventions::{IS_DOS_LIKE, native_separators, slashes};

pub(crate) use self::basic::BasicResource;
pub(crate) use self::file::FileResource;
pub(crate) use self::text::{PropertyResource, StringResource};
use self::whole_file::{FlushedOnDrop, WholeFile};
use crate::charset::Charset;
pub use crate::collections::plays_resource;
pub use crate::url::file_url;

/// A stream of a resource's bytes.
pub type Reader = Box<dyn Read + Send>;

/// What is known about a resource that exists.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stat {
    /// Whether it holds other resources, and no content.
    pub is_dir: bool,
    /// Its length in bytes, if that is known without reading it.
    pub size: Option<u64>,
    /// When it last changed, if that is known.
    pub modified: Option<SystemTime>,
}

/// The content of a resource that is not a file. It displays as Ant shows the resource.
pub trait Content: Any + Send + Sync + fmt::Display {
    /// The facts, or `None` if it does not exist.
    fn stat(&self) -> Option<Stat>;

    /// Opens it for reading.
    fn open(&self, build: &Context) -> Result<Reader>;

    /// Opens it for writing. What is written counts once it is flushed.
    fn create(&self, _append: bool, _build: &Context) -> Result<Box<dyn Write + Send>> {
        bail!("{self} cannot be written to")
    }

    /// The effects of [writing](Self::create) it.
    fn write_effects(&self) -> Effects {
        Effects::unknown()
    }

    /// What messages call its kind.
    fn kind(&self) -> &'static str {
        "resource"
    }

    /// The URL that it can be read from, if it has one.
    fn url(&self) -> Option<String> {
        None
    }

    /// The name of the element that stands for such a resource, for `<instanceof>`.
    fn element(&self) -> &'static str {
        "resource"
    }

    /// The encoding of its bytes, if that is its own affair and not its reader's.
    fn charset(&self) -> Option<Charset> {
        None
    }

    /// What tells it from other content of its kind.
    fn origin(&self) -> String {
        self.to_string()
    }
}

/// Resources are the same to Ant if they have one name, one kind and one origin.
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Identity(String, Option<TypeId>, String);

#[derive(Clone)]
enum Store {
    File { path: PathBuf, base: Option<Arc<Path>>, metadata: OnceLock<Option<Box<Metadata>>> },
    Other(Arc<dyn Content>),
}

/// A name and the content that goes by it. A file's metadata is read at most once.
#[derive(Clone)]
pub struct Resource {
    name: String,
    store: Store,
}

impl Resource {
    /// A file, named by the last part of its path.
    pub fn from_file(path: PathBuf) -> Self {
        let name = path.file_name().map(paths::to_text).unwrap_or_default().into_owned();
        Self { name, store: Store::File { path, base: None, metadata: OnceLock::new() } }
    }

    /// The file at `path`, which goes by `name` inside `base`.
    pub fn in_dir(base: &Arc<Path>, name: String, path: PathBuf) -> Self {
        let (base, name) = (Some(Arc::clone(base)), slashes(name));
        Self { name, store: Store::File { path, base, metadata: OnceLock::new() } }
    }

    /// The file at `path`, named by the way to it from `base`.
    pub fn below(base: &Arc<Path>, path: PathBuf) -> Self {
        let name = paths::to_text(path.strip_prefix(base).unwrap_or(&path)).into_owned();
        Self::in_dir(base, name, path)
    }

    /// The same resource, with a file's metadata yet to be read.
    #[must_use]
    pub(crate) fn refreshed(&self) -> Self {
        let store = match &self.store {
            Store::File { path, base, .. } => {
                Store::File { path: path.clone(), base: base.clone(), metadata: OnceLock::new() }
            }
            other @ Store::Other(_) => other.clone(),
        };
        Self { name: self.name.clone(), store }
    }

    /// A resource that is not a file.
    pub fn new(name: String, content: Arc<dyn Content>) -> Self {
        Self { name, store: Store::Other(content) }
    }

    /// The same content under another name.
    #[must_use]
    pub fn renamed(self, name: String) -> Self {
        Self { name: if self.file().is_some() { slashes(name) } else { name }, ..self }
    }

    /// The name, relative to the collection's directory, with `/` between its parts.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The name as a buildfile sees it: that of a file has the system's separator.
    pub fn native_name(&self) -> Cow<'_, str> {
        match self.store {
            Store::File { .. } => native_separators(&self.name),
            Store::Other(_) => self.name().into(),
        }
    }

    /// The path, if it is a file.
    pub fn file(&self) -> Option<&Path> {
        match &self.store {
            Store::File { path, .. } => Some(path),
            Store::Other(_) => None,
        }
    }

    /// The directory that a file's name is relative to.
    pub fn base(&self) -> Option<&Arc<Path>> {
        match &self.store {
            Store::File { base, .. } => base.as_ref(),
            Store::Other(_) => None,
        }
    }

    /// The content, if it is a `T`.
    pub fn content<T: Content>(&self) -> Option<&T> {
        match &self.store {
            Store::File { .. } => None,
            Store::Other(content) => (&**content as &dyn Any).downcast_ref(),
        }
    }

    /// A file's metadata, through any link.
    pub fn metadata(&self) -> Option<&Metadata> {
        match &self.store {
            Store::File { path, metadata, .. } => {
                metadata.get_or_init(|| fs::metadata(path).ok().map(Box::new)).as_deref()
            }
            Store::Other(_) => None,
        }
    }

    /// The facts, or `None` if it does not exist.
    pub fn stat(&self) -> Option<Stat> {
        match &self.store {
            Store::File { .. } => self.metadata().map(|file| Stat {
                is_dir: file.is_dir(),
                size: Some(file.len()),
                modified: file.modified().ok(),
            }),
            Store::Other(content) => content.stat(),
        }
    }

    /// Whether it exists.
    pub fn exists(&self) -> bool {
        self.stat().is_some()
    }

    /// Whether it is a directory.
    pub fn is_dir(&self) -> bool {
        self.stat().is_some_and(|stat| stat.is_dir)
    }

    /// When it last changed, if that is known.
    pub fn modified(&self) -> Option<SystemTime> {
        self.stat()?.modified
    }

    /// Its length in bytes, if that is known without reading it; 0 if it does not exist.
    pub fn known_size(&self) -> Option<u64> {
        self.stat().map_or(Some(0), |stat| stat.size)
    }

    pub(crate) fn element(&self) -> &'static str {
        match &self.store {
            Store::File { .. } => "file",
            Store::Other(content) => content.element(),
        }
    }

    pub(crate) fn identity(&self) -> Identity {
        let (kind, origin) = match &self.store {
            Store::File { .. } if IS_DOS_LIKE => (None, self.to_string().to_lowercase()),
            Store::File { .. } => (None, self.to_string()),
            Store::Other(content) => (Some((&**content as &dyn Any).type_id()), content.origin()),
        };
        Identity(self.name.clone(), kind, origin)
    }

    /// Its length in bytes: 0 if it does not exist, and counted if it is not known.
    pub fn size(&self, build: &Context) -> Result<u64> {
        match self.known_size() {
            Some(size) => Ok(size),
            None => {
                std::io::copy(&mut self.open(build)?, &mut std::io::sink()).at(self.to_string())
            }
        }
    }

    /// The URL that it can be read from, if it is not a file and has one.
    pub fn url(&self) -> Option<String> {
        match &self.store {
            Store::File { .. } => None,
            Store::Other(content) => content.url(),
        }
    }

    /// The encoding of a `<string>`, which counts over that of a task that copies it.
    pub fn charset(&self) -> Option<Charset> {
        match &self.store {
            Store::File { .. } => None,
            Store::Other(content) => content.charset(),
        }
    }

    /// Its kind and, in quotes, what it displays as.
    pub fn to_long_string(&self) -> String {
        match &self.store {
            Store::File { .. } => format!("file \"{self}\""),
            Store::Other(content) => format!("{} \"{self}\"", content.kind()),
        }
    }

    /// Opens it for reading.
    pub fn open(&self, build: &Context) -> Result<Reader> {
        match &self.store {
            Store::File { path, .. } if build.unsaved(path).is_some() => {
                Ok(Box::new(std::io::Cursor::new(build.files().read(path).at(path)?)))
            }
            Store::File { path, .. } => Ok(Box::new(build.files().open(path).at(path)?)),
            Store::Other(content) => content.open(build),
        }
    }

    /// All of its bytes.
    pub fn read(&self, build: &Context) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.open(build)?.read_to_end(&mut bytes).at(self.to_string())?;
        Ok(bytes)
    }

    /// Opens it for writing, creating a file's directory if need be. A file changes all at once,
    /// when the writer is flushed or dropped, and not at all if a write has failed.
    pub fn create(&self, append: bool, build: &Context) -> Result<Box<dyn Write + Send>> {
        match self.file() {
            Some(path) => Ok(Box::new(FlushedOnDrop(WholeFile::create(path, append, build)?))),
            None => self.create_pending(append, build),
        }
    }

    /// Like [`create`](Self::create), but nothing changes unless the writer is flushed.
    pub(crate) fn create_pending(
        &self,
        append: bool,
        build: &Context,
    ) -> Result<Box<dyn Write + Send>> {
        match &self.store {
            Store::File { path, .. } => Ok(Box::new(WholeFile::create(path, append, build)?)),
            Store::Other(content) => content.create(append, build),
        }
    }
}

/// A file shows as its path.
impl fmt::Display for Resource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.store {
            Store::File { path, .. } => f.write_str(&paths::to_text(path)),
            Store::Other(content) => content.fmt(f),
        }
    }
}

/// Orders texts as Java does, by their UTF-16 code units.
pub fn java_compare(a: &str, b: &str) -> Ordering {
    // The order of the bytes differs only among characters from U+E000 on.
    match a.bytes().zip(b.bytes()).find(|(a, b)| a != b) {
        Some((0xEE.., 0xEE..)) => a.encode_utf16().cmp(b.encode_utf16()),
        Some((a, b)) => a.cmp(&b),
        None => a.len().cmp(&b.len()),
    }
}

crate::printable_resource!(basic::BasicResource, file::FileResource);
crate::printable_resource!(text::PropertyResource, text::StringResource);
