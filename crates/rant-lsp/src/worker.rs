//! Does work that a stranger's file could make panic or hang, so that the server outlives it.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

/// The engine's own time limit comes first. This one is for a single step that does not end.
const PATIENCE: Duration = Duration::from_secs(20);

/// A thread cannot be stopped, so no more are started while this many are stuck.
const MOST_STUCK: usize = 4;

pub(crate) const PANICKED: &str = "rant has a fault; the server's log tells more";

const STACK_SIZE: usize = 32 << 20;

#[derive(Default)]
pub(crate) struct Worker {
    stuck: Vec<JoinHandle<()>>,
}

impl Worker {
    /// The result of `work`, or why there is none.
    pub(crate) fn run<T: Send + 'static>(
        &mut self,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T, String> {
        self.stuck.retain(|thread| !thread.is_finished());
        if self.stuck.len() >= MOST_STUCK {
            return Err("earlier work has not ended; restart the language server".to_owned());
        }
        let (sender, result) = mpsc::channel();
        let thread =
            thread::Builder::new().stack_size(STACK_SIZE).spawn(move || _ = sender.send(work()));
        let thread = thread.map_err(|cause| cause.to_string())?;
        match result.recv_timeout(PATIENCE) {
            Ok(result) => {
                let _ = thread.join();
                Ok(result)
            }
            Err(RecvTimeoutError::Disconnected) => Err(PANICKED.to_owned()),
            Err(RecvTimeoutError::Timeout) => {
                self.stuck.push(thread);
                Err(format!("it took more than {} seconds", PATIENCE.as_secs()))
            }
        }
    }
}
