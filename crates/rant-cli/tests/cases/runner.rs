//! Runs the commands of a case in a fresh copy of its folder.

use std::ffi::OsString;
use std::fs::{self, File};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;
use std::{env, iter};

use tempfile::TempDir;
use walkdir::WalkDir;

use crate::transcript::{Output, Transcript};
use crate::{Result, mask};

/// Settings of the person who runs the tests, which would change what a build prints.
const UNSET: &[&str] = &[
    "INSIDE_EMACS",
    "ANT_ARGS",
    "ANT_OPTS",
    "CLASSPATH",
    "GITHUB_ACTIONS",
    "GITHUB_WORKSPACE",
    "NO_COLOR",
    "RANT_CACHE_PASSWORD",
    "RANT_CACHE_SIZE",
    "RANT_CACHE_TOKEN",
    "RANT_CACHE_URL",
    "RANT_CACHE_USER",
    "RANT_DAEMON",
    "SOURCE_DATE_EPOCH",
];

/// The options make the JVM start sooner. None names a collector, since some cases choose one.
const ANT_AS_RANT: &str = r#"#!/bin/sh
for word; do shift; [ "$word" = --native-only ] || set -- "$@" "$word"; done
export ANT_OPTS="-XX:+NeverActAsServerClassMachine -XX:TieredStopAtLevel=1 $ANT_OPTS"
exec ant "$@"
"#;

/// What the command `rant` starts.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Program {
    Rant,
    Ant,
}

pub(crate) struct Runner {
    pub(crate) program: Program,
    search_path: OsString,
    _bin: TempDir,
}

impl Runner {
    pub(crate) fn new(program: Program) -> Result<Self> {
        let bin = tempfile::tempdir()?;
        let rant = bin.path().join("rant");
        match program {
            Program::Rant => {
                let built = env!("CARGO_BIN_EXE_rant");
                symlink(env::var_os("RANT_BINARY").unwrap_or_else(|| built.into()), rant)?;
            }
            Program::Ant => {
                fs::write(&rant, ANT_AS_RANT)?;
                fs::set_permissions(&rant, PermissionsExt::from_mode(0o755))?;
            }
        }
        let search_path = env::join_paths(iter::once(bin.path().into()).chain(search_path()))?;
        Ok(Self { program, search_path, _bin: bin })
    }

    pub(crate) fn run(&self, case: &Path, transcript: &Transcript) -> Result<Vec<Output>> {
        let scratch = tempfile::tempdir()?;
        let folder = scratch.path().canonicalize()?.join(case.file_name().unwrap_or_default());
        copy_folder(case, &folder)?;
        let run = |(number, command): (usize, &String)| {
            // Files, not pipes, so that a command may leave a server running for the next.
            let [stdout, stderr] =
                ["out", "err"].map(|it| scratch.path().join(format!("{number}.{it}")));
            let open = |file| File::options().create(true).append(true).open(file);
            let mut shell = self.shell(command, transcript);
            shell.current_dir(&folder).stdout(open(&stdout)?).stderr(open(&stderr)?);
            let status = shell.status()?.code().unwrap_or(-1);
            let read = |file| -> Result<String> {
                let text = mask::steady(&fs::read(file)?, &folder);
                Ok(if transcript.is_rant_only { text } else { mask::shared_with_ant(&text) })
            };
            Ok(Output { stdout: read(&stdout)?, stderr: read(&stderr)?, status })
        };
        transcript.commands.iter().enumerate().map(run).collect()
    }

    fn shell(&self, command: &str, transcript: &Transcript) -> Command {
        let mut shell = Command::new("sh");
        shell.arg("-c").arg(format!("umask 022; {command}")).stdin(Stdio::null());
        for name in UNSET {
            shell.env_remove(name);
        }
        shell.env("PATH", &self.search_path).env("LC_ALL", "C.UTF-8").env("TZ", "UTC");
        shell.env("CARGO_MANIFEST_DIR", env!("CARGO_MANIFEST_DIR"));
        shell.env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"));
        if self.program == Program::Rant && !transcript.needs.iter().any(|need| need == "ant") {
            shell.env("ANT_ARGS", "--native-only");
        }
        shell
    }
}

/// Whether `jdk`, or a program of this name, is there.
pub(crate) fn is_installed(need: &str) -> bool {
    let program = if need == "jdk" { "javac" } else { need };
    search_path().iter().any(|folder| folder.join(program).exists())
}

/// Fails if the `ant` on the `PATH` is missing, or is rant under that name.
pub(crate) fn require_apache_ant() -> Result<()> {
    let run = Command::new("ant").args(["--native-only", "-version"]).output();
    // Only rant knows the first flag.
    if run.map_err(|cause| format!("cannot run `ant`: {cause}"))?.status.success() {
        return Err("the `ant` on the PATH is rant, not Apache Ant".into());
    }
    Ok(())
}

/// Whether the `ant` on the `PATH` is this release.
pub(crate) fn is_ant_release(release: &str) -> bool {
    static LINE: LazyLock<Vec<u8>> = LazyLock::new(|| {
        Command::new("ant").arg("-version").output().map(|it| it.stdout).unwrap_or_default()
    });
    String::from_utf8_lossy(&LINE).split_whitespace().any(|word| word == release)
}

/// The major version of the JDK that builds use.
pub(crate) fn java_version() -> Option<u32> {
    static VERSION: LazyLock<Option<u32>> =
        LazyLock::new(|| Some(rant_jvm::Jdk::find().ok()?.version()));
    *VERSION
}

fn search_path() -> Vec<PathBuf> {
    env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect()
}

/// Copies all but the transcript, which would otherwise turn up in every fileset.
fn copy_folder(from: &Path, to: &Path) -> Result<()> {
    for entry in WalkDir::new(from) {
        let entry = entry?;
        let name = entry.path().strip_prefix(from)?;
        if entry.file_type().is_dir() {
            fs::create_dir_all(to.join(name))?;
        } else if entry.path_is_symlink() {
            symlink(fs::read_link(entry.path())?, to.join(name))?;
        } else if name != Path::new("transcript") {
            fs::copy(entry.path(), to.join(name))?;
        }
    }
    Ok(())
}
