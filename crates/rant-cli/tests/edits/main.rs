//! Random chains of edits: after each, `--incremental` must leave what a clean build leaves.
//!
//! `RANT_SEARCH=long` tries many more, and `RANT_WITH=ant` lets Ant make the clean builds.

#![expect(clippy::unwrap_used, reason = "a test fails by panicking")]

mod project;

use std::collections::BTreeMap;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::{env, fs};

use fastrand::Rng;
use tempfile::TempDir;
use walkdir::WalkDir;

use crate::project::Files;

/// Two copies of a project, and the cache folder of both.
struct Checkouts {
    root: TempDir,
    files: Files,
}

impl Checkouts {
    fn new() -> Self {
        Self { root: tempfile::tempdir().unwrap(), files: Files::new() }
    }

    fn folder(&self, name: &str) -> PathBuf {
        self.root.path().join(name)
    }

    /// An edited file keeps its time if `keeps_time`, as after some tools.
    fn write(&mut self, files: &Files, keeps_time: bool) {
        for checkout in ["edited", "clean"].map(|it| self.folder(it)) {
            for gone in self.files.keys().filter(|it| !files.contains_key(*it)) {
                fs::remove_file(checkout.join(gone)).unwrap();
                let folders = Path::new(gone).ancestors().filter(|it| it.components().count() > 1);
                folders.for_each(|it| drop(fs::remove_dir(checkout.join(it))));
            }
            for (name, text) in files.iter().filter(|&(name, it)| self.files.get(name) != Some(it))
            {
                let file = checkout.join(name);
                let time = file.metadata().and_then(|it| it.modified()).ok().filter(|_| keeps_time);
                fs::create_dir_all(file.parent().unwrap()).unwrap();
                fs::write(&file, text).unwrap();
                time.inspect(|&it| {
                    fs::File::options().write(true).open(&file).unwrap().set_modified(it).unwrap()
                });
            }
        }
        self.files = files.clone();
    }

    /// Both copies are built from one folder, so that they share a warm compiler.
    fn run(&self, program: &str, arguments: &[&str]) -> Output {
        let mut command = Command::new(program);
        command.current_dir(self.root.path()).env("RANT_CACHE_DIR", self.folder("cache"));
        command.args(arguments).stdin(Stdio::null()).output().unwrap()
    }

    fn build_incrementally(&self, flags: &[&str]) -> Output {
        self.run(RANT, &[&["--daemon", "--incremental", "-f", "edited/build.xml"], flags].concat())
    }

    fn build_cleanly(&self) -> Output {
        let _ = fs::remove_dir_all(self.folder("clean/out"));
        match env::var("RANT_WITH").as_deref() {
            Ok("ant") => self.run("ant", &["-f", "clean/build.xml"]),
            _ => self.run(RANT, &["--daemon", "-f", "clean/build.xml"]),
        }
    }

    /// The files and folders that a build has made, with archives by their entries.
    fn outputs(&self, checkout: &str) -> BTreeMap<String, Vec<u8>> {
        let (root, mut all) = (self.folder(checkout).join("out"), BTreeMap::new());
        for entry in WalkDir::new(&root).into_iter().map(Result::unwrap) {
            let name = entry.path().strip_prefix(&root).unwrap().display().to_string();
            if !name.ends_with(".jar") {
                all.insert(name, fs::read(entry.path()).unwrap_or_default());
                continue;
            }
            let mut jar = zip::ZipArchive::new(fs::File::open(entry.path()).unwrap()).unwrap();
            for at in 0..jar.len() {
                let (mut member, mut content) = (jar.by_index(at).unwrap(), Vec::new());
                member.read_to_end(&mut content).unwrap();
                let own_name = String::from_utf8_lossy(member.name_raw()).into_owned();
                content.retain(|_| !own_name.ends_with(".MF"));
                all.insert(format!("{name}!{own_name}"), content);
            }
        }
        all
    }
}

impl Drop for Checkouts {
    fn drop(&mut self) {
        self.run(RANT, &["--stop-daemon"]);
    }
}

const RANT: &str = env!("CARGO_BIN_EXE_rant");

fn follow_chain(seed: u64, length: usize, checkouts: &mut Checkouts) -> [usize; 2] {
    let (mut random, mut outcomes) = (Rng::with_seed(seed), [0, 0]);
    let (mut files, mut compiling, mut story) = (project::first(), project::first(), String::new());
    for step in 0..length {
        checkouts.write(&files, random.bool());
        let flags: &[_] = if random.u8(..5) == 0 { &["-v", "--cache"] } else { &["-v"] };
        let (edited, clean) = (checkouts.build_incrementally(flags), checkouts.build_cleanly());
        let report = || {
            let log = |run: &Output| {
                String::from_utf8_lossy(&[&run.stdout[..], &run.stderr].concat()).into_owned()
            };
            format!(
                "seed {seed}, step {step}:{story}\n\nincremental:\n{}\nclean:\n{}",
                log(&edited),
                log(&clean)
            )
        };
        assert_eq!(edited.status.code(), clean.status.code(), "{}", report());
        assert!(step > 0 || clean.status.success(), "{}", report());
        outcomes[usize::from(clean.status.success())] += 1;
        if clean.status.success() {
            let (left, right) = (checkouts.outputs("edited"), checkouts.outputs("clean"));
            let different =
                left.keys().chain(right.keys()).find(|it| left.get(*it) != right.get(*it));
            assert_eq!(different, None, "{}", report());
            compiling = files.clone();
        } else if random.u8(..4) > 0 {
            files = compiling.clone();
            story += "\n(back to the last that compiled)";
        }
        story += &format!("\n-- step {}\n{}", step + 1, project::edit(&mut files, &mut random));
    }
    outcomes
}

#[test]
fn any_chain_of_edits_leaves_what_a_clean_build_leaves() {
    let version = Command::new("javac").args(["--release", "17", "-version"]).output();
    if !version.is_ok_and(|it| it.status.success()) {
        assert!(env::var_os("CI").is_none(), "this test needs JDK 17 or later");
        return eprintln!("skipped: it needs JDK 17 or later");
    }
    let seeds = if env::var("RANT_SEARCH").is_ok_and(|it| it == "long") { 1..41 } else { 0..1 };
    let mut checkouts = Checkouts::new();
    for seed in seeds {
        let [failed, succeeded] = follow_chain(seed, 40, &mut checkouts);
        println!("seed {seed}: {succeeded} builds succeeded, and {failed} failed");
        assert!(succeeded > 0 && failed > 0, "the edits test too little");
    }
}
