//! Standard output and standard error: in order, promptly, and with few system calls.
//!
//! The first writes go straight out. A build that says more gets a buffer, and a thread that
//! empties it several times within the blink of an eye.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::sync::{Arc, LazyLock};
use std::thread::Thread;
use std::time::Duration;
use std::{env, thread};

use parking_lot::Mutex;
use rant_engine::{At, Error, Result};
use rant_platform::conventions::IS_DOS_LIKE;

const CLEAR_LINE: &str = "\x1b[2K";
const DIRECT_WRITES: usize = 64;
const BUFFER_SIZE: usize = 32 << 10;
const FLUSH_EVERY: Duration = Duration::from_millis(20);

/// Where text goes.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Stream {
    #[default]
    Out,
    Err,
    /// The file given to [`Console::open_log_file`].
    LogFile,
}

impl Stream {
    fn is_console(self) -> bool {
        static OUT: LazyLock<bool> = LazyLock::new(|| io::stdout().is_terminal());
        static ERR: LazyLock<bool> = LazyLock::new(|| io::stderr().is_terminal());
        match self {
            Self::Out => *OUT,
            Self::Err => *ERR,
            Self::LogFile => false,
        }
    }

    /// Whether a person is watching, on a terminal that takes escape sequences.
    pub(crate) fn is_terminal(self) -> bool {
        // Emacs gives a compilation a terminal, but would take an escape for part of a file's name.
        self.is_console()
            && rant_platform::terminal::takes_escapes()
            && !env::var("INSIDE_EMACS").is_ok_and(|mode| mode.ends_with("compile"))
    }

    pub(crate) fn takes_colour(self) -> bool {
        self.is_terminal() && env::var_os("NO_COLOR").is_none_or(|it| it.is_empty())
    }
}

/// The one way to print. Clones share their buffer.
#[derive(Clone)]
pub(crate) struct Console(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    /// Text for `stream` alone, so that the two streams stay in order on one terminal.
    pending: Vec<u8>,
    stream: Stream,
    writes: usize,
    /// The thread that empties the buffer, once there is one. It sleeps while that is empty.
    flusher: Option<Thread>,
    log_file: Option<(PathBuf, File)>,
    has_lost_text: bool,
    shows_status: bool,
    is_asking: bool,
}

impl Console {
    pub(crate) fn new() -> Self {
        Self(Arc::default())
    }

    /// Prints `text` and a line end as Java would. Lines from different threads never mix.
    pub(crate) fn line(&self, stream: Stream, text: impl Display) {
        // The console of Windows takes any character, whatever its code page.
        if IS_DOS_LIKE && !stream.is_console() {
            let bytes = rant_types::log::encoded(&format!("{text}\n"));
            self.print(stream, |pending| pending.extend(bytes));
        } else {
            self.data(stream, text);
        }
    }

    /// Prints JSON or the like, which is UTF-8 and ends in `\n` on every system.
    pub(crate) fn data(&self, stream: Stream, text: impl Display) {
        self.print(stream, |pending| _ = writeln!(pending, "{text}"));
    }

    fn print(&self, stream: Stream, write: impl FnOnce(&mut Vec<u8>)) {
        let mut state = self.0.lock();
        if state.stream != stream {
            state.flush();
            state.stream = stream;
        }
        if let Some(flusher) = state.flusher.as_ref().filter(|_| state.pending.is_empty()) {
            flusher.unpark();
        }
        write(&mut state.pending);
        state.writes += 1;
        if state.writes == DIRECT_WRITES {
            let console = self.clone();
            let flusher = thread::Builder::new().spawn(move || console.keep_fresh());
            state.flusher = flusher.ok().map(|it| it.thread().clone());
        }
        if state.flusher.is_none() || state.pending.len() >= BUFFER_SIZE {
            state.flush();
        }
    }

    /// Says something that Ant would not.
    pub(crate) fn remark(&self, text: impl Display) {
        for line in text.to_string().lines() {
            self.line(Stream::Err, format_args!("rant: {line}"));
        }
    }

    /// Reports an error that came about outside a build, and so has no logger.
    pub(crate) fn error(&self, error: &Error) {
        self.line(Stream::Err, error);
        error.help().inspect(|help| self.remark(help));
    }

    pub(crate) fn open_log_file(&self, path: PathBuf, file: File) {
        self.0.lock().log_file = Some((path, file));
    }

    /// Shows a line at the bottom of the terminal, until anything else is printed.
    pub(crate) fn status(&self, text: &str) {
        let mut state = self.0.lock();
        if !state.is_asking {
            state.flush();
            let _ = io::stderr().write_all(format!("{CLEAR_LINE}{text}\r").as_bytes());
            state.shows_status = true;
        }
    }

    /// Leaves the terminal to the user while `ask` waits for an answer.
    pub(crate) fn asking<T>(&self, ask: impl FnOnce() -> T) -> T {
        self.0.lock().is_asking = true;
        self.flush();
        let answer = ask();
        self.0.lock().is_asking = false;
        answer
    }

    pub(crate) fn write_pending(&self) {
        self.0.lock().flush();
    }

    /// Writes out what is pending, and takes the status line away.
    pub(crate) fn flush(&self) {
        let mut state = self.0.lock();
        state.flush();
        state.clear_status();
    }

    /// Like [`Self::flush`], but gives up on a reader that takes nothing, such as a waiting pager.
    pub(crate) fn flush_unless_stuck(&self) {
        let (console, (done, wait)) = (self.clone(), std::sync::mpsc::channel());
        let _ = thread::Builder::new().spawn(move || {
            console.flush();
            done.send(())
        });
        let _ = wait.recv_timeout(Duration::from_millis(500));
    }

    fn keep_fresh(&self) {
        loop {
            thread::sleep(FLUSH_EVERY);
            self.0.lock().flush();
            thread::park();
        }
    }
}

impl State {
    fn flush(&mut self) {
        if self.pending.is_empty() {
            return;
        }
        self.clear_status();
        // As in Ant, a log that cannot be written is no reason to leave a build half done.
        if let Err(error) = self.write_pending()
            && !std::mem::replace(&mut self.has_lost_text, true)
        {
            let _ = writeln!(io::stderr(), "rant: the log is incomplete: {error}");
        }
        self.pending.clear();
    }

    fn write_pending(&mut self) -> Result<()> {
        let (written, place) = match (self.stream, &mut self.log_file) {
            (Stream::LogFile, Some((path, file))) => (file.write_all(&self.pending), &**path),
            (Stream::Err, _) => (io::stderr().write_all(&self.pending), "standard error".as_ref()),
            _ => (io::stdout().write_all(&self.pending), "standard output".as_ref()),
        };
        match written {
            // The reader has all that it wants, as in `rant | head`.
            Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            written => written.at(place),
        }
    }

    fn clear_status(&mut self) {
        if std::mem::take(&mut self.shows_status) {
            let _ = io::stderr().write_all(CLEAR_LINE.as_bytes());
        }
    }
}
