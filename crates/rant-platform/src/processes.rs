//! Starting, awaiting and ending processes.

#[cfg(unix)]
pub use system::*;

#[cfg(windows)]
pub use crate::windows::processes::*;

#[cfg(unix)]
mod system {
    use std::collections::HashSet;
    use std::ffi::{OsStr, OsString};
    use std::os::unix::process::{CommandExt, ExitStatusExt};
    use std::path::{Path, PathBuf};
    use std::process::{Child, Command, ExitStatus};
    use std::time::{Duration, Instant};
    use std::{env, fs, io, thread};

    use rustix::fs::{Access, access};
    use rustix::io::Errno;
    use rustix::process::{Pid, Signal, WaitId, WaitIdOptions, kill_process, waitid};

    /// How long a process may take to end by itself.
    const GRACE: Duration = Duration::from_secs(3);

    /// The file that Java starts for `name` in `dir`. A bare name is looked for on `path`, or else
    /// on the caller's own `PATH`.
    pub fn locate(name: &Path, dir: &Path, path: Option<OsString>) -> io::Result<PathBuf> {
        if name.components().count() > 1 {
            return Ok(dir.join(name));
        }
        let path = path.or_else(|| env::var_os("PATH")).unwrap_or_else(|| "/bin:/usr/bin".into());
        first_program(env::split_paths(&path).map(|entry| dir.join(entry).join(name)))
    }

    /// Adds an argument so that the program gets what it would get from Java.
    pub fn add_argument(command: &mut Command, argument: &OsStr) {
        command.arg(argument);
    }

    /// The first of `candidates` that can be run.
    pub fn first_program(candidates: impl Iterator<Item = PathBuf>) -> io::Result<PathBuf> {
        let mut problem = Errno::NOENT;
        for file in candidates.filter(|file| file.exists()) {
            if file.is_file() && access(&file, Access::EXEC_OK).is_ok() {
                return Ok(file);
            }
            problem = Errno::ACCESS;
        }
        Err(problem.into())
    }

    /// Starts `file` under `name`. As in Java, a script without `#!` is one for `sh`.
    pub fn start(
        file: &Path,
        name: &Path,
        prepare: impl Fn(&mut Command) -> io::Result<()>,
    ) -> io::Result<Child> {
        let attempt = |command: &mut Command| prepare(command).and_then(|()| command.spawn());
        match attempt(Command::new(file).arg0(name)) {
            Err(cause) if Errno::from_io_error(&cause) == Some(Errno::NOEXEC) => {
                attempt(Command::new("/bin/sh").arg(file))
            }
            started => started,
        }
    }

    /// Runs a program in place of this one, so that it gets the signals, and gives its status.
    pub fn hand_over(command: &mut Command) -> io::Result<i32> {
        Err(command.exec())
    }

    /// Puts a program out of reach of the signals that are meant for the build.
    pub fn detach(command: &mut Command) {
        command.process_group(0);
    }

    /// Waits for the end of `child`, but keeps its id from being used again.
    pub fn await_end(child: &mut Child) {
        let options = WaitIdOptions::EXITED | WaitIdOptions::NOWAIT;
        while matches!(waitid(WaitId::Pid(Pid::from_child(child)), options), Err(Errno::INTR)) {}
    }

    /// The status as Java and shells give it.
    pub fn exit_code(status: ExitStatus) -> i32 {
        status.code().unwrap_or_else(|| 128 + status.signal().unwrap_or_default())
    }

    /// Asks these processes and their descendants to end, and kills those that do not.
    pub fn end_trees(roots: &[u32]) {
        if roots.is_empty() {
            return;
        }
        let mut left = with_descendants(roots.to_vec());
        signal(&left, Signal::TERM);
        let deadline = Instant::now() + GRACE;
        while !left.is_empty() && Instant::now() < deadline {
            thread::sleep(Duration::from_millis(10));
            let running = running();
            left.retain(|&id| running.iter().any(|process| process.id == id));
        }
        signal(&with_descendants(left), Signal::KILL);
    }

    fn signal(ids: &[u32], signal: Signal) {
        for pid in ids.iter().filter_map(|&id| Pid::from_raw(id.try_into().ok()?)) {
            // One that has ended meanwhile is just as good.
            let _ = kill_process(pid, signal);
        }
    }

    fn with_descendants(mut ids: Vec<u32>) -> Vec<u32> {
        let running = running();
        let mut next = 0;
        while let Some(&parent) = ids.get(next) {
            ids.extend(running.iter().filter(|it| it.parent == parent).map(|it| it.id));
            next += 1;
        }
        // A second signal could cut short what a program does about the first.
        let mut seen = HashSet::new();
        ids.retain(|&id| seen.insert(id));
        ids
    }

    struct Process {
        id: u32,
        parent: u32,
    }

    /// Every process that has not ended.
    fn running() -> Vec<Process> {
        let parse = |row: &String| {
            let mut fields = row.split_whitespace();
            let (id, state, parent) = (fields.next()?, fields.next()?, fields.next()?);
            let process = Process { id: id.parse().ok()?, parent: parent.parse().ok()? };
            (!state.starts_with('Z')).then_some(process)
        };
        process_table().unwrap_or_default().iter().filter_map(parse).collect()
    }

    /// A row for each process, which starts with its id, state, parent and group.
    fn process_table() -> io::Result<Vec<String>> {
        if !cfg!(target_os = "linux") {
            let table = Command::new("ps").args(["-Ao", "pid=,state=,ppid=,pgid="]).output()?;
            return Ok(String::from_utf8_lossy(&table.stdout).lines().map(Into::into).collect());
        }
        let row = |entry: fs::DirEntry| {
            let id: u32 = entry.file_name().to_str()?.parse().ok()?;
            let stat = fs::read(entry.path().join("stat")).ok()?;
            Some(format!("{id} {}", String::from_utf8_lossy(&stat).rsplit_once(')')?.1))
        };
        Ok(fs::read_dir("/proc")?.flatten().filter_map(row).collect())
    }
}
