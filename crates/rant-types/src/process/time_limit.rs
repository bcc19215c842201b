//! The `timeout` attribute of the tasks that run programs.

use std::time::Duration;

use rant_engine::{Error, Result};

/// What a `timeout` in milliseconds means for a program.
pub fn time_limit(millis: Option<i64>) -> Result<Option<Duration>> {
    if millis.is_some_and(|it| it < 1) {
        let error = Error::new("java.lang.IllegalArgumentException: timeout less than 1.");
        return Err(error.with_help("for no limit, leave `timeout` out".to_owned()));
    }
    Ok(millis.map(|it| Duration::from_millis(it.unsigned_abs())))
}
