//! Takes out of a command's output what differs from run to run, or between rant and Ant.

use std::path::Path;

/// How lines start that are rant's or the JVM's own remarks.
const REMARKS: [&str; 5] = [
    "rant: ",
    "WARNING: A terminally deprecated",
    "WARNING: System::setSecurityManager",
    "WARNING: Please consider",
    "Picked up JAVA_TOOL_OPTIONS",
];

/// Printable text, without the case's folder and the build's duration.
pub(crate) fn steady(output: &[u8], folder: &Path) -> String {
    let text = printable(output).replace(&*folder.to_string_lossy(), "$DIR");
    let without_time = |line: &str| match line.split_once("Total time: ") {
        Some((before, _)) => format!("{before}Total time: …\n"),
        None => line.to_owned(),
    };
    text.split_inclusive('\n').map(without_time).collect()
}

/// Without remarks and the advice after a failure: what both programs must print.
pub(crate) fn shared_with_ant(text: &str) -> String {
    let mut lines = text.split_inclusive('\n');
    let (mut kept, mut in_advice) = (String::new(), false);
    while let Some(line) = lines.next() {
        in_advice &= !line.starts_with("Total time: ");
        if REMARKS.iter().any(|start| line.starts_with(start)) || in_advice && !is_located(line) {
            continue;
        }
        kept.push_str(line);
        if line == "BUILD FAILED\n" {
            kept.extend(lines.next());
            in_advice = true;
        }
    }
    kept
}

/// Whether a line reads `file:7: message`.
fn is_located(line: &str) -> bool {
    let ends_in_line_number = |(at, _): (usize, &str)| {
        line[..at].rsplit_once(':').is_some_and(|(_, number)| number.parse::<usize>().is_ok())
    };
    !line.starts_with(char::is_whitespace) && line.match_indices(": ").any(ends_in_line_number)
}

fn printable(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '\n' | '\t' => text.push(character),
                _ if character.is_control() => text.extend(character.escape_default()),
                _ => text.push(character),
            }
        }
        text.push_str(&chunk.invalid().escape_ascii().to_string());
    }
    text
}
