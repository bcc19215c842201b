//! Runs the end-to-end cases in `tests/`. See `tests/README.md`.

mod mask;
mod runner;
mod transcript;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;
use std::{env, fs};

use libtest_mimic::{Arguments, Failed, Trial};
use similar::TextDiff;
use walkdir::WalkDir;

use crate::runner::{Program, Runner};
use crate::transcript::Transcript;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// The release of Ant that a case is recorded from, unless its header names another.
const USUAL_RELEASE: &str = "1.10.13";

fn main() -> Result<ExitCode> {
    let blessing = env::var("RANT_BLESS").ok();
    let program = match blessing.clone().or_else(|| env::var("RANT_WITH").ok()).as_deref() {
        None | Some("rant") => Program::Rant,
        Some("ant") => Program::Ant,
        Some(other) => return Err(format!("expected `ant` or `rant`, not `{other}`").into()),
    };
    if program == Program::Ant {
        runner::require_apache_ant()?;
    }
    let runner = Arc::new(Runner::new(program)?);
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests").canonicalize()?;
    let mut trials = Vec::new();
    for entry in WalkDir::new(&root).min_depth(3).max_depth(3).sort_by_file_name() {
        let file = entry?.into_path();
        if let Some(folder) = file.parent().filter(|_| file.ends_with("transcript")) {
            let name = folder.strip_prefix(&root)?.to_string_lossy().into_owned();
            let case = Case { folder: folder.to_owned(), blessing: blessing.is_some() };
            trials.push(case.into_trial(name, Arc::clone(&runner))?);
        }
    }
    Ok(libtest_mimic::run(&Arguments::from_args(), trials).exit_code())
}

struct Case {
    folder: PathBuf,
    /// Whether to record what is printed instead of checking it.
    blessing: bool,
}

impl Case {
    fn into_trial(self, name: String, runner: Arc<Runner>) -> Result<Trial> {
        let expected = fs::read_to_string(self.folder.join("transcript"))?;
        let transcript = match Transcript::parse(&expected) {
            Ok(transcript) => transcript,
            Err(fault) => return Ok(Trial::test(name, move || Err(fault.into()))),
        };
        let skipped = |why: String| {
            Trial::test(format!("{name} (skipped: {why})"), || Ok(())).with_ignored_flag(true)
        };
        let lacking = |why: String| match env::var_os("CI") {
            Some(_) => Trial::test(name.clone(), move || Err(why.into())),
            None => skipped(why),
        };
        if transcript.is_rant_only && runner.program == Program::Ant {
            return Ok(skipped("rant only".to_owned()));
        }
        let release = transcript.reference.as_deref().unwrap_or(USUAL_RELEASE);
        if runner.program == Program::Ant && !runner::is_ant_release(release) {
            let why = format!("recorded from Ant {release}");
            return Ok(if transcript.reference.is_some() { skipped(why) } else { lacking(why) });
        }
        if let Some(versions) = &transcript.java
            && let Some(version) = runner::java_version().filter(|it| !versions.contains(it))
        {
            return Ok(skipped(format!("not about Java {version}")));
        }
        if let Some(missing) = transcript.needs.iter().find(|need| !runner::is_installed(need)) {
            return Ok(lacking(format!("needs {missing}")));
        }
        Ok(Trial::test(name, move || {
            self.check(&transcript, &expected, &runner).map_err(Failed::from)
        }))
    }

    fn check(&self, transcript: &Transcript, expected: &str, runner: &Runner) -> Result<()> {
        let actual = transcript.with_outputs(&runner.run(&self.folder, transcript)?);
        if actual == expected {
            return Ok(());
        }
        if self.blessing && (transcript.is_rant_only || runner.program == Program::Ant) {
            return Ok(fs::write(self.folder.join("transcript"), actual)?);
        }
        let diff = TextDiff::from_lines(expected, &actual);
        let mut report = diff.unified_diff().header("expected", "actual").to_string();
        if self.blessing {
            report += "Not recorded: only Ant records a case that is not `only: rant`.";
        }
        Err(report.into())
    }
}
