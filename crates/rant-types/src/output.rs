//! Writing a file so that it is either whole or untouched, whatever happens to the process.

use std::fs::{self, File, Metadata};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, ErrorKind, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use rant_platform::{identity, unnamed};

/// How the name of every unfinished file begins.
pub const TEMPORARY_PREFIX: &str = ".rant-tmp-";

const MAX_LINKS: usize = 40;

/// New content for a file, which takes effect on [`commit`](Self::commit). Dropped before that,
/// it leaves no trace. It is not buffered.
///
/// To others it looks as if the file was written in place: symbolic links are followed, and the
/// file keeps its mode, owner and hard links.
#[derive(Debug)]
pub struct AtomicFile {
    file: File,
    target: PathBuf,
    /// The file's name until it is committed, where the system cannot do without one.
    temporary: Option<Temporary>,
    finish: Finish,
}

#[derive(Clone, Copy, Debug)]
enum Finish {
    /// There is no file yet.
    Create,
    /// The new file takes the old one's name.
    Replace,
    /// The old file cannot be swapped unnoticed, so it gets the new one's content.
    Overwrite,
    /// The target is a device or pipe, which was written to directly.
    Nothing,
}

impl AtomicFile {
    /// Starts on new content for `path`, whose directory must exist.
    pub fn create(path: impl AsRef<Path>) -> io::Result<Self> {
        let path = path.as_ref();
        let Ok(old) = fs::metadata(path) else { return Self::create_new(path.to_owned()) };
        // This fails for a file that may not be written to, as writing in place would.
        let in_place = File::options().write(true).open(path)?;
        if !old.is_file() {
            let target = path.to_owned();
            return Ok(Self { file: in_place, target, temporary: None, finish: Finish::Nothing });
        }
        Self::replacing(link_target(path)?, &old)
    }

    /// A cheaper [`create`](Self::create) for a path where no file is expected. One that is there
    /// all the same is replaced, even if it is read-only.
    pub fn create_new(target: PathBuf) -> io::Result<Self> {
        let (file, temporary) = match unnamed::create(directory_of(&target)) {
            Some(file) => (file, None),
            None if target.is_symlink() => return Self::create_new(link_target(&target)?),
            None => Temporary::create(&target).map(|(file, name)| (file, Some(name)))?,
        };
        Ok(Self { file, target, temporary, finish: Finish::Create })
    }

    fn replacing(target: PathBuf, old: &Metadata) -> io::Result<Self> {
        match Self::create_new(target.clone()) {
            Ok(new) if identity::adopt(&new.file, old) => {
                Ok(Self { finish: Finish::Replace, ..new })
            }
            Ok(new) => Ok(Self { finish: Finish::Overwrite, ..new }),
            Err(error) if error.kind() == ErrorKind::PermissionDenied => {
                let file = tempfile::tempfile()?;
                Ok(Self { file, target, temporary: None, finish: Finish::Overwrite })
            }
            Err(error) => Err(error),
        }
    }

    /// The unfinished file. Its time of modification survives the commit.
    pub fn as_file(&self) -> &File {
        &self.file
    }

    /// Puts the content in place.
    pub fn commit(mut self) -> io::Result<()> {
        match self.finish {
            Finish::Nothing => Ok(()),
            Finish::Overwrite => self.overwrite(),
            Finish::Create if self.temporary.is_none() => {
                match unnamed::link(&self.file, &self.target) {
                    Err(error) if error.kind() == ErrorKind::AlreadyExists => {
                        if self.target.is_symlink() { self.pass_on() } else { self.rename() }
                    }
                    outcome => outcome,
                }
            }
            Finish::Create | Finish::Replace => self.rename(),
        }
    }

    /// Hands the content to where the target leads, which may be on another disk.
    fn pass_on(mut self) -> io::Result<()> {
        let mut next = Self::create_new(link_target(&self.target)?)?;
        self.file.rewind()?;
        let modified = self.file.metadata()?.modified()?;
        io::copy(&mut self.file, &mut next.file)?;
        next.file.set_modified(modified)?;
        next.commit()
    }

    fn rename(self) -> io::Result<()> {
        let temporary = match self.temporary {
            Some(temporary) => temporary,
            None => {
                _ = self.file.try_lock();
                Temporary::claim(&self.target, |name| unnamed::link(&self.file, name))?.1
            }
        };
        temporary.rename(&self.target)
    }

    fn overwrite(&mut self) -> io::Result<()> {
        let new = self.file.metadata()?;
        let mut old = File::options().write(true).open(&self.target)?;
        // With the room reserved, a full disk fails before the old content is touched.
        unnamed::reserve(&old, new.len())?;
        self.file.rewind()?;
        let outcome = io::copy(&mut self.file, &mut old).and_then(|length| old.set_len(length));
        // A damaged file must not pass for up to date. Only its owner may set its time.
        _ = old.set_modified(if outcome.is_ok() {
            new.modified()?
        } else {
            SystemTime::UNIX_EPOCH
        });
        outcome
    }
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

impl Seek for AtomicFile {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        self.file.seek(position)
    }
}

/// Replaces the content of a file, whose directory must exist, all at once.
pub fn write(path: impl AsRef<Path>, content: impl AsRef<[u8]>) -> io::Result<()> {
    let mut file = AtomicFile::create(path)?;
    file.write_all(content.as_ref())?;
    file.commit()
}

/// The name of an unfinished file, which is removed on drop.
///
/// It derives from the target's name, so the next attempt meets what a killed one left behind.
/// A lock on the file shows that its writer is alive.
#[derive(Debug)]
struct Temporary(Option<PathBuf>);

impl Temporary {
    fn create(target: &Path) -> io::Result<(File, Self)> {
        Self::claim(target, |name| {
            let file = File::options().read(true).write(true).create_new(true).open(name)?;
            _ = file.try_lock();
            Ok(file)
        })
    }

    fn claim<T>(target: &Path, make: impl Fn(&Path) -> io::Result<T>) -> io::Result<(T, Self)> {
        let mut hasher = DefaultHasher::new();
        target.file_name().hash(&mut hasher);
        let mut number = hasher.finish();
        loop {
            let name = directory_of(target).join(format!("{TEMPORARY_PREFIX}{number:x}"));
            match make(&name) {
                Ok(made) => return Ok((made, Self(Some(name)))),
                Err(error) if error.kind() != ErrorKind::AlreadyExists => return Err(error),
                Err(_) if is_abandoned(&name) && fs::remove_file(&name).is_ok() => {}
                Err(_) => number = number.wrapping_add(1),
            }
        }
    }

    fn rename(mut self, target: &Path) -> io::Result<()> {
        if let Some(name) = &self.0 {
            fs::rename(name, target)?;
        }
        self.0 = None;
        Ok(())
    }
}

impl Drop for Temporary {
    fn drop(&mut self) {
        if let Some(name) = &self.0 {
            _ = fs::remove_file(name);
        }
    }
}

fn is_abandoned(name: &Path) -> bool {
    // A new, empty file may belong to a writer that is about to lock it.
    let had_time = |file: &Metadata| {
        let age = file.modified().ok().and_then(|time| time.elapsed().ok());
        file.len() > 0 || age > Some(Duration::from_secs(1))
    };
    fs::symlink_metadata(name).is_ok_and(|file| file.is_file() && had_time(&file))
        && File::open(name).is_ok_and(|file| file.try_lock().is_ok())
}

fn directory_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Where a chain of symbolic links ends, whether or not there is a file.
fn link_target(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        match fs::read_link(&path) {
            Ok(next) => path = directory_of(&path).join(next),
            Err(_) => return Ok(path),
        }
    }
    Err(io::Error::other("Too many levels of symbolic links"))
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::fs::{PermissionsExt, symlink};

    use super::*;

    #[test]
    fn an_unfinished_write_leaves_no_trace() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("file");
        write(&path, "old").unwrap();
        AtomicFile::create(&path).unwrap().write_all(b"new").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }

    #[test]
    fn links_and_modes_are_kept() {
        let folder = tempfile::tempdir().unwrap();
        let [file, soft, hard] = ["file", "soft", "hard"].map(|name| folder.path().join(name));
        symlink("file", &soft).unwrap();
        write(&soft, "first").unwrap();
        fs::set_permissions(&file, fs::Permissions::from_mode(0o751)).unwrap();
        write(&soft, "second").unwrap();
        assert_eq!(fs::metadata(&file).unwrap().permissions().mode() & 0o777, 0o751);
        fs::hard_link(&file, &hard).unwrap();
        write(&soft, "third").unwrap();
        assert_eq!(fs::read(&hard).unwrap(), b"third");
        assert!(soft.is_symlink());
    }

    #[test]
    fn a_leftover_is_removed_once_its_writer_is_gone() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("file");
        write(&path, "old").unwrap();
        let (mut writer, name) = Temporary::create(&path).unwrap();
        writer.write_all(b"half").unwrap();
        std::mem::forget(name);
        write(&path, "new").unwrap();
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
        writer.unlock().unwrap();
        write(&path, "newer").unwrap();
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }
}
