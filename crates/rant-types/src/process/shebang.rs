//! Explains a script that fails because of its `#!` line, where the system's message misleads.

use std::collections::HashSet;
use std::io::Read;
use std::path::{Path, PathBuf};

use parking_lot::Mutex;
use rant_engine::Context;

/// How much of a script Linux reads to find its interpreter.
const LONGEST_LINE: u64 = 256;

#[derive(Default)]
struct Explained(Mutex<HashSet<PathBuf>>);

/// Remarks, once in a build, on a fault in the first line of a `program` that has failed.
pub(super) fn explain(program: &Path, build: &Context) {
    if let Some(fault) = fault(program, build)
        && build.service::<Explained>().0.lock().insert(program.to_owned())
    {
        build.remark(format_args!("the #! line of {} {fault}", program.display()));
    }
}

fn fault(program: &Path, build: &Context) -> Option<String> {
    let mut start = Vec::new();
    // Opening a named pipe would wait for a writer.
    let file = program.is_file().then(|| build.without_statement().files().open(program))?.ok()?;
    file.take(LONGEST_LINE).read_to_end(&mut start).ok()?;
    let start = String::from_utf8_lossy(&start);
    let (line, _) = start.strip_prefix("#!")?.split_once('\n')?;
    if line.ends_with('\r') {
        let advice = "convert the file with <fixcrlf eol=\"lf\">";
        return Some(format!("ends in CRLF, and the CR counts as part of its last word; {advice}"));
    }
    let interpreter = line.split_whitespace().next().map(Path::new)?;
    (interpreter.is_absolute() && !interpreter.exists())
        .then(|| format!("names {}, which does not exist", interpreter.display()))
}
