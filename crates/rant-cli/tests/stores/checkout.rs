//! A project with two cacheable tasks, on a machine of its own.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

const BUILDFILE: &str = r#"<project default="all" xmlns:rant="urn:rant">
  <target name="all">
    <delete dir="out"/>
    <mkdir dir="out"/>
    <exec executable="cp" rant:inputs="a.txt" rant:outputs="out"><arg line="a.txt out"/></exec>
    <exec executable="cp" rant:inputs="b.txt" rant:outputs="out/b.txt"><arg line="b.txt out"/></exec>
  </target>
</project>"#;

pub(crate) struct Checkout {
    folder: TempDir,
    variables: Vec<(&'static str, String)>,
}

/// What a build printed.
pub(crate) struct Run {
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Checkout {
    pub(crate) fn new() -> Self {
        let checkout = Self { folder: tempfile::tempdir().unwrap(), variables: Vec::new() };
        for (name, text) in [("build.xml", BUILDFILE), ("a.txt", "first"), ("b.txt", "second")] {
            fs::write(checkout.path(name), text).unwrap();
        }
        checkout
    }

    pub(crate) fn using(url: &str) -> Self {
        Self::new().with("RANT_CACHE_URL", url)
    }

    pub(crate) fn with(mut self, variable: &'static str, value: &str) -> Self {
        self.variables.push((variable, value.to_owned()));
        self
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// The files of the local store.
    pub(crate) fn stored(&self) -> Vec<PathBuf> {
        let listing = fs::read_dir(self.path("cache/rant-results")).unwrap();
        listing.map(|it| it.unwrap().path()).collect()
    }

    /// Runs a line of the shell in which `rant` is the one under test. It must succeed.
    pub(crate) fn shell(&self, line: &str) -> Run {
        let mut shell = Command::new("sh");
        shell.arg("-c").arg(format!(r#"rant() {{ "$0" --native-only "$@"; }}; {line}"#));
        shell.arg(env!("CARGO_BIN_EXE_rant")).current_dir(self.folder.path());
        // No server or proxy of the person who runs the tests is reached.
        shell.env_clear().env("PATH", std::env::var_os("PATH").unwrap());
        shell.env("RANT_CACHE_DIR", self.path("cache")).envs(self.variables.iter().cloned());
        let output = shell.output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        assert!(output.status.success(), "{line}\n{stdout}{stderr}");
        Run { stdout, stderr }
    }

    /// Builds with the cache. The build must succeed and leave the right files.
    pub(crate) fn build(&self, options: &str) -> Run {
        self.shell(&format!("rant --cache {options} && cmp a.txt out/a.txt && cmp b.txt out/b.txt"))
    }
}

impl Run {
    /// Asserts that standard error has the count of hits alone.
    #[track_caller]
    pub(crate) fn restored(&self, hits: usize) {
        assert_eq!(self.stderr, summary(hits));
    }

    /// Asserts that standard error has one remark with `words`, and then the count of hits.
    #[track_caller]
    pub(crate) fn remarked(&self, words: &str, hits: usize) {
        let (remark, rest) = self.stderr.split_once('\n').unwrap();
        assert!(remark.starts_with("rant: ") && remark.contains(words), "{}", self.stderr);
        assert_eq!(rest, summary(hits));
    }
}

fn summary(hits: usize) -> String {
    format!("rant: restored {hits} of 2 cacheable tasks\n")
}
