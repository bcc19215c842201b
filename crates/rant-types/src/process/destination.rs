//! The files, property and log that take one stream of a program.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use rant_engine::properties::MAX_VALUE_SIZE;
use rant_engine::{At, Context, Error, Level, Result};
use rant_platform::conventions::LINE_SEPARATOR;

use super::for_each_line;
use crate::charset::native_text;
use crate::resource::Reader;

/// Where a stream ends up. With nothing set, it is thrown away.
#[derive(Default)]
pub(super) struct Destination<'a> {
    pub(super) files: Vec<OutputFile>,
    pub(super) property: Option<&'a mut Vec<u8>>,
    pub(super) log: Option<Level>,
    /// Joins the stream to another.
    pub(super) funnel: Option<io::PipeWriter>,
}

impl Destination<'_> {
    pub(super) fn take(self, stream: Reader, build: &Context) -> Result<()> {
        let Self { files, property, log, funnel } = self;
        let mut stream = Tee { stream, files, property, build };
        if log.is_none() && funnel.is_none() {
            return io::copy(&mut stream, &mut io::sink()).map(drop).at("the program's output");
        }
        let take_line = |line: &[u8]| {
            log.inspect(|&level| build.log(level, native_text(line)));
            if let Some(mut funnel) = funnel.as_ref() {
                // Its reader reports why it has gone.
                _ = funnel.write_all(&[line, LINE_SEPARATOR.as_bytes()].concat());
            }
        };
        for_each_line(stream, take_line).at("the program's output")
    }
}

/// Stores what is read through it.
struct Tee<'a> {
    stream: Reader,
    files: Vec<OutputFile>,
    property: Option<&'a mut Vec<u8>>,
    build: &'a Context,
}

impl Read for Tee<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.stream.read(buffer)?;
        let bytes = &buffer[..length];
        if let Some(property) = &mut self.property {
            if property.len() > MAX_VALUE_SIZE {
                let limit = MAX_VALUE_SIZE >> 20;
                let error = Error::new(format_args!(
                    "The output is too large for a property: the limit is {limit} MiB"
                ));
                return Err(error.with_help("send the output to a file".to_owned()).into());
            }
            property.extend(bytes);
        }
        for file in self.files.iter().filter(|_| length > 0) {
            // A file that cannot be opened is reported when the program has ended.
            if let Ok(mut opened) = file.open(self.build) {
                opened.write_all(bytes).at(&file.path)?;
            }
        }
        Ok(length)
    }
}

/// A file that is written in place, so that it can be watched while the program runs.
///
/// It is opened at the first byte: until then, the program may still read its old content.
#[derive(Clone)]
pub(super) struct OutputFile {
    path: PathBuf,
    append: bool,
    opened: Arc<OnceLock<Result<File>>>,
}

impl OutputFile {
    pub(super) fn new(path: PathBuf, append: bool) -> Self {
        Self { path, append, opened: Arc::default() }
    }

    /// Whether the program had anything to write to it.
    pub(super) fn is_used(&self) -> bool {
        self.opened.get().is_some()
    }

    pub(super) fn open(&self, build: &Context) -> Result<&File> {
        self.opened.get_or_init(|| self.create(build)).as_ref().map_err(Error::clone)
    }

    fn create(&self, build: &Context) -> Result<File> {
        let path = &self.path;
        let opened = build.files().open_log(path, self.append);
        let failure = |class, help: &str| {
            Error::new(format_args!("java.nio.file.{class}: {}", path.display()))
                .with_help(help.to_owned())
        };
        match opened.as_ref().map_err(io::Error::kind) {
            Err(ErrorKind::NotFound) => {
                Err(failure("NoSuchFileException", "make its directory first, with <mkdir>"))
            }
            Err(ErrorKind::PermissionDenied) => {
                Err(failure("AccessDeniedException", "the output may not be written there"))
            }
            _ => opened
                .at(path)
                .map_err(|it| Error::new(format_args!("java.nio.file.FileSystemException: {it}"))),
        }
    }
}
