//! Messages on their way to a Java listener. The build does not wait for each to be heard.

use std::sync::{Arc, mpsc};
use std::time::Duration;
use std::{mem, ptr, thread};

use parking_lot::{Mutex, ReentrantMutex};
use rant_engine::{Context, Level};

/// How long messages gather before they are handed over.
const DELAY: Duration = Duration::from_millis(2);
/// With more messages than this from one place, the build slows down for its listener.
const LIMIT: usize = 20_000;

/// Messages that were logged one after another at the same place.
pub(super) struct Batch {
    pub(super) build: Context,
    pub(super) messages: Vec<(Level, String)>,
}

impl Batch {
    fn is_from(&self, build: &Context) -> bool {
        let own = &self.build;
        Arc::ptr_eq(own.project(), build.project())
            && own.target().map(ptr::from_ref) == build.target().map(ptr::from_ref)
            && own.task().map(Arc::as_ptr) == build.task().map(Arc::as_ptr)
            && own.task_name() == build.task_name()
    }
}

pub(super) struct Backlog {
    batches: Mutex<Vec<Batch>>,
    /// Held while batches are handed over, which keeps them in order.
    hand_over: ReentrantMutex<Box<dyn Fn(Batch) + Send>>,
    wake_timer: mpsc::Sender<()>,
}

impl Backlog {
    pub(super) fn new(hand_over: impl Fn(Batch) + Send + 'static) -> Arc<Self> {
        let (wake_timer, wakings) = mpsc::channel();
        let hand_over = ReentrantMutex::new(Box::new(hand_over) as _);
        let backlog = Arc::new(Self { batches: Mutex::default(), hand_over, wake_timer });
        let weak = Arc::downgrade(&backlog);
        thread::spawn(move || {
            while wakings.recv().is_ok() {
                thread::sleep(DELAY);
                wakings.try_iter().for_each(drop);
                weak.upgrade().inspect(|backlog| backlog.flush());
            }
        });
        backlog
    }

    /// Never waits for the listener, which may need a lock that the logging task holds.
    pub(super) fn add(&self, level: Level, text: &str, build: &Context) {
        let (mut batches, message) = (self.batches.lock(), (level, text.to_owned()));
        let Some(batch) = batches.last_mut().filter(|batch| batch.is_from(build)) else {
            batches.push(Batch { build: build.clone(), messages: vec![message] });
            // The timer lasts as long as the backlog.
            let _ = self.wake_timer.send(());
            return;
        };
        batch.messages.push(message);
        if batch.messages.len() > LIMIT {
            drop(batches);
            thread::sleep(DELAY);
        }
    }

    /// Returns when every message so far has been heard.
    pub(super) fn flush(&self) {
        let hand_over = self.hand_over.lock();
        let batches = mem::take(&mut *self.batches.lock());
        batches.into_iter().for_each(&**hand_over);
    }
}
