//! Notices tasks that write to the same place at the same time.
//!
//! A job's files are found by comparing its outputs before and after. That would take another
//! task's files too, so such a job stores nothing.

use std::path::PathBuf;
use std::thread::{self, ThreadId};

use parking_lot::Mutex;

/// The running tasks that write files.
#[derive(Default)]
pub(crate) struct Writers(Mutex<Vec<Writer>>);

struct Writer {
    thread: ThreadId,
    paths: Vec<PathBuf>,
    /// Whether a task on another thread has written to one of the paths meanwhile.
    is_disturbed: bool,
}

impl Writers {
    /// Does `work` as a task that changes `paths`.
    pub(crate) fn writing<T>(&self, paths: Vec<PathBuf>, work: impl FnOnce() -> T) -> T {
        let mut own = Writer { thread: thread::current().id(), paths, is_disturbed: false };
        let (thread, mut all) = (own.thread, self.0.lock());
        for other in all.iter_mut().filter(|it| it.thread != thread) {
            let overlaps =
                |a: &PathBuf| other.paths.iter().any(|b| a.starts_with(b) || b.starts_with(a));
            if own.paths.iter().any(overlaps) {
                (own.is_disturbed, other.is_disturbed) = (true, true);
            }
        }
        all.push(own);
        drop(all);
        let outcome = work();
        let mut all = self.0.lock();
        all.iter().rposition(|it| it.thread == thread).map(|at| all.remove(at));
        outcome
    }

    /// Whether the innermost task of this thread has had company.
    pub(crate) fn is_disturbed(&self) -> bool {
        let thread = thread::current().id();
        self.0.lock().iter().rfind(|it| it.thread == thread).is_some_and(|it| it.is_disturbed)
    }
}
