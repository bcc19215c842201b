//! A compiler that stays warm from one build of this process to the next.

use std::sync::Arc;

use parking_lot::Mutex;
use rant_engine::{Context, Result};

use super::tuning::Job;
use super::{Host, Hosts};

/// Keeps the JVM of `javac` and `javadoc` for every build that has a clone of it as a service. The
/// default one keeps nothing.
#[derive(Clone, Default)]
pub struct WarmCompiler(Arc<Mutex<Option<Hosts>>>);

impl WarmCompiler {
    /// One that starts its JVM when a build first needs it.
    pub fn on_demand() -> Self {
        Self(Arc::new(Mutex::new(Some(Hosts::default()))))
    }

    /// Ends the JVM, also while it works, and keeps none from now on.
    pub fn stop(&self) {
        self.0.lock().take();
    }

    pub(super) fn is_on(&self) -> bool {
        self.0.lock().is_some()
    }

    pub(super) fn host(&self, job: Job, build: &Context) -> Option<Result<Arc<Host>>> {
        let hosts = self.0.lock();
        let hosts = hosts.as_ref()?;
        // The JVM of a long job is the warmest, so it also takes the short ones after it.
        let has_had_long_job = hosts.optimising_host.lock().is_some();
        Some(hosts.host(if has_had_long_job { Job::Long } else { job }, build))
    }
}
