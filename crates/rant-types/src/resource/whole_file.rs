//! Writes a file through the plain [`Write`] that every resource offers.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use rant_engine::{At, Context, Result};
use rant_fs::AtomicFile;

/// The file stays as it was until the first flush. Each later flush adds to its end.
pub(super) struct WholeFile {
    path: PathBuf,
    build: Context,
    state: State,
}

enum State {
    Writing(AtomicFile),
    Flushed,
    Failed,
}

impl WholeFile {
    pub(super) fn create(path: &Path, append: bool, build: &Context) -> Result<Self> {
        let files = build.files();
        files.create_parents(path).at(path.parent().unwrap_or(path))?;
        let file = if append { files.append(path) } else { files.create(path) }.at(path)?;
        Ok(Self { path: path.to_owned(), build: build.clone(), state: State::Writing(file) })
    }

    /// The unfinished content, if there is any. Until it is put back, the writer counts as failed.
    fn take(&mut self) -> io::Result<Option<AtomicFile>> {
        match std::mem::replace(&mut self.state, State::Failed) {
            State::Writing(file) => Ok(Some(file)),
            State::Flushed => Ok(None),
            State::Failed => Err(io::Error::other("an earlier write failed")),
        }
    }
}

impl Write for WholeFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut file = self.take()?.map_or_else(|| self.build.files().append(&self.path), Ok)?;
        file.write_all(bytes)?;
        self.state = State::Writing(file);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.take()?.map_or(Ok(()), AtomicFile::commit)?;
        self.state = State::Flushed;
        Ok(())
    }
}

/// Flushes when it is dropped, for callers that treat it as they would a `File`.
pub(super) struct FlushedOnDrop(pub(super) WholeFile);

impl Write for FlushedOnDrop {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

impl Drop for FlushedOnDrop {
    fn drop(&mut self) {
        _ = self.0.flush();
    }
}
