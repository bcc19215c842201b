//! Runs one generated build with Ant and with rant, and compares all that they leave.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use similar::TextDiff;
use walkdir::WalkDir;

use crate::{Result, mask};

/// A generated build. One build may try many forms, since Ant takes a second to start.
pub(crate) struct Build {
    /// Such as `child_builds/17`.
    pub(crate) name: String,
    /// The content of each file, by its path in the build's folder.
    pub(crate) files: BTreeMap<String, Vec<u8>>,
    pub(crate) arguments: Vec<String>,
    /// Takes out of a result what may differ, for a reason that `docs/compatibility.md` gives.
    pub(crate) comparable: fn(&str) -> String,
    /// Describes how rant's result, the second, falls short of Ant's. Empty if it does not.
    pub(crate) differences: fn(&str, &str) -> String,
}

impl Build {
    pub(crate) fn new(name: String) -> Self {
        Self {
            name,
            files: BTreeMap::new(),
            arguments: Vec::new(),
            comparable: str::to_owned,
            differences: different_lines,
        }
    }

    pub(crate) fn add_file(&mut self, path: &str, content: impl Into<Vec<u8>>) {
        self.files.insert(path.to_owned(), content.into());
    }

    /// Fails with the differences, and then keeps the build's files for a closer look.
    pub(crate) fn compare(&self) -> Result<()> {
        let scratch = tempfile::tempdir()?;
        let folder = scratch.path().canonicalize()?.join("build");
        let ant = self.result(Command::new("ant"), &folder)?;
        let rant = self.result(Command::new(env!("CARGO_BIN_EXE_rant")), &folder)?;
        let diff = (self.differences)(&ant, &rant);
        if diff.is_empty() {
            return Ok(());
        }
        self.write_files(&folder)?;
        let (kept, arguments) = (scratch.keep().join("build"), self.arguments.join(" "));
        Err(format!("{diff}\nin {}, with `{arguments}`", kept.display()).into())
    }

    fn write_files(&self, folder: &Path) -> Result<()> {
        if folder.exists() {
            fs::remove_dir_all(folder)?;
        }
        for (name, content) in &self.files {
            let file = folder.join(name);
            fs::create_dir_all(file.parent().unwrap_or(folder))?;
            fs::write(file, content)?;
        }
        Ok(())
    }

    /// The exit status, the log and the files of one run, as text.
    fn result(&self, mut program: Command, folder: &Path) -> Result<String> {
        self.write_files(folder)?;
        program.args(&self.arguments).current_dir(folder).stdin(Stdio::null());
        program.env("LC_ALL", "C.UTF-8").env("TZ", "UTC").env_remove("ANT_ARGS");
        program.env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"));
        // Ant starts sooner without the optimising compiler.
        program.env("ANT_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        let output = program.output()?;
        let mut result = format!("{}\n", output.status);
        for stream in [&output.stdout, &output.stderr] {
            result += &mask::shared_with_ant(&mask::steady(stream, folder));
        }
        for entry in WalkDir::new(folder).min_depth(1).sort_by_file_name() {
            let path = entry?.into_path();
            let name = path.strip_prefix(folder)?.to_string_lossy();
            writeln!(result, "== {name}")?;
            let content = if path.is_file() { fs::read(&path)? } else { continue };
            if self.files.get(&*name) != Some(&content) {
                writeln!(result, "{}", mask::steady(&content, folder))?;
            }
        }
        Ok((self.comparable)(&result))
    }
}

fn different_lines(ant: &str, rant: &str) -> String {
    let diff = TextDiff::from_lines(ant, rant);
    diff.unified_diff().context_radius(2).header("ant", "rant").to_string()
}
