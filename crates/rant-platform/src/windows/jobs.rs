//! A job object for each program, which holds all its descendants.

use std::io;
use std::os::windows::io::{AsRawHandle, HandleOrNull, OwnedHandle, RawHandle};
use std::process::Child;
use std::ptr::{null, null_mut};
use std::sync::{Mutex, MutexGuard, PoisonError};

use windows_sys::Win32::System::JobObjects::{
    AssignProcessToJobObject, CreateJobObjectW, JOBOBJECT_BASIC_ACCOUNTING_INFORMATION,
    JobObjectBasicAccountingInformation, QueryInformationJobObject, TerminateJobObject,
};

use super::check;

#[link(name = "ntdll")]
unsafe extern "system" {
    /// Stable Rust has no handle of a child's first thread to give to `ResumeThread`.
    fn NtResumeProcess(process: RawHandle) -> i32;
}

/// The status of a program that is ended, as in Java.
const KILLED: u32 = 1;

struct Job {
    handle: OwnedHandle,
    /// The id of the program, until it has been awaited.
    root: Option<u32>,
}

fn jobs() -> MutexGuard<'static, Vec<Job>> {
    static JOBS: Mutex<Vec<Job>> = Mutex::new(Vec::new());
    JOBS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Puts a child that was started suspended into a new job, and lets it run.
pub(super) fn adopt(child: &mut Child) -> io::Result<()> {
    // SAFETY: both arguments are optional, and the result is a new handle or null.
    let job = unsafe { HandleOrNull::from_raw_handle(CreateJobObjectW(null(), null())) };
    let outcome = OwnedHandle::try_from(job).map_err(io::Error::other).and_then(|handle| {
        // SAFETY: both handles are open.
        check(unsafe { AssignProcessToJobObject(handle.as_raw_handle(), child.as_raw_handle()) })?;
        let mut jobs = jobs();
        jobs.retain(Job::has_processes);
        jobs.push(Job { handle, root: Some(child.id()) });
        // SAFETY: the handle is open.
        let status = unsafe { NtResumeProcess(child.as_raw_handle()) };
        if status < 0 { Err(io::Error::other("it could not be resumed")) } else { Ok(()) }
    });
    outcome.inspect_err(|_| _ = child.kill())
}

/// Notes that the program `id` has ended, so that what is left in its job has no parent.
pub(super) fn orphan(id: u32) {
    jobs().iter_mut().filter(|job| job.root == Some(id)).for_each(|job| job.root = None);
}

/// Ends the program `id` and its descendants.
pub(super) fn end(id: u32) {
    // An earlier program may have had the same id.
    jobs().iter().rfind(|job| job.root == Some(id)).inspect(|job| job.end());
}

/// Ends what the programs that were awaited have left running.
pub(super) fn end_orphans() {
    jobs().iter().filter(|job| job.root.is_none()).for_each(Job::end);
}

impl Job {
    fn end(&self) {
        // SAFETY: the handle is open.
        unsafe { TerminateJobObject(self.handle.as_raw_handle(), KILLED) };
    }

    fn has_processes(&self) -> bool {
        let mut counts = JOBOBJECT_BASIC_ACCOUNTING_INFORMATION::default();
        let (job, size) = (self.handle.as_raw_handle(), size_of_val(&counts) as u32);
        let (kind, place) = (JobObjectBasicAccountingInformation, (&raw mut counts).cast());
        // SAFETY: the handle is open, and `place` has room for this kind of information.
        let result = unsafe { QueryInformationJobObject(job, kind, place, size, null_mut()) };
        result == 0 || counts.ActiveProcesses > 0
    }
}
