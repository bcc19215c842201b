//! Gives a build its cache, and reports on that.

use std::sync::Arc;

use rant_cache::{Cache, Store, Tally};
use rant_engine::{Error, Result};
use rant_platform::conventions::rant_cache_dir;

use crate::args::CacheArgs;

/// The cache that the command line asks for, if any.
pub(crate) fn open(args: &CacheArgs) -> Result<Option<Arc<Cache>>> {
    if !args.cache && !args.cache_verify {
        return Ok(None);
    }
    let folder = rant_cache_dir().ok_or_else(|| Error::new("Set RANT_CACHE_DIR"))?;
    let store = Store::new(folder.join("rant-results"));
    Ok(Some(Arc::new(Cache::new(store).verifying(args.cache_verify))))
}

/// The last line of a build.
pub(crate) fn summary(tally: Tally, args: &CacheArgs) -> String {
    let Tally { jobs, hits, wrong_hits, .. } = tally;
    let tasks = format!("{hits} of {jobs} cacheable task{}", if jobs == 1 { "" } else { "s" });
    match (args.cache_verify, wrong_hits) {
        (false, _) => format!("restored {tasks}"),
        (true, 0) => format!("would have restored {tasks}, none wrongly"),
        (true, _) => format!("would have restored {tasks}, {wrong_hits} wrongly"),
    }
}
