//! The pipes of a program's output, which its descendants share and may outlast it with.

use std::collections::HashSet;
use std::fs;
use std::io::{self, PipeReader, Read};
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// A pipe that ends with what it held when the program had ended.
pub struct Output {
    pipe: io::Take<PipeReader>,
    /// Becomes true when the program ends; `None` once that was seen.
    ended: Option<Arc<AtomicBool>>,
}

impl Output {
    /// Reads `pipe` until `ended` is set, and then what is left in it.
    pub fn new(pipe: PipeReader, ended: Arc<AtomicBool>) -> Self {
        Self { pipe: pipe.take(u64::MAX), ended: Some(ended) }
    }
}

impl Read for Output {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(ended) = &self.ended {
            if ended.load(Ordering::Acquire) {
                self.pipe.set_limit(unread(self.pipe.get_ref())?);
                self.ended = None;
            } else if is_soon_readable(self.pipe.get_ref())? {
                break;
            }
        }
        self.pipe.read(buffer)
    }
}

/// Which pipe this is, where the system tells who else has it open.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Name(PathBuf);

impl Name {
    /// The name of `pipe`, which stays good after this end is closed.
    #[cfg_attr(not(target_os = "linux"), expect(unused_variables))]
    pub fn of(pipe: &PipeReader) -> Option<Self> {
        #[cfg(target_os = "linux")]
        return Some(Self(format!("pipe:[{}]", rustix::fs::fstat(pipe).ok()?.st_ino).into()));
        #[cfg(not(target_os = "linux"))]
        None
    }
}

/// The processes that print to one of `pipes`. That finds descendants whose parent has ended.
pub fn writers(pipes: &HashSet<Name>) -> Vec<u32> {
    let writer = |process: fs::DirEntry| {
        let id = process.file_name().to_str()?.parse().ok()?;
        let open = |stream| fs::read_link(process.path().join(stream)).map(Name);
        ["fd/1", "fd/2"].into_iter().flat_map(open).any(|it| pipes.contains(&it)).then_some(id)
    };
    fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(writer).collect()
}

#[cfg(unix)]
fn unread(pipe: &PipeReader) -> io::Result<u64> {
    Ok(rustix::io::ioctl_fionread(pipe)?)
}

#[cfg(unix)]
fn is_soon_readable(pipe: &PipeReader) -> io::Result<bool> {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};

    let patience = Timespec { tv_sec: 0, tv_nsec: 100_000_000 };
    match poll(&mut [PollFd::new(pipe, PollFlags::IN)], Some(&patience)) {
        Err(rustix::io::Errno::INTR) => Ok(false),
        ready => Ok(ready? > 0),
    }
}

#[cfg(windows)]
fn unread(pipe: &PipeReader) -> io::Result<u64> {
    Ok(crate::windows::facts::unread(pipe).unwrap_or(0))
}

#[cfg(windows)]
fn is_soon_readable(pipe: &PipeReader) -> io::Result<bool> {
    // Nothing waits for such a pipe with a time limit. Short pauses first suit a busy program.
    let mut pauses = [50, 200, 1_000, 5_000].map(std::time::Duration::from_micros).into_iter();
    while crate::windows::facts::unread(pipe) == Some(0) {
        let Some(pause) = pauses.next() else { return Ok(false) };
        std::thread::sleep(pause);
    }
    Ok(true)
}
