//! Shares out work among threads that may each be busy for long.

use std::{io, iter, thread};

use parking_lot::Mutex;
use rant_engine::{Error, Result};

/// What becomes of the items that are still waiting when one has failed.
#[derive(Clone, Copy, PartialEq)]
pub enum AfterFailure {
    /// They get their turn.
    GoOn,
    /// They are dropped.
    Stop,
}

/// Calls `work` with each item and the number of its thread, from 1, and gives the first failure.
pub fn share_out<T: Send>(
    items: impl Iterator<Item = T> + Send,
    most_threads: usize,
    after_failure: AfterFailure,
    work: impl Fn(T, usize) -> Result<()> + Sync,
) -> Result<()> {
    let (waiting, failure) = (Mutex::new(items), Mutex::new(None));
    let next = || {
        let is_over = after_failure == AfterFailure::Stop && failure.lock().is_some();
        if is_over { None } else { waiting.lock().next() }
    };
    let work_from = |first, number| {
        for item in iter::once(first).chain(iter::from_fn(next)) {
            if let Err(error) = work(item, number) {
                failure.lock().get_or_insert(error);
            }
        }
    };
    thread::scope(|scope| {
        (1..=most_threads.max(1)).zip(iter::from_fn(next)).try_for_each(|(number, first)| {
            let started =
                thread::Builder::new().spawn_scoped(scope, move || work_from(first, number));
            started.map(drop).map_err(cannot_start)
        })
    })?;
    failure.into_inner().map_or(Ok(()), Err)
}

/// The system has refused another thread.
pub fn cannot_start(cause: io::Error) -> Error {
    Error::new(format_args!("Cannot start a thread: {cause}"))
        .with_help("let the task run fewer at once".to_owned())
}
