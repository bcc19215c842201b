//! How much longer a build will wait for a slow server.

use std::ops::Range;
use std::time::{Duration, Instant};

use parking_lot::Mutex;

/// A server that works answers within this time…
pub(super) const USUAL_DELAY: Duration = Duration::from_millis(250);

/// …and moves at least so many bytes a second.
pub(super) const LEAST_SPEED: u32 = 256 << 10;

/// The time that one build may still lose. A time-out for each request would not do: a server
/// could stay just within it a thousand times.
pub(super) struct Patience(Mutex<State>);

struct State {
    left: Duration,
    /// Requests that are late at the same time lose that time only once.
    counted_until: Instant,
}

impl Patience {
    pub(super) fn new(time: Duration) -> Self {
        Self(Mutex::new(State { left: time, counted_until: Instant::now() }))
    }

    pub(super) fn left(&self) -> Duration {
        self.0.lock().left
    }

    pub(super) fn lose(&self, time: Duration) {
        let mut state = self.0.lock();
        state.left = state.left.saturating_sub(time);
    }

    /// Loses as much as a request took longer than it would with a server that works.
    pub(super) fn count_request(&self, during: Range<Instant>, bytes: usize) {
        let due = during.start + USUAL_DELAY + Duration::from_secs(bytes as u64) / LEAST_SPEED;
        let mut state = self.0.lock();
        let late_since = due.max(state.counted_until);
        if during.end > late_since {
            state.left = state.left.saturating_sub(during.end - late_since);
            state.counted_until = during.end;
        }
    }
}

#[test]
fn only_lateness_counts_and_only_once() {
    let (patience, start) = (Patience::new(Duration::from_secs(5)), Instant::now());
    let at = |millis| start + Duration::from_millis(millis);
    patience.count_request(at(0)..at(200), 0);
    patience.count_request(at(0)..at(4000), 1 << 20);
    assert_eq!(patience.left(), Duration::from_secs(5));
    patience.count_request(at(0)..at(1250), 0);
    patience.count_request(at(0)..at(2250), 0);
    assert_eq!(patience.left(), Duration::from_secs(3));
}
