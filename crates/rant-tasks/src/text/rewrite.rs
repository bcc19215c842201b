//! Replaces the content of a file, whole or not at all, and only if it would differ.

use std::fs::{self};
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use rant_engine::{Context, Result, bail};
use rant_fs::AtomicFile;
use rant_types::charset::Charset;
use rant_types::collections::{Collection, all_resources};
use rant_types::resource::Reader;
use rant_types::text::Text;

/// A file that is read as text.
pub(super) struct Source<'a> {
    path: &'a Path,
    charset: Charset,
    has_bad_bytes: Arc<AtomicBool>,
}

impl<'a> Source<'a> {
    pub(super) fn new(path: &'a Path, charset: Charset) -> Self {
        Self { path, charset, has_bad_bytes: Arc::default() }
    }

    pub(super) fn text(&self, build: &Context) -> io::Result<Text> {
        let has_bad_bytes = Arc::clone(&self.has_bad_bytes);
        Ok(self.charset.decoding(build.files().open(self.path)?).rewrite(move |piece| {
            has_bad_bytes.fetch_or(piece.contains(char::REPLACEMENT_CHARACTER), Ordering::Relaxed);
            Ok(piece)
        }))
    }
}

/// New content for a file, which is yet to take effect.
pub(super) struct Rewrite {
    /// `None` if the file has that content already.
    file: Option<AtomicFile>,
}

impl Rewrite {
    /// Reads all of `content`. Nothing is written for as long as it matches what is at `path`.
    pub(super) fn prepare(path: &Path, content: Reader, build: &Context) -> io::Result<Self> {
        let mut content = BufReader::new(content);
        let mut old = build.files().open(path).ok().map(BufReader::new);
        let mut shared = 0;
        if let Some(old) = &mut old {
            match skip_shared_start(old, &mut content)? {
                Some(length) => shared = length,
                None => return Ok(Self { file: None }),
            }
        }
        let mut file = BufWriter::new(build.files().create_even_if_read_only(path)?);
        if let Some(mut old) = old {
            old.rewind()?;
            io::copy(&mut old.take(shared), &mut file)?;
        }
        io::copy(&mut content, &mut file)?;
        file.flush()?;
        Ok(Self { file: Some(file.into_inner()?) })
    }

    /// Puts the content in place, with its source's time of modification if it `keeps_time`.
    pub(super) fn commit(
        self,
        source: &Source<'_>,
        keeps_time: bool,
        build: &Context,
    ) -> io::Result<()> {
        let Some(file) = self.file else { return Ok(()) };
        if source.has_bad_bytes.load(Ordering::Relaxed) {
            build.remark(format_args!(
                "{} has bytes that are not {}, which are lost, as in Ant; give its `encoding`",
                source.path.display(),
                source.charset
            ));
        }
        if keeps_time {
            file.as_file().set_modified(fs::metadata(source.path)?.modified()?)?;
        }
        file.commit()
    }
}

/// Consumes the bytes that both start with, and counts them; `None` if that is all of both.
fn skip_shared_start(a: &mut impl BufRead, b: &mut impl BufRead) -> io::Result<Option<u64>> {
    let mut shared = 0;
    loop {
        let (next_of_a, next_of_b) = (a.fill_buf()?, b.fill_buf()?);
        let length = next_of_a.len().min(next_of_b.len());
        if length == 0 || next_of_a[..length] != next_of_b[..length] {
            return Ok((next_of_a != next_of_b).then_some(shared));
        }
        a.consume(length);
        b.consume(length);
        shared += length as u64;
    }
}

/// The resources of `collections`, all of which must be files.
pub(super) fn files_of(collections: &[Collection], build: &Context) -> Result<Vec<PathBuf>> {
    let resources = all_resources(collections, build)?;
    let files = resources.iter().map(|resource| resource.file().map(Path::to_owned));
    let Some(files) = files.collect() else { bail!("only filesystem resources are supported") };
    Ok(files)
}
