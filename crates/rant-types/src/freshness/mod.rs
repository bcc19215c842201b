//! The one answer to "is it up to date?".
//!
//! A target is out of date if it is missing, or older than its source by more than a granularity.
//! That is Ant's rule, and [`is_out_of_date`] applies it. [`ZipFreshness`] applies it to the
//! entries of an archive, and [`sources_to_compile`] to classes. [`is_due`] and those two also
//! see a source that was saved too soon after an earlier build for that rule.

mod compilations;
mod journal;
mod zip;

use std::time::{SystemTime, UNIX_EPOCH};

use rant_engine::{Context, Level};
use rayon::prelude::*;

pub use self::compilations::{Compilation, record_compilation, sources_to_compile};
pub use self::journal::{making, record_joined};
pub use self::zip::ZipFreshness;
use crate::resource::Resource;

/// By how many milliseconds a source must be newer than its target, unless a task says otherwise.
pub const GRANULARITY: i64 = rant_platform::conventions::TIME_GRANULARITY;

/// Fewer files than this are not worth waking other threads for.
const BATCH: usize = 128;

/// A time as Java counts it: in whole milliseconds since 1970.
pub fn millis(time: SystemTime) -> i64 {
    match time.duration_since(UNIX_EPOCH) {
        Ok(after) => after.as_millis().try_into().unwrap_or(i64::MAX),
        Err(before) => before.duration().as_millis().try_into().map_or(i64::MIN, |it: i64| -it),
    }
}

impl Resource {
    /// When it last changed, in milliseconds since 1970; 0 if that is not known.
    pub(crate) fn modified_millis(&self) -> i64 {
        self.modified().map_or(0, millis)
    }
}

/// Whether `target` must be made anew from `source`: the source exists, and the target is missing
/// or older by more than `granularity` milliseconds. A source of unknown age is always newer.
pub fn is_out_of_date(source: &Resource, target: &Resource, granularity: i64) -> bool {
    let Some(source) = source.stat() else { return false };
    target.stat().is_none_or(|target| is_newer(source.modified, target.modified, granularity))
}

/// Like [`is_out_of_date`], but the usual granularity does not hide that `source` was saved after an
/// earlier build made `target` from it.
pub fn is_due(source: &Resource, target: &Resource, granularity: i64, build: &Context) -> bool {
    is_out_of_date(source, target, granularity)
        || granularity == GRANULARITY && journal::is_saved_since_made(source, target, build)
}

fn is_newer(source: Option<SystemTime>, target: Option<SystemTime>, granularity: i64) -> bool {
    source.is_none_or(|time| millis(time).saturating_sub(granularity) > target.map_or(0, millis))
}

/// A source and what is made from it.
#[derive(Clone)]
pub struct Derivation {
    /// The source.
    pub source: Resource,
    /// Its targets. A source without any is skipped.
    pub targets: Vec<Resource>,
}

impl Derivation {
    fn stale_target(&self, granularity: i64, build: &Context) -> Option<&Resource> {
        self.targets.iter().find(|target| is_due(&self.source, target, granularity, build))
    }
}

/// Keeps the sources that have a target which is out of date, and logs the reasons as Ant does.
///
/// The files are looked at on all cores.
pub fn out_of_date(mut all: Vec<Derivation>, granularity: i64, build: &Context) -> Vec<Derivation> {
    if all.is_empty() {
        build.verbose("No sources found.");
    }
    let (explains, now) = (build.logs(Level::Verbose), SystemTime::now());
    if all.len() > BATCH {
        // What needs neither work nor a word goes at once, which keeps memory and time low.
        let matters = |it: &Derivation| {
            is_from_future(&it.source, now, granularity)
                || it.stale_target(granularity, build).is_some()
                || explains
        };
        all = all.into_par_iter().with_min_len(BATCH).filter(matters).collect();
    }
    warn_of_future(all.iter().map(|it| &it.source), granularity, build);
    all.retain(|it| {
        let stale = it.stale_target(granularity, build);
        if explains {
            build.verbose(verdict(&it.source, stale, &it.targets));
        }
        stale.is_some()
    });
    all
}

/// Warns of each source whose time is yet to come, since it will never be up to date.
pub fn warn_of_future<'a>(
    sources: impl IntoIterator<Item = &'a Resource>,
    granularity: i64,
    build: &Context,
) {
    let now = SystemTime::now();
    for source in sources.into_iter().filter(|it| is_from_future(it, now, granularity)) {
        build.warn(format_args!("Warning: {} modified in the future.", source.native_name()));
    }
}

/// As in Ant, only the part of `granularity` above the usual one is tolerated.
fn is_from_future(source: &Resource, now: SystemTime, granularity: i64) -> bool {
    let tolerance = granularity.saturating_sub(GRANULARITY).max(0);
    source.modified().is_some_and(|time| millis(time) > millis(now).saturating_add(tolerance))
}

fn verdict(source: &Resource, stale: Option<&Resource>, targets: &[Resource]) -> String {
    let source = source.native_name();
    match (stale, targets) {
        (Some(it), _) if it.exists() => {
            format!("{source} added as {} is outdated.", it.native_name())
        }
        (Some(it), _) => format!("{source} added as {} doesn't exist.", it.native_name()),
        (None, []) => format!("{source} skipped - don't know how to handle it"),
        (None, [target]) => format!("{source} omitted as {target} is up to date."),
        (None, _) => {
            let targets = targets.iter().map(Resource::to_string).collect::<Vec<_>>().join(":");
            format!("{source} omitted as {targets} are up to date.")
        }
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    #[test]
    fn the_future_starts_now_unless_the_granularity_is_raised() {
        let source = Resource::from_file(env!("CARGO_MANIFEST_DIR").into());
        let modified = source.modified().expect("the folder exists");
        let warns = |ahead, granularity| {
            is_from_future(&source, modified - Duration::from_millis(ahead), granularity)
        };
        assert!(!warns(0, GRANULARITY) && warns(1, GRANULARITY));
        assert!(!warns(8_000, GRANULARITY + 8_000) && warns(8_001, GRANULARITY + 8_000));
        assert!(!warns(0, 0) && warns(1, 0));
    }
}
