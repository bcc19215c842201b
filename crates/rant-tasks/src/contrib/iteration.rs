//! What `<for>` and `<foreach>` share.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use parking_lot::Mutex;
use rant_engine::{Element, Result};

#[derive(Element)]
pub(super) struct Items {
    /// Values to go through, before any nested ones.
    pub(super) list: Option<String>,
    /// The characters that separate the values in `list`.
    #[element(default = ",")]
    delimiter: String,
    /// Whether to remove white space from both ends of those values.
    trim: bool,
    /// The name under which each value is passed.
    #[element(missing = "You must supply a property name to set on each iteration in param")]
    pub(super) param: String,
    /// Whether the iterations run at the same time.
    parallel: bool,
}

impl Items {
    pub(super) fn listed(&self) -> Vec<String> {
        let tokens = self.list.iter().flat_map(|list| list.split(|c| self.delimiter.contains(c)));
        let tokens = tokens.filter(|token| !token.is_empty());
        tokens.map(|token| if self.trim { token.trim_ascii() } else { token }.to_owned()).collect()
    }

    /// Calls `step` for each value. In parallel, all are tried and the first failure is returned.
    pub(super) fn each(
        &self,
        values: &[String],
        threads: usize,
        step: impl Fn(&str) -> Result<()> + Sync,
    ) -> Result<()> {
        if !self.parallel {
            return values.iter().try_for_each(|value| step(value));
        }
        let (next, failure) = (AtomicUsize::new(0), Mutex::new(None));
        thread::scope(|scope| {
            for _ in 0..threads.max(1).min(values.len()) {
                scope.spawn(|| {
                    while let Some(value) = values.get(next.fetch_add(1, Ordering::Relaxed)) {
                        if let Err(error) = step(value) {
                            failure.lock().get_or_insert(error);
                        }
                    }
                });
            }
        });
        failure.into_inner().map_or(Ok(()), Err)
    }
}
