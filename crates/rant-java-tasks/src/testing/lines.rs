//! Turns bytes that arrive in pieces into lines of the log.

use rant_engine::{Context, Level};

/// Logs each line that it is given, once that is whole. Tests print UTF-8 on every system.
pub(crate) struct Lines {
    level: Level,
    unfinished: Vec<u8>,
}

impl Lines {
    pub(crate) fn at(level: Level) -> Self {
        Self { level, unfinished: Vec::new() }
    }

    pub(crate) fn write(&mut self, bytes: &[u8], build: &Context) {
        for part in bytes.split_inclusive(|&byte| byte == b'\n') {
            self.unfinished.extend(part);
            if part.ends_with(b"\n") {
                self.flush(build);
            }
        }
    }

    /// Logs what there is of the last line.
    pub(crate) fn flush(&mut self, build: &Context) {
        if !self.unfinished.is_empty() {
            let line = String::from_utf8_lossy(&self.unfinished);
            build.log(self.level, line.trim_end_matches(['\r', '\n']));
            self.unfinished.clear();
        }
    }
}
