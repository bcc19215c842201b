//! What Rust does with the things that Java says during a call.

use rant_engine::{Context, Level, Result, bail};

use super::frame::Kind;

/// One of a program's two outputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    /// `System.out`.
    Out,
    /// `System.err`.
    Err,
}

/// The Rust side of a call. It runs on the calling thread, and may call the host again.
///
/// `()` logs what is printed and answers no questions.
pub trait Callbacks {
    /// Answers Java's `Call.ask`. An error is thrown there as a `Call.Failure`.
    fn answer(&mut self, question: Vec<String>, _build: &Context) -> Result<Vec<String>> {
        bail!("Nothing answers Java's question {question:?}")
    }

    /// Hears Java's `Call.tell`. The first words `log`, `out` and `err` are the host's own.
    fn hear(&mut self, _message: Vec<String>, _build: &Context) {}

    /// Takes a line that Java printed.
    fn print(&mut self, stream: Stream, line: &str, build: &Context) {
        build.log(if stream == Stream::Out { Level::Info } else { Level::Warning }, line);
    }
}

impl Callbacks for () {}

/// Hands a message to the callback that it is meant for.
pub(super) fn dispatch(
    kind: Kind,
    words: Vec<String>,
    callbacks: &mut dyn Callbacks,
    build: &Context,
) -> Result<Vec<String>, String> {
    const LEVELS: [Level; 5] =
        [Level::Error, Level::Warning, Level::Info, Level::Verbose, Level::Debug];
    match &words[..] {
        _ if kind == Kind::Call => {
            return callbacks.answer(words, build).map_err(|error| error.to_string());
        }
        [topic, line] if topic == "out" => callbacks.print(Stream::Out, line, build),
        [topic, line] if topic == "err" => callbacks.print(Stream::Err, line, build),
        [topic, level, message] if topic == "log" => {
            let level = LEVELS.get(level.parse::<usize>().unwrap_or(0));
            build.log(level.copied().unwrap_or(Level::Debug), message);
        }
        _ => callbacks.hear(words, build),
    }
    Ok(Vec::new())
}
