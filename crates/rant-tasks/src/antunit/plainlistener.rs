//! `<au:plainlistener>`: reports a file's tests as text.

use std::path::{Path, PathBuf};

use rant_engine::{At, Choice, Context, Element, Level, Result, paths};

use super::runner::Verdict;

/// Reports the tests of each buildfile as plain text.
#[derive(Element)]
pub(super) struct PlainListener {
    /// Whether the report goes to the build's log, to `TEST-name.txt`, or to both.
    #[element(default = "ant")]
    send_log_to: Destination,
    /// The directory for report files; by default the base directory.
    to_dir: Option<PathBuf>,
    /// The least important of the tests' own messages to include. By default none are.
    log_level: Option<Level>,
}

#[derive(Choice, Clone, Copy, PartialEq)]
enum Destination {
    Ant,
    File,
    Both,
}

impl PlainListener {
    /// Where it writes its reports, if it writes any.
    pub(super) fn report_dir<'a>(&'a self, build: &'a Context) -> Option<&'a Path> {
        let dir = self.to_dir.as_deref().unwrap_or(build.base_dir());
        (self.send_log_to != Destination::Ant).then_some(dir)
    }

    pub(super) fn report(&self, file: &Path, verdicts: &[Verdict], build: &Context) -> Result<()> {
        let report = self.render(file, verdicts);
        if self.send_log_to != Destination::File {
            build.info(&report);
        }
        let Some(dir) = self.report_dir(build) else { return Ok(()) };
        let name = paths::relative(build.base_dir(), file)
            .replace("../", "")
            .replace('.', "_")
            .replace('/', ".");
        let report_file = dir.join(format!("TEST-{name}.txt"));
        build.files().write(&report_file, report).at(&report_file)
    }

    fn render(&self, file: &Path, verdicts: &[Verdict]) -> String {
        let failures = verdicts.iter().filter(|verdict| verdict.is_failure()).count();
        let errors = verdicts.iter().filter(|verdict| verdict.is_error()).count();
        let seconds: f64 = verdicts.iter().map(|verdict| verdict.took.as_secs_f64()).sum();
        let mut report = format!(
            "Build File: {}\nTests run: {}, Failures: {failures}, Errors: {errors}, \
             Time elapsed: {seconds:.3} sec\n",
            file.display(),
            verdicts.len(),
        );
        if let Some(level) = self.log_level {
            report += "------------- Log Output       ---------------\n";
            report.extend(verdicts.iter().map(|verdict| verdict.log.text(level, "\n")));
            report += "------------- ---------------- ---------------\n";
        }
        for verdict @ Verdict { target, outcome, took, .. } in verdicts {
            let took = format!("took {:.3} sec", took.as_secs_f64());
            report += &match outcome {
                Ok(()) => format!("Target: {target} {took}\n"),
                Err(error) => {
                    let verdict = if verdict.is_failure() { "FAILED" } else { "caused an ERROR" };
                    let places = error.location().into_iter().chain(error.calls());
                    let places: String = places.map(|place| format!("\tat {place}\n")).collect();
                    format!(
                        "Target: {target}  {verdict}\n{places}\tMessage: {}\n\t{took}\n",
                        error.message()
                    )
                }
            };
        }
        report
    }
}
