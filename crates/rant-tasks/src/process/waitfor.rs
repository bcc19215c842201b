//! `<waitfor>`: waits until a condition holds.

use std::sync::Arc;
use std::time::Instant;

use rant_engine::{Context, Effect, Effects, Element, Level, Result, Task, bail};
use rant_types::conditions::Condition;
use rant_types::formats::TimeUnit;

/// Waits until a condition holds, or for too long.
#[derive(Element)]
pub(super) struct WaitFor {
    /// How long to wait at most.
    #[element(default = "180000")]
    max_wait: i64,
    /// The unit of `maxwait`.
    #[element(default = "millisecond")]
    max_wait_unit: TimeUnit,
    /// How long to wait between two tests.
    #[element(default = "500")]
    check_every: i64,
    /// The unit of `checkevery`.
    #[element(default = "millisecond")]
    check_every_unit: TimeUnit,
    /// The property that becomes `true` if the wait was in vain.
    timeout_property: Option<String>,
    /// Exactly one condition.
    #[element(nested)]
    conditions: Vec<Arc<dyn Condition>>,
}

impl Task for WaitFor {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().reads_inputs().with(Effect::Waits).sets(&self.timeout_property)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let mut condition = self.condition()?;
        let configure = |node| build.configure(node, &build.definitions().standalone(node)?);
        let element = build.task().map(configure).transpose()?;
        let started = Instant::now();
        while started.elapsed() < self.max_wait_unit.times(self.max_wait) {
            if condition.holds(build)? {
                build.log_unlabelled(Level::Verbose, "waitfor: condition was met");
                return Ok(());
            }
            build.sleep(self.check_every_unit.times(self.check_every))?;
            // A resource remembers what it has learnt of its file, so each test needs new ones.
            if let Some(element) = &element {
                condition = element.bind::<Self>(build)?.condition()?;
            }
        }
        build.log_unlabelled(Level::Verbose, "waitfor: timeout");
        self.timeout_property.iter().try_for_each(|name| build.set_property(name, "true"))
    }
}

impl WaitFor {
    fn condition(&self) -> Result<Arc<dyn Condition>> {
        match self.conditions.as_slice() {
            [] => bail!("You must nest a condition into waitfor"),
            [only] => Ok(Arc::clone(only)),
            _ => bail!("You must not nest more than one condition into waitfor"),
        }
    }
}
