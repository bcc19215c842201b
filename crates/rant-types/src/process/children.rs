//! The programs that a build is waiting for.

use std::sync::{Arc, Weak};

use parking_lot::Mutex;

use crate::platform::processes;

/// The build's service that knows its running programs. Those left when the build ends, such as
/// the `<daemons>` of a `<parallel>`, end with it.
#[derive(Default)]
pub struct Children(Mutex<Vec<u32>>);

/// Keeps a program among the [`Children`]. Drop it before the program's id can be used again.
pub(super) struct Tracked(Weak<Children>, u32);

impl Children {
    pub(super) fn track(self: &Arc<Self>, id: u32) -> Tracked {
        self.0.lock().push(id);
        Tracked(Arc::downgrade(self), id)
    }

    /// Ends the running programs and their descendants.
    pub fn end(&self) {
        let running = self.0.lock().clone();
        processes::end_trees(&running);
    }
}

impl Drop for Children {
    fn drop(&mut self) {
        self.end();
    }
}

impl Drop for Tracked {
    fn drop(&mut self) {
        if let Some(children) = self.0.upgrade() {
            children.0.lock().retain(|&id| id != self.1);
        }
    }
}
