//! Standard output and standard error: in order, promptly, and with few system calls.
//!
//! The first writes go straight out. A build that says more gets a buffer, and a thread that
//! empties it several times within the blink of an eye.

use std::fmt::Display;
use std::io::{self, Write};
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use parking_lot::Mutex;

const DIRECT_WRITES: usize = 64;
const BUFFER_SIZE: usize = 32 << 10;
const FLUSH_EVERY: Duration = Duration::from_millis(20);

/// Where text goes.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Stream {
    #[default]
    Out,
    Err,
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
    is_buffered: bool,
}

impl Console {
    pub(crate) fn new() -> Self {
        Self(Arc::default())
    }

    /// Prints `text` and a line end. Lines from different threads never mix.
    pub(crate) fn line(&self, stream: Stream, text: impl Display) {
        let mut state = self.0.lock();
        if state.stream != stream {
            state.flush();
            state.stream = stream;
        }
        let _ = writeln!(state.pending, "{text}");
        state.writes += 1;
        if state.writes == DIRECT_WRITES {
            let console = self.clone();
            state.is_buffered = thread::Builder::new().spawn(move || console.keep_fresh()).is_ok();
        }
        if !state.is_buffered || state.pending.len() >= BUFFER_SIZE {
            state.flush();
        }
    }

    /// Writes out what is pending.
    pub(crate) fn flush(&self) {
        self.0.lock().flush();
    }

    fn keep_fresh(&self) {
        loop {
            thread::sleep(FLUSH_EVERY);
            self.flush();
        }
    }
}

impl State {
    fn flush(&mut self) {
        if self.pending.is_empty() {
            return;
        }
        // As in Ant, a reader that has left (`rant | head`) is no reason to leave a build half done.
        let _ = match self.stream {
            Stream::Out => io::stdout().write_all(&self.pending),
            Stream::Err => io::stderr().write_all(&self.pending),
        };
        self.pending.clear();
    }
}
