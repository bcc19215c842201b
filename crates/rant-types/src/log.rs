//! The form of a message in Ant's log, for all that write one.

use std::fmt::{self, Display};

use rant_platform::conventions::native_lines;

use crate::charset::native_bytes;

/// The width of `[task] `, unless the name is longer.
const LABEL_WIDTH: usize = 12;

/// The lines of a message, with any kind of line end. An empty message has one.
pub fn lines(message: &str) -> impl Iterator<Item = &str> {
    let message = message.strip_suffix('\n').unwrap_or(message);
    message.split('\n').flat_map(|line| line.strip_suffix('\r').unwrap_or(line).split('\r'))
}

/// A task's name as it stands before each of its lines: in brackets, and aligned to the right.
pub struct Label<'a>(pub &'a str);

impl Display for Label<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let indent = LABEL_WIDTH.saturating_sub(self.0.chars().count() + "[] ".len());
        write!(f, "{:indent$}[{}] ", "", self.0)
    }
}

/// `message` with the line ends of the log, and none after its last line.
pub fn unlabelled(message: &str) -> String {
    lines(message).collect::<Vec<_>>().join("\n")
}

/// The bytes of a part of a log, with the system's line ends and in the default encoding.
pub fn encoded(text: &str) -> Vec<u8> {
    native_bytes(&native_lines(text)).into_owned()
}

/// Each line of `message` after the task's label, and with a line end.
pub fn labelled(task: Option<&str>, message: &str) -> String {
    let Some(task) = task else { return unlabelled(message) + "\n" };
    lines(message).map(|line| format!("{}{line}\n", Label(task))).collect()
}
