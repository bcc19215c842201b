//! The programs that a build is waiting for.

use std::collections::HashSet;
use std::sync::{Arc, Weak};

use parking_lot::{Mutex, RwLock, RwLockReadGuard};
use rant_engine::{Closing, Result, Stage, bail};
use rant_platform::{pipes, processes};

/// The build's service that knows its running programs. Those left when the build ends, such as
/// the `<daemons>` of a `<parallel>`, end with it.
#[derive(Default)]
pub struct Children {
    state: Mutex<State>,
    starting: RwLock<()>,
}

#[derive(Default)]
struct State {
    running: Vec<u32>,
    /// What any program has printed to, running or not.
    pipes: HashSet<pipes::Name>,
    has_ended: bool,
}

/// A program among the [`Children`].
#[must_use]
pub(super) struct Tracked(Weak<Children>, u32);

impl Children {
    /// Hold this from before a program starts until it is tracked, so that an interrupt in between
    /// does not miss it.
    pub(super) fn starting(&self) -> RwLockReadGuard<'_, ()> {
        self.starting.read()
    }

    pub(super) fn track(self: &Arc<Self>, id: u32, pipes: &HashSet<pipes::Name>) -> Tracked {
        let mut state = self.state.lock();
        state.running.push(id);
        state.pipes.extend(pipes.iter().cloned());
        if state.has_ended {
            processes::end_trees(&[id]);
        }
        Tracked(Arc::downgrade(self), id)
    }

    /// Ends the running programs, any that start later, and all that programs have left running.
    pub fn interrupt(&self) {
        let _none_starting = self.starting.write();
        let mut state = self.state.lock();
        state.has_ended = true;
        processes::end_trees(&[&*state.running, &pipes::writers(&state.pipes)].concat());
    }
}

impl Closing for Children {
    const STAGE: Stage = Stage::Programs;
}

impl Drop for Children {
    fn drop(&mut self) {
        processes::end_trees(&self.state.get_mut().running);
    }
}

impl Tracked {
    /// Forgets the program, before its id can be used again. Fails if the build has ended it.
    pub(super) fn release(self) -> Result<()> {
        if let Some(children) = self.0.upgrade() {
            let mut state = children.state.lock();
            state.running.retain(|&id| id != self.1);
            if !state.has_ended {
                return Ok(());
            }
        }
        bail!("The build was interrupted")
    }
}
