//! Writing a file so that it is either whole or untouched, whatever happens to the process.

mod temporary;
#[cfg(all(test, unix))]
mod tests;

use std::ffi::OsStr;
use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rant_platform::{files, identity, unnamed};

use self::temporary::Temporary;

/// How the name of every unfinished file begins.
pub const TEMPORARY_PREFIX: &str = ".rant-tmp-";

/// Whether `name` is that of an unfinished file, or of a temporary directory of rant's.
pub fn is_temporary_name(name: &OsStr) -> bool {
    name.as_encoded_bytes().starts_with(TEMPORARY_PREFIX.as_bytes())
}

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
    /// The content goes to the end of the old file.
    Append,
    /// The target is a device or pipe, which was written to directly.
    Nothing,
}

impl AtomicFile {
    /// Starts on new content for `path`, whose directory must exist.
    pub fn create(path: impl AsRef<Path>) -> io::Result<Self> {
        let path = path.as_ref();
        if files::is_null_device(path) {
            return File::options().write(true).open("NUL").map(|it| Self::device(it, path));
        }
        let Ok(old) = fs::metadata(path) else { return Self::create_new(path.to_owned()) };
        // This fails for a file that may not be written to, as writing in place would.
        let in_place = File::options().write(true).open(path)?;
        if !old.is_file() {
            return Ok(Self::device(in_place, path));
        }
        Self::replacing(link_target(path)?, &old)
    }

    /// Like [`create`](Self::create), but a read-only file is replaced too, and stays read-only.
    pub fn create_even_if_read_only(path: &Path) -> io::Result<Self> {
        Self::create(path).or_else(|cause| match fs::metadata(path) {
            Ok(old) if old.is_file() && cause.kind() == ErrorKind::PermissionDenied => {
                let new = Self::create_new(link_target(path)?)?;
                identity::adopt(&new.file, &old);
                Ok(Self { finish: Finish::Replace, ..new })
            }
            _ => Err(cause),
        })
    }

    /// Starts on content for the end of `path`, which need not exist yet.
    pub fn append(path: &Path) -> io::Result<Self> {
        Ok(match Self::create(path)? {
            device @ Self { finish: Finish::Nothing, .. } => device,
            file => Self { target: path.to_owned(), finish: Finish::Append, ..file },
        })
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

    fn device(file: File, path: &Path) -> Self {
        Self { file, target: path.to_owned(), temporary: None, finish: Finish::Nothing }
    }

    fn replacing(target: PathBuf, old: &Metadata) -> io::Result<Self> {
        match Self::create_new(target.clone()) {
            Ok(new) if identity::adopt(&new.file, old) => {
                Ok(Self { finish: Finish::Replace, ..new })
            }
            Ok(new) => Ok(Self { finish: Finish::Overwrite, ..new }),
            Err(error) if is_refusal(&error) => {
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
            Finish::Append => self.add_to_end(),
            Finish::Create if self.temporary.is_none() => {
                match unnamed::link(&self.file, &self.target) {
                    Err(error) if error.kind() == ErrorKind::AlreadyExists => {
                        if self.target.is_symlink() { self.pass_on() } else { self.rename() }
                    }
                    outcome => outcome,
                }
            }
            Finish::Create | Finish::Replace => match self.rename() {
                Err(error) if files::is_name_held(&error) => self.overwrite(),
                outcome => outcome,
            },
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

    fn rename(&mut self) -> io::Result<()> {
        let name = match self.temporary.take() {
            Some(name) => name,
            None => Temporary::link(&self.file, &self.target)?,
        };
        self.temporary.insert(name).rename(&self.target)
    }

    fn overwrite(&mut self) -> io::Result<()> {
        let mut new = self.file.try_clone()?;
        let (length, modified) = (new.metadata()?.len(), new.metadata()?.modified()?);
        let mut old = File::options().write(true).open(&self.target)?;
        // With the room reserved, a full disk fails before the old content is touched.
        unnamed::reserve(&old, length)?;
        new.rewind()?;
        self.standing_in(&mut old, |old| {
            let outcome = io::copy(&mut new, old).and_then(|length| old.set_len(length));
            // A damaged file must not pass for up to date. Only its owner may set its time.
            _ = old.set_modified(if outcome.is_ok() { modified } else { SystemTime::UNIX_EPOCH });
            outcome
        })
    }

    /// Lets the new file bear the target's name while `old` is changed, if the two can trade
    /// names. It keeps that name if the change fails or is killed.
    fn standing_in(
        &mut self,
        old: &mut File,
        change: impl FnOnce(&mut File) -> io::Result<()>,
    ) -> io::Result<()> {
        if self.temporary.is_none() {
            self.temporary = Temporary::link(&self.file, &self.target).ok();
        }
        // Under the temporary name, the old file must not pass for abandoned.
        _ = old.try_lock();
        let stand_in = self.temporary.as_mut().filter(|it| it.exchange(&self.target).is_ok());
        change(old)?;
        stand_in.map_or(Ok(()), |name| name.rename(&self.target))
    }

    /// Writes in place, as a copy of the old content would take ever longer.
    fn add_to_end(&mut self) -> io::Result<()> {
        if self.temporary.is_none() && unnamed::link(&self.file, &self.target).is_ok() {
            return Ok(());
        }
        let mut old = File::options().append(true).create(true).open(&self.target)?;
        let before = old.metadata()?;
        self.file.rewind()?;
        io::copy(&mut self.file, &mut old).map(drop).inspect_err(|_| {
            _ = old.set_len(before.len()).and_then(|()| old.set_modified(before.modified()?));
        })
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

/// Whether a directory takes no new files, though those in it may still be writable.
fn is_refusal(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem)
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
