//! The options of the build cache.

use clap::Args;

#[derive(Args)]
pub(crate) struct CacheArgs {
    /// Restore the results of tasks whose inputs were seen before
    #[arg(long)]
    cache: bool,
    /// Use no cache, whatever other options say
    #[arg(long)]
    no_cache: bool,
    /// Also restore from this server [default: RANT_CACHE_URL]
    #[arg(long = "cache-url", value_name = "URL")]
    pub(crate) url: Option<String>,
    /// Send results to the server too
    #[arg(long = "cache-push")]
    pub(crate) push: bool,
    /// Go on without a server that has cost this much time [default: 5]
    #[arg(long = "cache-timeout", value_name = "SECONDS", value_parser = clap::value_parser!(u32).range(1..))]
    pub(crate) timeout: Option<u32>,
    /// Run every task anyway, and fail if a result would have been restored wrongly
    #[arg(long = "cache-verify")]
    pub(crate) verify: bool,
    /// Keep at most this much on this machine [default: RANT_CACHE_SIZE, or 5G]
    #[arg(long = "cache-size", value_name = "SIZE")]
    pub(crate) size: Option<String>,
    /// Show where the cache is and what it holds
    #[arg(long = "cache-info", conflicts_with_all = ["clear", "targets"])]
    pub(crate) info: bool,
    /// Empty the cache on this machine
    #[arg(long = "cache-clear", conflicts_with_all = ["targets", "AskArgs"])]
    pub(crate) clear: bool,
}

impl CacheArgs {
    /// Whether a build uses the cache. No variable of the environment turns it on.
    pub(crate) fn is_on(&self) -> bool {
        !self.no_cache && (self.cache || self.url.is_some() || self.push || self.verify)
    }
}
