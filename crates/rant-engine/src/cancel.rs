//! Calling off tasks that run on other threads.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use crate::{Context, Error, ErrorKind, Result};

/// Calls off the work of one [`Context::cancellable`] place: no further task starts there, and
/// those that wait give up.
#[derive(Default)]
pub struct Cancellation {
    requested: AtomicBool,
    outer: Option<Arc<Cancellation>>,
}

impl Cancellation {
    /// How often a task that waits should look at [`Context::unless_cancelled`].
    pub const POLL_INTERVAL: Duration = Duration::from_millis(20);

    /// Calls the work off.
    pub fn request(&self) {
        self.requested.store(true, Ordering::Release);
    }
}

impl Context {
    /// The same place, and the means to call off what runs there.
    pub fn cancellable(&self) -> (Self, Arc<Cancellation>) {
        let outer = self.cancellation.clone();
        let cancellation = Arc::new(Cancellation { outer, ..Cancellation::default() });
        (Self { cancellation: Some(Arc::clone(&cancellation)), ..self.clone() }, cancellation)
    }

    /// Whether the work here could be called off.
    pub fn is_cancellable(&self) -> bool {
        self.cancellation.is_some()
    }

    /// Fails if the work here was called off.
    pub fn unless_cancelled(&self) -> Result<()> {
        let mut all = std::iter::successors(self.cancellation.as_ref(), |it| it.outer.as_ref());
        if all.any(|it| it.requested.load(Ordering::Acquire)) {
            return Err(Error::new("The task was interrupted"));
        }
        if self.is_out_of_time() {
            return Err(
                Error::new("This takes too long to follow").with_kind(ErrorKind::Unavailable)
            );
        }
        Ok(())
    }

    /// Waits this long, unless the work is called off.
    pub fn sleep(&self, duration: Duration) -> Result<()> {
        let step = if self.is_cancellable() { Cancellation::POLL_INTERVAL } else { duration };
        let started = Instant::now();
        while let Some(left) = duration.checked_sub(started.elapsed()) {
            self.unless_cancelled()?;
            thread::sleep(left.min(step));
        }
        Ok(())
    }
}
