//! What a program reads, and who reads what it writes.

use std::io::{self, BufRead, BufReader, Read};
use std::mem;

use rant_engine::{At, Context, Level, Result};
use rant_platform::conventions::{IS_DOS_LIKE, LINE_SEPARATOR};

use crate::charset::{Charset, native_text};
use crate::resource::Reader;

/// Reads one of a program's streams as it is written, on a thread of its own.
pub type Sink<'a> = Box<dyn FnOnce(Reader) -> Result<()> + Send + 'a>;

/// The three streams of a program.
pub struct Streams<'a> {
    /// Its standard input, which is otherwise empty.
    pub input: Option<Reader>,
    /// Takes its standard output.
    pub output: Sink<'a>,
    /// Takes its standard error, which otherwise joins its output.
    pub error: Option<Sink<'a>>,
}

impl<'a> Streams<'a> {
    /// No input; output is logged as information, and errors as warnings.
    pub fn logged(build: &'a Context) -> Self {
        let error = Some(Self::log(Level::Warning, build));
        Self { input: None, output: Self::log(Level::Info, build), error }
    }

    /// A sink that logs each line.
    pub fn log(level: Level, build: &'a Context) -> Sink<'a> {
        Box::new(move |stream| {
            for_each_line(stream, |line| build.log(level, native_text(line)))
                .at("the program's output")
        })
    }
}

/// Hands over each line as soon as it is complete, where Ant would end it.
pub fn for_each_line(stream: impl Read, mut take: impl FnMut(&[u8])) -> io::Result<()> {
    BufReader::new(WholeLines::new(stream))
        .split(b'\n')
        .try_for_each(|line| line.map(|it| take(&it)))
}

/// The stream with the system's separator at the end of every line, even the last.
pub(super) fn in_native_lines(stream: Reader) -> Reader {
    let lines = WholeLines::new(stream);
    if !IS_DOS_LIKE {
        return Box::new(lines);
    }
    let text = Charset::LATIN_1.decoding(lines);
    Charset::LATIN_1.encoding(text.rewrite(|piece| Ok(piece.replace('\n', LINE_SEPARATOR))))
}

/// A stream in which every line, even the last, ends in LF.
///
/// Both CR and LF end a line. Ant skips the one that comes next after a CR, even with text between.
struct WholeLines<R> {
    stream: R,
    after_return: bool,
    in_line: bool,
}

impl<R> WholeLines<R> {
    fn new(stream: R) -> Self {
        Self { stream, after_return: false, in_line: false }
    }
}

impl<R: Read> Read for WholeLines<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut kept = 0;
        while kept == 0 && !buffer.is_empty() {
            let length = self.stream.read(buffer)?;
            if length == 0 {
                buffer[0] = b'\n';
                return Ok(mem::take(&mut self.in_line).into());
            }
            for index in 0..length {
                let byte = buffer[index];
                let ends_line = matches!(byte, b'\r' | b'\n');
                if ends_line && mem::replace(&mut self.after_return, byte == b'\r') {
                    continue;
                }
                self.in_line = !ends_line;
                buffer[kept] = if ends_line { b'\n' } else { byte };
                kept += 1;
            }
        }
        Ok(kept)
    }
}
