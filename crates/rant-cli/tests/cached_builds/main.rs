//! Makes random edits to a project, and compares each build from the cache with a plain one.
//! See "Searching for wrong hits" in `tests/README.md`.

#![expect(clippy::unwrap_used, reason = "a test fails by panicking")]

mod project;

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::time::{Duration, SystemTime};
use std::{env, io};

use tempfile::TempDir;
use walkdir::WalkDir;

use crate::project::{Choices, Libraries};

#[test]
fn no_cached_build_differs_from_a_plain_one() {
    if !rant_jvm::Jdk::find().is_ok_and(|jdk| jdk.has_tool("javac")) {
        assert!(env::var_os("CI").is_none(), "needs a JDK");
        return eprintln!("skipped: needs a JDK");
    }
    let is_long = env::var("RANT_SEARCH").is_ok_and(|it| it == "long");
    let (seeds, steps) = if is_long { (10, 60) } else { (1, 25) };
    let runner = Runner::new();
    let libraries = Libraries::compile(&runner.root.join("libraries"), |folder| {
        assert!(runner.build(folder, &[]).status.success());
    });
    let hits: usize = (0..seeds).map(|seed| search(seed, steps, &libraries, &runner)).sum();
    eprintln!("{hits} tasks were restored in {} builds", seeds as usize * steps);
    assert!(hits >= steps / 3, "too few hits to prove anything");
}

/// Returns how many tasks were restored.
fn search(seed: u64, steps: usize, libraries: &Libraries, runner: &Runner) -> usize {
    let mut random = fastrand::Rng::with_seed(seed);
    let plain = runner.root.join(format!("plain-{seed}"));
    let (mut choices, mut hits) = (Choices::default(), 0);
    for step in 0..steps {
        // What is up to date must not depend on how fast the test runs, so it sets all times.
        let now = SystemTime::UNIX_EPOCH + Duration::from_secs(1_600_000_000 + 100 * step as u64);
        choices.edit(&mut random);
        write_changes(&plain, choices.files(libraries), now);
        if random.u8(..3) > 0 {
            let _ = fs::remove_dir_all(plain.join("out"));
        }
        let cached = runner.root.join(format!("cached-{seed}-{step}"));
        copy(&plain, &cached);

        let (expected, run) = (runner.build(&plain, &[]), runner.build(&cached, &["--cache"]));
        let place = format!("seed {seed}, step {step}, {choices:?}");
        assert_eq!(log(&run, &cached), log(&expected, &plain), "{place}");
        assert_eq!(run.status, expected.status, "{place}");
        let (own, others) = (outputs(&cached), outputs(&plain));
        let differing = own.keys().chain(others.keys()).find(|it| own.get(*it) != others.get(*it));
        assert_eq!(differing, None, "{place}");

        let remarks = String::from_utf8_lossy(&run.stderr);
        assert!(!remarks.contains(" is not "), "{place}: {remarks}");
        let count = remarks.split_once("rant: restored ").and_then(|(_, it)| it.split_once(' '));
        hits += count.map_or(0, |(count, _)| count.parse().unwrap());
        fs::remove_dir_all(cached).unwrap();
        for file in files(&plain).filter(|it| modified(it) > now) {
            set_modified(&file, now + Duration::from_secs(50));
        }
    }
    hits
}

/// Runs all builds from one directory, so that they share a warm compiler.
struct Runner {
    root: PathBuf,
    _scratch: TempDir,
}

impl Runner {
    fn new() -> Self {
        let scratch = tempfile::tempdir().unwrap();
        Self { root: scratch.path().canonicalize().unwrap(), _scratch: scratch }
    }

    fn rant(&self) -> Command {
        let mut rant = Command::new(env!("CARGO_BIN_EXE_rant"));
        rant.current_dir(&self.root).env("RANT_CACHE_DIR", self.root.join("cache"));
        rant.env_remove("ANT_ARGS").env_remove("ANT_OPTS").env_remove("RANT_CACHE_URL");
        rant
    }

    fn build(&self, folder: &Path, flags: &[&str]) -> Output {
        let mut rant = self.rant();
        rant.args(["--native-only", "--daemon", "-f"]).arg(folder.join("build.xml"));
        rant.args(flags).output().unwrap()
    }
}

impl Drop for Runner {
    fn drop(&mut self) {
        let _ = self.rant().arg("--stop-daemon").output();
    }
}

/// Writes the files that differ, and removes those that have no content.
fn write_changes(folder: &Path, files: Vec<(&str, Option<Vec<u8>>)>, now: SystemTime) {
    for (name, content) in files {
        let file = folder.join(name);
        match content {
            _ if fs::read(&file).ok() == content => {}
            Some(content) => {
                fs::create_dir_all(file.parent().unwrap()).unwrap();
                fs::write(&file, content).unwrap();
                set_modified(&file, now);
            }
            None => fs::remove_file(file).unwrap(),
        }
    }
}

fn copy(from: &Path, to: &Path) {
    for entry in WalkDir::new(from) {
        let original = entry.unwrap().into_path();
        let copy = to.join(original.strip_prefix(from).unwrap());
        if original.is_dir() {
            fs::create_dir(&copy).unwrap();
        } else {
            fs::copy(&original, &copy).unwrap();
            set_modified(&copy, modified(&original));
        }
    }
}

/// Both streams, without the place of the checkout, the time, and rant's own remarks.
fn log(run: &Output, folder: &Path) -> [Vec<String>; 2] {
    [&run.stdout, &run.stderr].map(|stream| {
        let name = folder.file_name().unwrap().to_str().unwrap();
        let text = String::from_utf8_lossy(stream).replace(name, "checkout");
        let counts = |line: &&str| !line.starts_with("Total time") && !line.starts_with("rant: ");
        text.lines().filter(counts).map(str::to_owned).collect()
    })
}

/// The content of each output, and of each entry of a jar.
fn outputs(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let mut found = BTreeMap::new();
    for file in files(&folder.join("out")) {
        let (name, content) = (file.strip_prefix(folder).unwrap(), fs::read(&file).unwrap());
        let Ok(mut jar) = zip::ZipArchive::new(io::Cursor::new(&content)) else {
            found.insert(name.to_owned(), content);
            continue;
        };
        for number in 0..jar.len() {
            let (mut entry, mut content) = (jar.by_index(number).unwrap(), Vec::new());
            entry.read_to_end(&mut content).unwrap();
            found.insert(name.join(entry.enclosed_name().unwrap()), content);
        }
    }
    found
}

fn files(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    WalkDir::new(folder).into_iter().flatten().map(|it| it.into_path()).filter(|it| it.is_file())
}

fn modified(file: &Path) -> SystemTime {
    file.metadata().unwrap().modified().unwrap()
}

fn set_modified(file: &Path, time: SystemTime) {
    File::options().write(true).open(file).unwrap().set_modified(time).unwrap();
}
