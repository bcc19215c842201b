//! The `transcript` file of a case: a header, then commands, each followed by what it prints.

use std::fmt::Write;
use std::ops::RangeInclusive;

/// What a line of standard output must not start with, as it would read as something else.
const MARKS: [&str; 6] = ["$ ", "> ", "2>", "[exit ", "[no line end]", "\\"];

#[derive(Default)]
pub(crate) struct Transcript {
    header: String,
    pub(crate) needs: Vec<String>,
    pub(crate) is_rant_only: bool,
    /// The release of Ant that the case was recorded from, if it is not the usual one.
    pub(crate) reference: Option<String>,
    /// The versions of Java that the case is about, if not all.
    pub(crate) java: Option<RangeInclusive<u32>>,
    pub(crate) commands: Vec<String>,
}

/// What one command did.
pub(crate) struct Output {
    pub(crate) stdout: String,
    pub(crate) stderr: String,
    pub(crate) status: i32,
}

impl Transcript {
    pub(crate) fn parse(text: &str) -> Result<Self, String> {
        let mut transcript = Self::default();
        for line in text.lines() {
            if let Some(command) = line.strip_prefix("$ ") {
                transcript.commands.push(command.to_owned());
            } else if let Some(command) = transcript.commands.last_mut() {
                command.extend(line.strip_prefix("> ").into_iter().flat_map(|more| ["\n", more]));
            } else {
                transcript.read_header(line)?;
            }
        }
        if transcript.commands.is_empty() {
            return Err("the transcript has no `$` line, so it checks nothing".to_owned());
        }
        Ok(transcript)
    }

    fn read_header(&mut self, line: &str) -> Result<(), String> {
        match line.split_once(": ") {
            _ if line.is_empty() || line.starts_with('#') => {}
            Some(("needs", needs)) => self.needs.extend(needs.split(", ").map(str::to_owned)),
            Some(("only", "rant")) => self.is_rant_only = true,
            Some(("reference", release)) => self.reference = Some(release.to_owned()),
            Some(("java", versions)) => {
                let fault = || format!("`{versions}` is not a range such as `9..` or `8..17`");
                self.java = Some(range(versions).ok_or_else(fault)?);
            }
            _ => return Err(format!("`{line}` is not a header line; see tests/README.md")),
        }
        self.header.extend([line, "\n"]);
        Ok(())
    }

    /// The text of the file, had the commands printed `outputs`.
    pub(crate) fn with_outputs(&self, outputs: &[Output]) -> String {
        let steps = self.commands.iter().zip(outputs).map(|(command, output)| {
            let mut step = format!("$ {}\n", command.replace('\n', "\n> "));
            push_lines(&mut step, &output.stdout, |line| {
                if MARKS.iter().any(|mark| line.starts_with(mark)) { "\\" } else { "" }
            });
            push_lines(&mut step, &output.stderr, |line| if line == "\n" { "2>" } else { "2> " });
            if output.status != 0 {
                let _ = writeln!(step, "[exit {}]", output.status);
            }
            step
        });
        self.header.clone() + &steps.collect::<Vec<_>>().join("\n")
    }
}

/// Reads `9..`, `..17` or `9..17`. Both ends are included.
fn range(text: &str) -> Option<RangeInclusive<u32>> {
    let end = |text: &str, open| if text.is_empty() { Some(open) } else { text.parse().ok() };
    let (first, last) = text.split_once("..")?;
    Some(end(first, 0)?..=end(last, u32::MAX)?)
}

fn push_lines(step: &mut String, text: &str, prefix: fn(&str) -> &'static str) {
    step.extend(text.split_inclusive('\n').flat_map(|line| [prefix(line), line]));
    if !step.ends_with('\n') {
        step.push_str("\n[no line end]\n");
    }
}
