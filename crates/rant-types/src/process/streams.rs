//! What a program reads, and who reads what it writes.

use std::io::{self, BufRead, BufReader, Read};

use rant_engine::{At, Context, Level, Result};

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
            for_each_line(stream, |line| build.log(level, String::from_utf8_lossy(line)))
                .at("the program's output")
        })
    }
}

/// Hands over each line as soon as it is complete. A line ends in LF, CR or both.
pub fn for_each_line(stream: impl Read, mut take: impl FnMut(&[u8])) -> io::Result<()> {
    let mut stream = BufReader::new(stream);
    let mut line = Vec::new();
    let mut after_return = false;
    loop {
        let chunk = stream.fill_buf()?;
        if chunk.is_empty() {
            break;
        }
        for &byte in chunk {
            match byte {
                b'\n' if after_return => {}
                b'\n' | b'\r' => {
                    take(&line);
                    line.clear();
                }
                _ => line.push(byte),
            }
            after_return = byte == b'\r';
        }
        let length = chunk.len();
        stream.consume(length);
    }
    if !line.is_empty() {
        take(&line);
    }
    Ok(())
}
