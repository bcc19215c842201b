//! The form of a message in Ant's log, for all that write one.

/// Each line of `message` after the task's right-aligned label, and with a line end.
pub fn labelled(task: Option<&str>, message: &str) -> String {
    let Some(task) = task else { return format!("{message}\n") };
    let (label, message) = (format!("[{task}] "), message.replace("\r\n", "\n"));
    let lines = message.strip_suffix(['\n', '\r']).unwrap_or(&message).split(['\n', '\r']);
    lines.map(|line| format!("{label:>12}{line}\n")).collect()
}
