//! A folder in which `rant --watch` runs, and its log.

use std::io::{self, BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;
use std::{fs, thread};

use tempfile::TempDir;

/// A test that waits this long for a line has failed. No test passes by waiting.
const PATIENCE: Duration = Duration::from_secs(120);

pub(crate) struct Project {
    folder: TempDir,
    pub(crate) rant: Child,
    lines: Receiver<String>,
}

impl Project {
    /// Starts to watch a project that has these files.
    pub(crate) fn watch(files: &[(&str, &str)], arguments: &[&str]) -> Self {
        let folder = TempDir::new().unwrap();
        files.iter().for_each(|(name, text)| write(folder.path().join(name), text));
        let (log, printer) = io::pipe().unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_rant"));
        command.arg("--watch").args(arguments).current_dir(folder.path()).env_remove("ANT_ARGS");
        command.stdin(Stdio::piped()).stdout(printer.try_clone().unwrap()).stderr(printer);
        let (sender, lines) = mpsc::channel();
        thread::spawn(move || {
            BufReader::new(log).lines().map_while(Result::ok).try_for_each(|it| sender.send(it))
        });
        Self { rant: command.spawn().unwrap(), folder, lines }
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Writes a file in place.
    pub(crate) fn write(&self, name: &str, text: &str) {
        write(self.path(name), text);
    }

    /// Writes a file in one step, so that no delay of the test can split the save in two.
    pub(crate) fn save(&self, name: &str, text: &str) {
        let draft = format!("{name}~");
        self.write(&draft, text);
        fs::rename(self.path(&draft), self.path(name)).unwrap();
    }

    pub(crate) fn answer(&mut self) {
        self.rant.stdin.as_ref().unwrap().write_all(b"yes\n").unwrap();
    }

    /// The log up to the next line that has `text`.
    #[track_caller]
    pub(crate) fn log_until(&self, text: &str) -> String {
        let mut log = String::new();
        loop {
            let Ok(line) = self.lines.recv_timeout(PATIENCE) else {
                panic!("no {text:?} in:\n{log}")
            };
            log += &format!("{}\n", line.replace('\\', "/"));
            if line.contains(text) {
                return log;
            }
        }
    }

    /// The log until rant waits again. It must hold a build for each of `causes`, and no other.
    #[track_caller]
    pub(crate) fn rebuilds_for(&self, causes: &[&str]) -> String {
        let log = self.log_until("rant: watching");
        let found: Vec<_> = log
            .lines()
            .filter_map(|it| it.strip_prefix("rant: ")?.strip_suffix(" changed"))
            .collect();
        assert_eq!(found, causes, "in:\n{log}");
        log
    }

    /// Saves a file, and gives the log of the one build that follows.
    #[track_caller]
    pub(crate) fn edit(&self, name: &str, text: &str) -> String {
        self.save(name, text);
        self.rebuilds_for(&[name])
    }
}

impl Drop for Project {
    fn drop(&mut self) {
        let _ = self.rant.kill().and_then(|()| self.rant.wait());
    }
}

fn write(path: PathBuf, text: &str) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, text).unwrap();
}
