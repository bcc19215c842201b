//! The JVMs of one build: when each starts, and how it ends.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;
use std::thread::JoinHandle;

use parking_lot::Mutex;
use rant_engine::{At, Closing, Context, Result, Stage};

use super::launch::Launch;
use super::process::Jvm;
use super::tuning::{Job, Workload};
use super::{Host, Owner, Rehearsal, spare};
use crate::{JavaOptions, ant_opts};

type Slot = Mutex<Option<Arc<Host>>>;

/// The build's service that owns its JVMs.
#[derive(Default)]
pub(super) struct Hosts {
    for_tasks: Slot,
    for_programs: Slot,
    quick_host: Slot,
    /// Takes over the tools when their job turns out long, as a running JVM cannot be tuned anew.
    pub(super) optimising_host: Slot,
    pub(super) workload: Mutex<Workload>,
    /// The threads that make class-data archives for later builds, by their archive.
    archivers: Mutex<HashMap<PathBuf, Option<JoinHandle<Option<()>>>>>,
    /// It starts when this build ends, so as not to slow this one.
    next_spare: Mutex<Option<spare::Plan>>,
}

impl Hosts {
    pub(super) fn host(&self, job: Job, build: &Context) -> Result<Arc<Host>> {
        let slot = match job {
            Job::Tasks => &self.for_tasks,
            Job::Programs => &self.for_programs,
            Job::Short => &self.quick_host,
            Job::Long | Job::Daemon => {
                // Stop the idle quick JVM first, to free its memory.
                self.quick_host.lock().take_if(|host| Arc::strong_count(host) == 1);
                &self.optimising_host
            }
        };
        living(slot, || start(job, &self.launch(job, &ant_opts(), build)?))
    }

    pub(super) fn rehearsed_host(
        &self,
        rehearsal: &Rehearsal,
        build: &Context,
    ) -> Result<Arc<Host>> {
        living(&self.for_tasks, || {
            let launch = Launch::rehearsed(Job::Tasks, &ant_opts(), Some(rehearsal), build)?;
            self.make_archive(&launch);
            if build.service::<JavaOptions>().daemon && launch.may_start_ahead() {
                match spare::Plan::new(launch.clone(), rehearsal.clone()) {
                    Ok(plan) => match self.next_spare.lock().insert(plan).take() {
                        Ok(spare) => return Ok(Owner::Daemon(spare)),
                        Err(_) => build.verbose("No JVM waits for this build; starting one"),
                    },
                    Err(cause) => build.remark(format_args!("going on without a daemon: {cause}")),
                }
            }
            start(Job::Tasks, &launch)
        })
    }

    pub(super) fn launch(&self, job: Job, chosen: &[String], build: &Context) -> Result<Launch> {
        Launch::new(job, chosen, build).inspect(|launch| self.make_archive(launch))
    }

    fn make_archive(&self, launch: &Launch) {
        if let Some(archive) = launch.archive() {
            self.archivers.lock().entry(archive.into()).or_insert_with(|| launch.make_archive());
        }
    }
}

/// The host in `slot`. It is replaced if there is none, or if it has died.
fn living(slot: &Slot, start: impl FnOnce() -> Result<Owner>) -> Result<Arc<Host>> {
    let mut slot = slot.lock();
    match slot.as_ref().filter(|host| !host.connection().is_lost()) {
        Some(host) => Ok(Arc::clone(host)),
        None => Ok(Arc::clone(slot.insert(Arc::new(Host(start()?))))),
    }
}

fn start(job: Job, launch: &Launch) -> Result<Owner> {
    let command = launch.command();
    let java = command.get_program().to_owned();
    let jvm =
        if job.is_for_tools() { Jvm::start(command) } else { Jvm::start_with_streams(command) };
    jvm.map(Owner::Build).at(java)
}

impl Closing for Hosts {
    const STAGE: Stage = Stage::Programs;
}

/// Others may still hold a host, but no JVM outlives the build that it has served.
impl Drop for Hosts {
    fn drop(&mut self) {
        for slot in [&mut self.quick_host, &mut self.optimising_host] {
            if let Some(Host(Owner::Build(jvm))) = slot.get_mut().as_deref() {
                jvm.kill();
            }
        }
        // The user's code may have left shutdown hooks.
        for slot in [&mut self.for_tasks, &mut self.for_programs] {
            match slot.get_mut().as_deref() {
                Some(Host(Owner::Build(jvm))) => {
                    jvm.finish();
                    jvm.kill();
                }
                Some(Host(Owner::Daemon(spare))) => spare.finish(),
                None => {}
            }
        }
        self.archivers.get_mut().drain().filter_map(|(_, it)| it).for_each(|it| drop(it.join()));
        // Without it, the next build only starts a JVM of its own.
        self.next_spare.get_mut().take().map(|plan| plan.start());
    }
}
