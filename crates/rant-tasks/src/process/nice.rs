//! `<nice>`: reads and sets the build's priority.

use parking_lot::Mutex;
use rant_engine::{Context, Effects, Element, Result, Task, bail};

const NORMAL_PRIORITY: i32 = 5;

/// Reads and sets the priority of the build. As with Java on Unix, the system is not told.
#[derive(Element)]
pub(super) struct Nice {
    /// The property that takes the priority, as it was before this task.
    current_priority: Option<String>,
    /// The new priority, from 1 to 10.
    new_priority: Option<i32>,
}

#[derive(Default)]
struct Priority(Mutex<Option<i32>>);

impl Task for Nice {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().sets(&self.current_priority)
    }

    fn run(&self, build: &Context) -> Result<()> {
        if self.new_priority.is_some_and(|priority| !(1..=10).contains(&priority)) {
            bail!("The thread priority is out of the range 1-10");
        }
        let priority = build.service::<Priority>();
        let mut priority = priority.0.lock();
        let current = priority.unwrap_or(NORMAL_PRIORITY);
        *priority = self.new_priority.or(*priority);
        drop(priority);
        self.current_priority.iter().try_for_each(|it| build.set_property(it, current.to_string()))
    }
}
