//! `<retry>`: runs a task until it succeeds.

use std::time::Duration;

use rant_engine::{Body, Context, Effect, Effects, Element, Result, Task, bail};

/// Runs a task again when it fails.
#[derive(Element)]
pub(super) struct Retry {
    /// How often the task is run again.
    #[element(default = "1")]
    retry_count: i32,
    /// How many milliseconds to wait before that.
    #[element(default = "0")]
    retry_delay: i32,
    /// One task.
    #[element(body)]
    task: Body,
}

impl Task for Retry {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().with(Effect::RunsTasks)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let [task] = self.task.0.as_slice() else {
            bail!(
                "The retry task container accepts a single nested task \
                 (which may be a sequential task container)"
            );
        };
        let Ok(delay) = u64::try_from(self.retry_delay) else {
            bail!("retryDelay must be a non-negative number");
        };
        let mut messages = String::new();
        for attempt in 0..=self.retry_count {
            let Err(error) = build.run_task(task) else { break };
            build.unless_cancelled()?;
            messages = messages + "\n" + &error.caught_message();
            if attempt == self.retry_count {
                let name = task.name.written();
                bail!(
                    "Task [{name}] failed after [{attempt}] attempts; giving up.\nError messages:{messages}"
                );
            }
            let when = if delay > 0 { format!(" after {delay} ms") } else { String::new() };
            build.info(format_args!("Attempt [{attempt}]: error occurred; retrying{when}..."));
            if !build.is_read_only() {
                build.sleep(Duration::from_millis(delay))?;
            }
        }
        Ok(())
    }
}
