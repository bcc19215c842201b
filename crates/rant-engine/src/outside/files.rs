//! The file system, as a task reaches it.

use std::fs::{self, File, ReadDir};
use std::io;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rant_fs::AtomicFile;
use rant_platform::files;

use crate::{Context, Effect, Observation};

/// Reads and changes files for a task. New content appears whole or not at all.
///
/// Asking whether a file exists, or for its size and time, needs no permit and is not here.
#[derive(Clone, Copy)]
pub struct Files<'a>(&'a Context);

impl Context {
    /// The file system.
    pub fn files(&self) -> Files<'_> {
        Files(self)
    }
}

impl Files<'_> {
    /// Opens a file for reading.
    pub fn open(self, path: &Path) -> io::Result<File> {
        File::open(self.reading(path)?)
    }

    /// All the bytes of a file.
    pub fn read(self, path: &Path) -> io::Result<Vec<u8>> {
        let path = self.reading(path)?;
        self.0.unsaved(path).map_or_else(|| fs::read(path), |source| Ok(source.text().into()))
    }

    /// The entries of a directory.
    pub fn read_dir(self, path: &Path) -> io::Result<ReadDir> {
        fs::read_dir(self.permitted(Effect::Reads, path)?)
    }

    /// Replaces the content of a file, whose directory must exist.
    pub fn write(self, path: &Path, content: impl AsRef<[u8]>) -> io::Result<()> {
        rant_fs::write(self.changing(Effect::Writes, path)?, content)
    }

    /// See [`AtomicFile::create`].
    pub fn create(self, path: &Path) -> io::Result<AtomicFile> {
        AtomicFile::create(self.changing(Effect::Writes, path)?)
    }

    /// See [`AtomicFile::create_new`].
    pub fn create_new(self, path: &Path) -> io::Result<AtomicFile> {
        AtomicFile::create_new(self.changing(Effect::Writes, path)?.to_owned())
    }

    /// See [`AtomicFile::create_even_if_read_only`].
    pub fn create_even_if_read_only(self, path: &Path) -> io::Result<AtomicFile> {
        AtomicFile::create_even_if_read_only(self.changing(Effect::Writes, path)?)
    }

    /// See [`AtomicFile::append`].
    pub fn append(self, path: &Path) -> io::Result<AtomicFile> {
        AtomicFile::append(self.changing(Effect::Writes, path)?)
    }

    /// Opens a log, which is written in place so that it can be read while it grows.
    pub fn open_log(self, path: &Path, append: bool) -> io::Result<File> {
        let path = self.changing(Effect::Writes, path)?;
        self.0.observe(Observation::Logging(path));
        if files::is_null_device(path) {
            return File::options().write(true).open("NUL");
        }
        File::options().write(true).create(true).append(append).truncate(!append).open(path)
    }

    /// Opens a file to change its length, and creates it if it is missing. Its content stays.
    pub fn open_in_place(self, path: &Path) -> io::Result<File> {
        let path = self.changing(Effect::Writes, path)?;
        File::options().write(true).create(true).truncate(false).open(path)
    }

    /// Creates an empty file, and fails if the name is taken.
    pub fn create_empty(self, path: &Path) -> io::Result<File> {
        File::create_new(self.changing(Effect::Writes, path)?)
    }

    /// Creates a directory and its missing parents.
    pub fn create_dirs(self, path: &Path) -> io::Result<()> {
        fs::create_dir_all(self.permitted(Effect::CreatesDir, path)?)
    }

    /// Creates the directories that lead to a file.
    pub fn create_parents(self, file: &Path) -> io::Result<()> {
        file.parent().map_or(Ok(()), |dir| self.create_dirs(dir))
    }

    /// Makes `link` a symbolic link to `target`.
    pub fn symlink(self, target: &Path, link: &Path) -> io::Result<()> {
        files::symlink(target, self.changing(Effect::Writes, link)?)
    }

    /// Makes `link` another name of the file `original`.
    pub fn hard_link(self, original: &Path, link: &Path) -> io::Result<()> {
        fs::hard_link(original, self.changing(Effect::Writes, link)?)
    }

    /// Moves a file or directory within its disk.
    pub fn rename(self, from: &Path, to: &Path) -> io::Result<()> {
        files::rename(self.changing(Effect::Removes, from)?, self.changing(Effect::Writes, to)?)
    }

    /// Sets when a file or directory last changed. `None` is the present.
    pub fn set_modified(self, path: &Path, time: Option<SystemTime>) -> io::Result<()> {
        files::set_modified(self.changing(Effect::Writes, path)?, time)
    }

    /// Sets the Unix permissions of a file, as far as the system has them.
    pub fn set_mode(self, path: &Path, mode: u32) -> io::Result<()> {
        files::set_mode(self.changing(Effect::Writes, path)?, mode)
    }

    /// Removes a file or a link.
    pub fn remove_file(self, path: &Path) -> io::Result<()> {
        files::remove_file(self.changing(Effect::Removes, path)?)
    }

    /// Removes an empty directory.
    pub fn remove_dir(self, path: &Path) -> io::Result<()> {
        files::remove_dir(self.changing(Effect::Removes, path)?)
    }

    /// Removes a directory and all inside it. It follows no link.
    pub fn remove_tree(self, path: &Path) -> io::Result<()> {
        fs::remove_dir_all(self.changing(Effect::Removes, path)?)
    }

    fn reading(self, path: &Path) -> io::Result<&Path> {
        self.0.unless_endless(path)?;
        self.permitted(Effect::Reads, path)
            .inspect(|path| self.0.observe(Observation::Reading(path)))
    }

    fn changing(self, effect: fn(PathBuf) -> Effect, path: &Path) -> io::Result<&Path> {
        self.permitted(effect, path).inspect(|path| self.0.observe(Observation::Changing(path)))
    }

    fn permitted(self, effect: fn(PathBuf) -> Effect, path: &Path) -> io::Result<&Path> {
        self.0.permit(|| effect(path.to_owned()))?;
        Ok(path)
    }
}
