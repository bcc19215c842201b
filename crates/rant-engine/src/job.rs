//! Jobs: the parts of a task's work that could be done once and then reused.

use std::fmt::Display;
use std::path::PathBuf;

use rant_fs::Fingerprint;

use crate::{Context, Event, Result};

/// Work whose files and log depend on nothing but the inputs that it lists, such as one run of a
/// compiler. A task hands it to [`Context::run_job`].
pub trait Job {
    /// Adds all that the result depends on to `inputs`, and says where the result goes. An error
    /// says why that cannot be known, and the job then simply runs. A plain build does not call this.
    fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<Vec<JobOutput>>;

    /// Does the work, and says whether it succeeded.
    fn run(&self, build: &Context) -> Result<bool>;
}

/// A file that a job writes, or a directory in which it writes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct JobOutput {
    /// The file or directory.
    pub path: PathBuf,
    /// How the names of the job's files there end. Other files are not its own.
    pub suffix: &'static str,
    /// Whether the job may look at the files that are there already, to keep, change or remove them.
    pub is_read: bool,
    /// Given a file's name and content, returns the content without the time at which it was
    /// written. Two runs are compared by this.
    pub without_time: fn(&str, &[u8]) -> Vec<u8>,
}

impl JobOutput {
    /// The files at or below `path` whose names end in `suffix`, which may be empty.
    pub fn new(path: PathBuf, suffix: &'static str) -> Self {
        Self { path, suffix, is_read: false, without_time: |_, content| content.to_vec() }
    }
}

impl Context {
    /// Runs a job, unless the supervisor has its result already. Says whether it succeeded.
    pub fn run_job(&self, job: &dyn Job) -> Result<bool> {
        match &self.project.engine.supervisor {
            Some(supervisor) => supervisor.supervise_job(job, self),
            None => job.run(self),
        }
    }

    /// Says that the running task's result must not be reused, though the task may not fail: a test
    /// has failed, for instance.
    pub fn forbid_reuse(&self, reason: impl Display) {
        if self.is_supervised() {
            self.emit(Event::ReuseForbidden(&reason.to_string()));
        }
    }
}
