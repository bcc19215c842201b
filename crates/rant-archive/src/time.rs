//! Times as archives count them: from 1970, in either direction.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

pub(crate) fn from_millis(millis: i64) -> Option<SystemTime> {
    let distance = Duration::from_millis(millis.unsigned_abs());
    if millis < 0 { UNIX_EPOCH.checked_sub(distance) } else { UNIX_EPOCH.checked_add(distance) }
}
