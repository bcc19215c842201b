//! The store on this machine: one folder, with a file for each entry and each note.
//!
//! A file is its content followed by the digest of that. It appears whole, and its time of
//! modification is that of its last use. Builds that run at once take no lock, so none can hold up
//! another.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::SystemTime;

use rant_fs::{AtomicFile, Sha256};
use rant_platform::errors;

use super::LARGEST_ENTRY;

/// A file takes whole blocks of about this size on a disk.
const BLOCK: u64 = 4096;

/// This file is one byte long for each block in use, so the size is known without a scan. Builds
/// count by appending, which needs no lock. It may count too much, and each scan corrects it.
const COUNTER: &str = "size-counter";

const DIGEST_LENGTH: usize = size_of::<Sha256>();

pub(super) struct Local {
    folder: PathBuf,
    /// In blocks.
    limit: u64,
    failure: OnceLock<String>,
    is_unwritable: AtomicBool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Entry,
    Note,
}

impl Kind {
    fn extension(self) -> &'static str {
        match self {
            Self::Entry => "entry",
            Self::Note => "note",
        }
    }

    /// `None` for a file that is not the store's.
    fn of_file(name: &str) -> Option<Self> {
        let (digits, extension) = name.split_once('.')?;
        Sha256::from_hex(digits)?;
        [Self::Entry, Self::Note].into_iter().find(|kind| kind.extension() == extension)
    }
}

/// What a store holds on this machine.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Usage {
    /// How many results of jobs.
    pub results: usize,
    /// The room that they take, with the notes on their inputs.
    pub bytes: u64,
}

struct StoredFile {
    path: PathBuf,
    kind: Kind,
    blocks: u64,
    last_use: SystemTime,
}

impl Local {
    pub(super) fn new(folder: PathBuf, limit: u64) -> Self {
        Self { folder, limit: limit / BLOCK, failure: OnceLock::new(), is_unwritable: false.into() }
    }

    /// The first thing that went wrong, as a remark.
    pub(super) fn failure(&self) -> Option<&str> {
        self.failure.get().map(String::as_str)
    }

    fn fail(&self, what: std::fmt::Arguments<'_>) {
        self.failure.get_or_init(|| format!("the cache in {} {what}", self.folder.display()));
    }

    fn path(&self, kind: Kind, name: Sha256) -> PathBuf {
        self.folder.join(format!("{name}.{}", kind.extension()))
    }

    pub(super) fn read(&self, kind: Kind, name: Sha256) -> Option<Vec<u8>> {
        let path = self.path(kind, name);
        match read_checked(&path) {
            Ok(Some(content)) => return Some(content),
            Ok(None) => {
                self.fail(format_args!("had a damaged file, which was dropped"));
                _ = fs::remove_file(path);
            }
            Err(cause) if cause.kind() == ErrorKind::NotFound => {}
            Err(cause) => self.fail(format_args!("cannot be read: {}", errors::reason(&cause))),
        }
        None
    }

    pub(super) fn write(&self, kind: Kind, name: Sha256, content: &[u8]) {
        let blocks = ((content.len() + DIGEST_LENGTH) as u64).div_ceil(BLOCK);
        if blocks > self.size_after_trimming() {
            return self.fail(format_args!("is too small for a result; raise --cache-size"));
        }
        self.change(|| {
            let create = || AtomicFile::create_new(self.path(kind, name));
            let mut file =
                create().or_else(|_| fs::create_dir_all(&self.folder).and_then(|()| create()))?;
            file.write_all(content)?;
            file.write_all(Sha256::of(content).as_ref())?;
            // The system's own stamp is coarser, and could sort before that of an earlier use.
            _ = file.as_file().set_modified(SystemTime::now());
            file.commit()?;
            self.count(blocks)
        });
    }

    /// Holds the store to its limit, which may be lower than when it was last written to.
    pub(super) fn finish(&self) {
        if fs::metadata(self.folder.join(COUNTER)).is_ok_and(|it| it.len() > self.limit) {
            self.change(|| self.trim());
        }
    }

    /// Makes a change, unless an earlier one has failed.
    fn change(&self, change: impl FnOnce() -> io::Result<()>) {
        if !self.is_unwritable.load(Ordering::Relaxed)
            && let Err(cause) = change()
        {
            self.is_unwritable.store(true, Ordering::Relaxed);
            self.fail(format_args!("cannot be written to: {}", errors::reason(&cause)));
        }
    }

    fn count(&self, blocks: u64) -> io::Result<()> {
        let mut counter = match File::options().append(true).open(self.folder.join(COUNTER)) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => return self.trim(),
            opened => opened?,
        };
        counter.write_all(&vec![0; blocks as usize])?;
        if counter.metadata()?.len() > self.limit { self.trim() } else { Ok(()) }
    }

    /// It leaves room, so that a full store is not scanned for each new entry.
    fn size_after_trimming(&self) -> u64 {
        self.limit - self.limit / 10
    }

    /// Drops the files that were used least recently, and sets the counter right.
    fn trim(&self) -> io::Result<()> {
        let path = self.folder.join(COUNTER);
        let counter = File::options().write(true).create(true).truncate(false).open(path)?;
        let counted_before = counter.metadata()?.len();
        let mut files = self.files()?;
        files.sort_unstable_by_key(|file| file.last_use);
        let mut blocks: u64 = files.iter().map(|file| file.blocks).sum();
        for file in files {
            if blocks <= self.size_after_trimming() {
                break;
            }
            remove(&file.path)?;
            blocks -= file.blocks;
        }
        let added_meanwhile = counter.metadata()?.len().saturating_sub(counted_before);
        counter.set_len(blocks + added_meanwhile)
    }

    pub(super) fn usage(&self) -> io::Result<Usage> {
        self.files().map(|files| usage_of(&files))
    }

    pub(super) fn clear(&self) -> io::Result<Usage> {
        let files = self.files()?;
        files.iter().try_for_each(|file| remove(&file.path))?;
        remove(&self.folder.join(COUNTER))?;
        Ok(usage_of(&files))
    }

    fn files(&self) -> io::Result<Vec<StoredFile>> {
        let listing = match fs::read_dir(&self.folder) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => return Ok(Vec::new()),
            listing => listing?,
        };
        // Another build may remove a file at any time.
        let stored = listing.flatten().filter_map(|entry| {
            let kind = Kind::of_file(entry.file_name().to_str()?)?;
            let metadata = entry.metadata().ok().filter(|it| it.is_file())?;
            let (blocks, last_use) = (metadata.len().div_ceil(BLOCK), metadata.modified().ok()?);
            Some(StoredFile { path: entry.path(), kind, blocks, last_use })
        });
        Ok(stored.collect())
    }
}

/// The content of a stored file, which now counts as used. `None` if it is damaged.
fn read_checked(path: &Path) -> io::Result<Option<Vec<u8>>> {
    let mut file = File::open(path)?;
    let length = file.metadata()?.len();
    if !(DIGEST_LENGTH as u64..=LARGEST_ENTRY).contains(&length) {
        return Ok(None);
    }
    let mut content = vec![0; length as usize];
    file.read_exact(&mut content)?;
    let digest = content.split_off(content.len() - DIGEST_LENGTH);
    // A store that belongs to someone else still gives hits.
    _ = rant_platform::files::set_modified(path, Some(SystemTime::now()));
    Ok((digest == Sha256::of(&content).0).then_some(content))
}

fn remove(file: &Path) -> io::Result<()> {
    match fs::remove_file(file) {
        Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(()),
        outcome => outcome,
    }
}

fn usage_of(files: &[StoredFile]) -> Usage {
    Usage {
        results: files.iter().filter(|file| file.kind == Kind::Entry).count(),
        bytes: files.iter().map(|file| file.blocks * BLOCK).sum(),
    }
}

#[cfg(test)]
mod tests {
    use std::thread;

    use super::*;

    fn name(number: u32) -> Sha256 {
        Sha256::of(number.to_le_bytes())
    }

    #[test]
    fn what_was_used_least_recently_goes_first() {
        let folder = tempfile::tempdir().unwrap();
        let store = Local::new(folder.path().into(), 10 * BLOCK);
        let kind = |number| if number % 2 == 0 { Kind::Entry } else { Kind::Note };
        (0..10).for_each(|it| store.write(kind(it), name(it), b"content"));
        store.read(kind(0), name(0)).unwrap();
        store.write(kind(10), name(10), b"content");
        let is_gone = |&it: &u32| store.read(kind(it), name(it)).is_none();
        assert_eq!((0..=10).filter(is_gone).collect::<Vec<_>>(), [1, 2]);
        assert_eq!(store.failure(), None);
    }

    #[test]
    fn only_a_lost_or_high_count_leads_to_a_scan() {
        let folder = tempfile::tempdir().unwrap();
        let store = Local::new(folder.path().into(), 10 * BLOCK);
        store.write(Kind::Entry, name(0), b"");
        let uncounted = store.path(Kind::Entry, name(1));
        fs::write(&uncounted, vec![0; 20 * BLOCK as usize]).unwrap();
        store.write(Kind::Entry, name(2), b"");
        store.finish();
        assert!(uncounted.exists());
        fs::remove_file(folder.path().join(COUNTER)).unwrap();
        store.write(Kind::Entry, name(3), b"");
        assert!(!uncounted.exists());
    }

    #[test]
    fn builds_that_run_at_once_see_whole_files_and_keep_the_limit() {
        let folder = tempfile::tempdir().unwrap();
        let open = || Local::new(folder.path().into(), 20 * BLOCK);
        thread::scope(|scope| {
            for builder in 0..4 {
                scope.spawn(move || {
                    let store = open();
                    for number in 0..100 {
                        store.write(Kind::Entry, name(number % 30), &[builder; 5000]);
                        let found = store.read(Kind::Entry, name(number / 2 % 30));
                        assert!(found.is_none_or(|it| it == [it[0]; 5000]));
                    }
                    assert_eq!(store.failure(), None);
                });
            }
        });
        // A build that counts while another corrects the count may be missed until the next scan.
        assert!(open().usage().unwrap().bytes <= 40 * BLOCK);
    }
}
