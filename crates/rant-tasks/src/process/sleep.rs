//! `<sleep>`: waits for a time.

use std::time::Duration;

use rant_engine::{Context, Effect, Effects, Element, Result, Task, bail};

/// Waits for the sum of its attributes, any of which may be negative.
#[derive(Element)]
pub(super) struct Sleep {
    /// Hours to wait.
    hours: Option<i32>,
    /// Minutes to wait.
    minutes: Option<i32>,
    /// Seconds to wait.
    seconds: Option<i32>,
    /// Milliseconds to wait.
    milliseconds: Option<i32>,
    /// Whether a negative sum fails the build.
    #[element(default = "true")]
    fail_on_error: bool,
}

impl Task for Sleep {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().with(Effect::Waits)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let [hours, minutes, seconds, millis] =
            [self.hours, self.minutes, self.seconds, self.milliseconds]
                .map(|part| i64::from(part.unwrap_or(0)));
        let Ok(total) = u64::try_from(((hours * 60 + minutes) * 60 + seconds) * 1000 + millis)
        else {
            let message = "Negative sleep periods are not supported";
            if self.fail_on_error {
                bail!("{message}");
            }
            build.error(message);
            return Ok(());
        };
        build.verbose(format_args!("sleeping for {total} milliseconds"));
        build.sleep(Duration::from_millis(total))
    }
}
