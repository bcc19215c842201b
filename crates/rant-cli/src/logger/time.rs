//! Times, as Ant's loggers write them.

use std::time::Duration;

use jiff::ZonedDateTime;

/// Such as `1 minute 5 seconds`.
pub(super) fn elapsed(time: Duration) -> String {
    let count = |n: u64, unit| format!("{n} {unit}{}", if n == 1 { "" } else { "s" });
    let seconds = count(time.as_secs() % 60, "second");
    match time.as_secs() / 60 {
        0 => seconds,
        minutes => format!("{} {seconds}", count(minutes, "minute")),
    }
}

/// Now, as in `12/21/26, 1:52 PM`.
pub(super) fn short() -> String {
    ZonedDateTime::now().strftime("%-m/%-d/%y, %-I:%M %p").to_string()
}

/// Now, as in `Mon Dec 21 13:52:24 UTC 2026`.
pub(super) fn long() -> String {
    ZonedDateTime::now().strftime("%a %b %d %H:%M:%S %Z %Y").to_string()
}

#[test]
fn one_is_singular() {
    let words = [0, 1, 61, 7200].map(|seconds| elapsed(Duration::from_secs(seconds)));
    assert_eq!(words, ["0 seconds", "1 second", "1 minute 1 second", "120 minutes 0 seconds"]);
}
