//! Pairs each Rust thread with one Java thread, as Ant's classes keep state by thread.

use parking_lot::Mutex;

/// Java's own mailboxes have numbers below this. A frame for a higher one starts its thread.
const FIRST: u32 = 1 << 31;

/// Which lanes belong to a living thread.
static TAKEN: Mutex<Vec<bool>> = Mutex::new(Vec::new());

struct Lane(usize);

impl Lane {
    fn take() -> Self {
        let mut taken = TAKEN.lock();
        let free = taken.iter().position(|is_taken| !is_taken).unwrap_or(taken.len());
        if free == taken.len() {
            taken.push(true);
        }
        taken[free] = true;
        Self(free)
    }
}

impl Drop for Lane {
    fn drop(&mut self) {
        TAKEN.lock()[self.0] = false;
    }
}

/// The mailbox of this thread's partner. It passes to another thread when this one has ended.
pub(super) fn own() -> u32 {
    thread_local!(static LANE: Lane = Lane::take());
    LANE.with(|lane| FIRST + lane.0 as u32)
}
