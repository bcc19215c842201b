//! The `transcript` file of a case: a header, then commands, each followed by what it prints.

use std::fmt::Write;

/// What a line of standard output must not start with, as it would read as something else.
const MARKS: [&str; 6] = ["$ ", "> ", "2>", "[exit ", "[no line end]", "\\"];

#[derive(Default)]
pub(crate) struct Transcript {
    header: String,
    pub(crate) needs: Vec<String>,
    pub(crate) is_rant_only: bool,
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
        Ok(transcript)
    }

    fn read_header(&mut self, line: &str) -> Result<(), String> {
        match line.split_once(": ") {
            _ if line.is_empty() || line.starts_with('#') => {}
            Some(("needs", needs)) => self.needs.extend(needs.split(", ").map(str::to_owned)),
            Some(("only", "rant")) => self.is_rant_only = true,
            _ => return Err(format!("`{line}` is not a comment, `needs: …` or `only: rant`")),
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

fn push_lines(step: &mut String, text: &str, prefix: fn(&str) -> &'static str) {
    step.extend(text.split_inclusive('\n').flat_map(|line| [prefix(line), line]));
    if !step.ends_with('\n') {
        step.push_str("\n[no line end]\n");
    }
}
