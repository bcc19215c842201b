//! `lib/modules`, the file in which Java 9 and later keep their own classes.
//!
//! It opens with seven words, two tables of one word an entry, the entries' attributes, and the
//! strings that those point to. The content follows.

use std::collections::HashSet;
use std::fmt;
use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use rant_engine::{At, Context, Result, bail};
use rant_types::resource::{Content, Reader, Resource, Stat};

const MAGIC: usize = 0xCAFE_DADA;
const HEADER_SIZE: usize = 28;

pub(crate) struct RuntimeImage {
    file: PathBuf,
    /// Where each entry's attributes start, as words.
    starts: Vec<u8>,
    attributes: Vec<u8>,
    strings: Vec<u8>,
    content_start: u64,
    folders: OnceLock<HashSet<Vec<u8>>>,
}

fn words(bytes: &[u8]) -> impl Iterator<Item = usize> {
    bytes.as_chunks().0.iter().map(|&word| u32::from_ne_bytes(word) as usize)
}

impl RuntimeImage {
    pub(crate) fn open(file: PathBuf) -> Option<Self> {
        let mut reader = File::open(&file).ok()?;
        let mut next = |size: usize| {
            let mut bytes = Vec::new();
            (reader.by_ref().take(size as u64).read_to_end(&mut bytes).ok()? == size)
                .then_some(bytes)
        };
        let header: Vec<_> = words(&next(HEADER_SIZE)?).collect();
        let [MAGIC, _version, _flags, _count, entries, attributes, strings] = header[..] else {
            return None;
        };
        let table = entries.checked_mul(4)?;
        let (_hashes, starts) = (next(table)?, next(table)?);
        let (attributes, strings) = (next(attributes)?, next(strings)?);
        Some(Self {
            file,
            starts,
            attributes,
            strings,
            content_start: reader.stream_position().ok()?,
            folders: OnceLock::new(),
        })
    }

    /// The resource of this name, in whichever module has it.
    pub(crate) fn find(self: &Arc<Self>, name: &str) -> Option<Resource> {
        let (folder, file) = name.rsplit_once('/').unwrap_or(("", name));
        // Most names belong to a library, and a search reads every entry.
        if !self.folders().contains(folder.as_bytes()) {
            return None;
        }
        let (stem, extension) = file.rsplit_once('.').unwrap_or((file, ""));
        words(&self.starts).find_map(|start| {
            let [_, module, parent, base, suffix, offset, packed_size, size] = self.entry(start)?;
            let named = [(base, stem), (parent, folder), (suffix, extension)];
            if !named.iter().all(|&(at, wanted)| self.string(at) == Some(wanted.as_bytes())) {
                return None;
            }
            // These two are the image's own indexes.
            let module =
                self.string(module).filter(|it| !matches!(*it, b"modules" | b"packages"))?;
            let url = format!("jrt:/{}/{name}", String::from_utf8_lossy(module));
            let entry = Entry { image: self.clone(), url, offset, size, packed: packed_size > 0 };
            Some(Resource::new(name.to_owned(), Arc::new(entry)))
        })
    }

    fn folders(&self) -> &HashSet<Vec<u8>> {
        self.folders.get_or_init(|| {
            let entries = words(&self.starts).filter_map(|start| self.entry(start));
            let places: HashSet<u64> = entries.map(|[_, _, parent, ..]| parent).collect();
            places.into_iter().filter_map(|at| Some(self.string(at)?.to_vec())).collect()
        })
    }

    /// An entry's attributes, by kind. Each is a byte with its kind and length, then a number.
    fn entry(&self, start: usize) -> Option<[u64; 8]> {
        let mut values = [0; 8];
        let mut rest = self.attributes.get(start..)?;
        while let [tag @ 8..=255, tail @ ..] = rest {
            let (number, tail) = tail.split_at_checked(usize::from(tag & 7) + 1)?;
            let number = number.iter().fold(0, |sum, &byte| sum << 8 | u64::from(byte));
            *values.get_mut(usize::from(tag >> 3))? = number;
            rest = tail;
        }
        Some(values)
    }

    fn string(&self, at: u64) -> Option<&[u8]> {
        self.strings.get(usize::try_from(at).ok()?..)?.split(|&byte| byte == 0).next()
    }
}

struct Entry {
    image: Arc<RuntimeImage>,
    url: String,
    offset: u64,
    size: u64,
    packed: bool,
}

impl Content for Entry {
    fn stat(&self) -> Option<Stat> {
        Some(Stat { size: Some(self.size), ..Stat::default() })
    }

    fn open(&self, _: &Context) -> Result<Reader> {
        let path = &self.image.file;
        if self.packed {
            bail!("{self} cannot be read, as {} is compressed", path.display());
        }
        let mut file = File::open(path).at(path)?;
        file.seek(SeekFrom::Start(self.image.content_start.saturating_add(self.offset)))
            .at(path)?;
        Ok(Box::new(file.take(self.size)))
    }

    fn url(&self) -> Option<String> {
        Some(self.url.clone())
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.url)
    }
}
